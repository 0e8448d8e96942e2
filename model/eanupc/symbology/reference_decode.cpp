#include "eanupc/symbology/reference_decode.h"

#include "eanupc/symbology/dimensions.h"
#include "eanupc/symbology/layout.h"

namespace eanupc {
namespace {

using Width = std::int64_t;

// E such that (E - 0.5) S / 7 <= e < (E + 0.5) S / 7.
Width modules(Width distance, Width character) {
  return character == 0 ? 0 : (14 * distance + character) / (2 * character);
}

// The elements of a possible symbol, numbered from its left quiet zone.
class View {
 public:
  View(const std::vector<Width>& widths, int origin, bool reverse)
      : widths_(widths), origin_(origin), step_(reverse ? -1 : 1) {}

  [[nodiscard]] bool reaches(int element) const {
    return index(element) >= 0 && index(element) < static_cast<int>(widths_.size());
  }
  [[nodiscard]] bool is_reverse() const { return step_ < 0; }
  Width operator[](int element) const { return widths_[index(element)]; }
  [[nodiscard]] Width pair(int first) const { return (*this)[first] + (*this)[first + 1]; }
  [[nodiscard]] Width character_width(int first) const { return pair(first) + pair(first + 2); }

  [[nodiscard]] std::optional<ReferenceCharacter> character(int first) const {
    const View& w = *this;
    const bool starts_with_space = first % 2 == 0;
    return starts_with_space ? reference_character({w[first], w[first + 1], w[first + 2], w[first + 3]})
                             : reference_character({w[first + 3], w[first + 2], w[first + 1], w[first]});
  }
  [[nodiscard]] bool pair_is(int count, int first, int character) const {
    return modules(pair(first), character_width(character)) == count;
  }
  [[nodiscard]] bool at_least(int count, int element, int character) const {
    return 7 * (*this)[element] >= count * character_width(character);
  }

 private:
  [[nodiscard]] int index(int element) const { return origin_ + step_ * element; }

