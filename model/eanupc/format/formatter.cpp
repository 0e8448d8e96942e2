#include "eanupc/format/formatter.h"

namespace eanupc {
namespace {

std::string blank_unless(bool sent, const std::string& text) { return sent ? text : std::string(text.size(), ' '); }

std::string ending_places(LineEnding ending) {
  return blank_unless(ending == LineEnding::kCr || ending == LineEnding::kCrLf, "\r") +
         blank_unless(ending == LineEnding::kLf || ending == LineEnding::kCrLf, "\n");
}

// Twelve digits, a place for the last digit of a short UPC-E, and the check digit.
std::string number_places(const Symbol& symbol, const Format& format) {
  const bool upc = symbol.type == SymbolType::kUpcA || symbol.type == SymbolType::kUpcE;
  std::string places = std::string(13 - symbol.gtin.size(), format.ean8_padded ? '0' : ' ') + symbol.gtin;
  places.insert(12, " ");
  if (upc && format.upca_12) places[0] = ' ';
  if (!format.check_digit) places[13] = ' ';
  if (symbol.type == SymbolType::kUpcE && format.upce_short) {
    const char last = compress_upce(symbol.gtin.substr(1, 11)).value().back();
    const std::size_t kept = last <= '2' ? 2 : last <= '4' ? last - '0' : 5;  // digits before the zeros
    places[0] = ' ';
    const std::size_t left_out = last <= '4' ? 5 : 4;
    places.replace(2 + kept, left_out, left_out, ' ');
    if (last <= '4') places[12] = last;
  }
  return places;
}

constexpr std::size_t kPlaces = 29;

}  // namespace

void Formatter::compose(const Symbol& symbol, const Format& format) {
  const bool two_messages = !symbol.addon.empty() && format.separate_addon;
  const bool eight_digits = symbol.type == SymbolType::kEan8 && !format.ean8_padded;
  const char* identifier = eight_digits ? "]E4" : symbol.addon.empty() || two_messages ? "]E0" : "]E3";
  text_ = blank_unless(format.identifier, identifier) + number_places(symbol, format) +
          blank_unless(two_messages, ending_places(format.line_ending));
  first_message_end_ = two_messages ? text_.find_last_not_of(' ') + 1 : 0;
  text_ += blank_unless(format.identifier && two_messages, symbol.addon.size() == 2 ? "]E1" : "]E2") + symbol.addon +
           std::string(5 - symbol.addon.size(), ' ') + ending_places(format.line_ending);
}

void Formatter::tick(const Inputs& in) {
  if (in.reset) {
    *this = {};
  } else if (out_.byte_valid) {
    if (in.byte_ready) out_ = {};
  } else if (!busy_) {
    busy_ = in.result.valid && !out_.result_ready;
    out_ = {};
    text_.assign(kPlaces, ' ');
    place_ = 0;
    if (busy_ && !in.result.no_read) compose(symbol_of(in.result), in.format);
  } else if (!looked_) {
    looked_ = true;  // each place takes two clocks
  } else {
    looked_ = false;
    leave_place();
  }
}

void Formatter::leave_place() {
  if (place_ == kPlaces) {
    busy_ = false;
    out_.result_ready = true;
  } else if (const char byte = text_[place_++]; byte != ' ') {
    out_ = {false, true, static_cast<std::uint8_t>(byte),
            place_ == first_message_end_ || place_ == text_.find_last_not_of(' ') + 1};
  }
}

}  // namespace eanupc
