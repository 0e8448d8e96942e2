#include "eanupc/format/formatter.h"

namespace eanupc {

void Formatter::compose(const Symbol& symbol, bool separate_addon) {
  const bool combined = !symbol.addon.empty() && !separate_addon;
  text_ = (symbol.type == SymbolType::kEan8 ? "]E4" : combined ? "]E3" : "]E0") + symbol.gtin;
  if (combined) text_ += symbol.addon;
  first_message_ = text_.size();
  if (!symbol.addon.empty() && separate_addon) text_ += (symbol.addon.size() == 2 ? "]E1" : "]E2") + symbol.addon;
}

void Formatter::tick(const Inputs& in) {
  if (in.reset) {
    *this = {};
  } else if (out_.byte_valid) {
    if (in.byte_ready) out_ = {sent_ == 0, false, 0, false};
  } else if (!in.result.valid || out_.result_ready) {
    out_ = {};
  } else if (in.result.no_read) {
    out_.result_ready = true;
  } else {
    if (sent_ == 0) compose(symbol_of(in.result), in.separate_addon);
    const auto byte = static_cast<std::uint8_t>(text_[sent_++]);
    out_ = {false, true, byte, sent_ == first_message_ || sent_ == text_.size()};
    if (sent_ == text_.size()) sent_ = 0;
  }
}

}  // namespace eanupc