  const std::vector<Width>& widths_;
  int origin_;
  int step_;
};

struct Text {
  std::string digits;
  std::string sets;
};

template <class Place>
std::optional<Text> read_characters(const View& view, int count, Place place) {
  Text text;
  for (int number = 0; number < count; ++number) {
    const auto character = view.character(place(number));
    if (!character) return std::nullopt;
    text.digits += static_cast<char>('0' + character->digit);
    text.sets += character->set;
  }
  return text;
}

std::optional<Text> read_main(const View& view, Layout layout) {
  return read_characters(view, layout.characters(), [&](int number) { return layout.character_at(number); });
}

bool guards_hold(const View& view, Layout layout) {
  const int centre = layout.centre_guard();
  const int before = centre - 4;
  const int end = layout.right_quiet_zone();
  bool hold = view.pair_is(2, 2, layout.character_at(0));
  for (int pair = 0; pair < 3; ++pair) hold = hold && view.pair_is(2, centre + pair, before);
  if (layout.is_upce()) return hold && view.pair_is(2, centre + 3, before);
  for (int pair = 1; pair < 4; ++pair) hold = hold && view.pair_is(2, centre + pair, centre + 5);
  return hold && view.pair_is(2, end - 3, end - 7);
}

std::optional<Symbol> number_of(const Text& text, SymbolType layout) {
  Symbol symbol{layout, text.digits, "", ""};
  if (layout == SymbolType::kUpcE) {
    symbol = upce_symbol(text.digits);
    if (text.sets != kUpcESets[symbol.gtin.back() - '0']) return std::nullopt;
  } else if (layout == SymbolType::kEan8) {
    if (text.sets != "AAAABBBB") return std::nullopt;
  } else {
    const auto first = value_of_sets(kEan13Sets, text.sets.substr(0, 6));
    if (!first || text.sets.substr(6) != "BBBBBB") return std::nullopt;
    symbol.gtin.insert(0, std::to_string(*first));
    if (*first == 0) symbol.type = SymbolType::kUpcA;
  }
  return has_right_check_digit(symbol.gtin) ? std::optional(symbol) : std::nullopt;
}

// The standard has no rule for an add-on's guard and delineators. These are measured as other guards are.
std::string read_addon(const View& view, Layout layout, int length, QuietRule rule) {
  const int gap = layout.right_quiet_zone();
  const auto place = [&](int number) { return layout.addon_character_at(number); };
  if (!view.reaches(layout.addon_quiet_zone(length))) return "";
  // Going forwards, a decoder must tell this guard from the next symbol's before it has a character.
  if (!view.is_reverse() && 7 * view.pair(gap + 2) <= 8 * view.pair(gap + 1)) return "";
  const auto text = read_characters(view, length, place);
  bool holds = text && text->sets == addon_sets(text->digits) &&
               !view.at_least(kAddonGapLimit, gap, layout.character_at(layout.characters() - 1)) &&
               view.pair_is(2, gap + 1, place(0)) && view.pair_is(3, gap + 2, place(0)) &&
               view.at_least(rule == QuietRule::kStandard ? kAddonQuietZone : 3, layout.addon_quiet_zone(length),
                             place(length - 1));
  for (int number = 1; number < length; ++number) {
    const int delineator = place(number) - 2;
    holds = holds && (number == 1 || view.pair_is(2, delineator, place(number - 1))) &&
            view.pair_is(2, delineator, place(number));
  }
  return holds ? text->digits : "";
}

std::optional<Symbol> read_symbol(const View& view, SymbolType layout_type, QuietRule rule) {
  const Layout layout(layout_type);
  const auto text = read_main(view, layout);
  if (!text || !guards_hold(view, layout)) return std::nullopt;
  auto symbol = number_of(*text, layout_type);
  if (!symbol) return std::nullopt;
  const QuietZones quiet = rule == QuietRule::kStandard ? quiet_zones(symbol->type) : QuietZones{0, 0};
  if (!view.at_least(quiet.left, 0, layout.character_at(0)) ||
      !view.at_least(quiet.right, layout.right_quiet_zone(), layout.character_at(layout.characters() - 1))) {
    return std::nullopt;
  }
  if (layout_type != SymbolType::kEan8)
    symbol->addon = read_addon(view, layout, 5, rule) + read_addon(view, layout, 2, rule);
  return symbol;
}

}  // namespace

std::optional<ReferenceCharacter> reference_character(const std::array<Width, 4>& widths) {
  const Width whole = widths[0] + widths[1] + widths[2] + widths[3];
  const Width e1 = modules(widths[3] + widths[2], whole);
  const Width e2 = modules(widths[2] + widths[1], whole);
  const Width seven_bars = 7 * (widths[1] + widths[3]);
  for (const char set : {'A', 'B'}) {
    for (int digit = 0; digit < 10; ++digit) {
      const CharacterWidths nominal = character_widths(digit, set);
      if (e1 != nominal[3] + nominal[2] || e2 != nominal[2] + nominal[1]) continue;
      const bool lower = set == 'A' ? seven_bars <= 4 * whole : seven_bars > 3 * whole;
      return ReferenceCharacter{(digit == 1 || digit == 2) && !lower ? digit + 6 : digit, set};
    }
  }
  return std::nullopt;
}

int ReferenceRead::last() const {
  const Layout layout(symbol.type);
  return symbol.addon.empty() ? layout.right_quiet_zone()
                              : layout.addon_quiet_zone(static_cast<int>(symbol.addon.size()));
}

std::vector<Width> ReferenceRead::character_widths(const std::vector<Width>& widths) const {
  std::vector<Width> sums;
  for (const int first : character_starts(symbol)) {
    Width& sum = sums.emplace_back();
    for (int number = first; number < first + 4; ++number) sum += widths.at(element(number));
  }
  return sums;
}

bool fits_both_ways(const ReferenceRead& read, const std::vector<Width>& widths) {
  const Layout layout(read.symbol.type);
  return layout.is_upce() && read_main(View(widths, read.element(layout.right_quiet_zone()), !read.reverse), layout);
}

std::vector<ReferenceRead> reference_decode(const std::vector<Width>& widths, bool starts_with_bar, QuietRule rule) {
  std::vector<ReferenceRead> reads;
  for (int end = starts_with_bar ? 1 : 0; end < static_cast<int>(widths.size()); end += 2) {
    for (const SymbolType layout : {SymbolType::kEan13, SymbolType::kEan8, SymbolType::kUpcE}) {
      const int start = end - Layout(layout).right_quiet_zone();
      if (start < 0) continue;
      const View forward(widths, start, false);
      const View backward(widths, end, true);
      for (const bool reverse : {false, true}) {
        if (auto symbol = read_symbol(reverse ? backward : forward, layout, rule))
          reads.push_back({*symbol, reverse, reverse ? end : start});
      }
    }
  }
  return reads;
}

}  // namespace eanupc
