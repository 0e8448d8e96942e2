// The finder drops a match without a sign on any port. So the model's rules are put to the characters and cues that the
// ports show, one possible symbol at a time, up to the element that broke one.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "eanupc/symbol/layout_matcher.h"
#include "plot/attempts.h"
#include "plot/laid_symbol.h"

namespace eanupc {
namespace {

using Loss = LayoutMatcher::Loss;
constexpr int kOpening = LayoutMatcher::kOpeningElement;

struct Shape {
  SymbolType type;
  bool reverse;  // only UPC-E looks different backwards
};
constexpr std::array<Shape, 4> kShapes{
    {{SymbolType::kEan13, false}, {SymbolType::kEan8, false}, {SymbolType::kUpcE, false}, {SymbolType::kUpcE, true}}};

// One shape, followed from one element that might be a quiet zone. Steps count elements from there.
class Trail {
 public:
  Trail(const ScanRecord& record, std::int64_t opening, Shape shape)
      : record_(record),
        settings_(record.settings),
        opening_(opening),
        shape_(shape),
        symbol_(record.elements, shape.type, shape.reverse, opening),
        rules_(shape.type, shape.reverse),
        length_(symbol_.layout.right_quiet_zone()),
        polarity_(element(0).element.bar ? Polarity::kLightOnDark : Polarity::kDarkOnLight) {
    follow();
  }

  // The finder's rules all hold.
  [[nodiscard]] bool is_match() const { return is_whole() && is_opened() && has_polarity(); }

  // Any few elements of a symbol may look like the start of one. So without a quiet zone, all else must fit.
  [[nodiscard]] int merit() const {
    const bool whole = is_whole();
    const bool fits = whole && is_closed_widely() && has_inner_guard() && !is_half_of_ean13();
    if (!(has_quiet_zone() && has_polarity()) && !fits && !is_match()) return 0;
    const int believed = whole || has_inner_guard() ? steps_ : std::min(steps_, inner_guard_step() - 1);
    return is_doubtful() ? believed / 4 : 2 * believed + (whole ? 2 : 0);
  }

  [[nodiscard]] Attempt attempt() const {
    Attempt attempt;
    attempt.reach = Reach::kLost;
    attempt.merit = merit();
    attempt.place = place(1, std::min(steps_, length_ - 1));
    attempt.module = place(2, 3).length() / 2;
    for (int end = 7; end <= steps_; ++end) {
      if (!rules_.ends_character(end)) continue;
      const Character& character = element(end).character;
      SeenCharacter& seen = attempt.characters.emplace_back();
      seen.place = place(end - 3, end);
      if (!character.legal) continue;
      seen.digit = static_cast<char>('0' + character.digit);
      seen.set = is_set_a(character) ? "A" : "B/C";
      if (record_.graded) seen.margin = element(end).grade.margin;
    }
    const auto [fault, cause] = explain();
    attempt.slight = attempt.characters.size() <= 3 || is_doubtful();
    attempt.faults = {fault};
    attempt.caption = "Given up: " + cause;
    return attempt;
  }

 private:
  [[nodiscard]] const PlacedElement& element(int step) const { return record_.elements.at(opening_ + step); }
  [[nodiscard]] Stretch place(int first, int last) const {
    return {element(first).place.first, element(last).place.last};
  }
  [[nodiscard]] bool has_polarity() const { return (settings_.polarities & polarity_) != 0; }
  [[nodiscard]] bool is_set_a(const Character& character) const {
    return character.set_a != (polarity_ == Polarity::kLightOnDark);
  }

  // As if both polarities were on, so that a symbol in the wrong one is followed too, and named as such.
  [[nodiscard]] ElementSigns signs_in_any_polarity(int step, bool reduced_quiet) const {
    Settings settings = settings_;
    settings.polarities = Polarity::kDarkOnLight | Polarity::kLightOnDark;
    settings.reduced_quiet = reduced_quiet;
    return {element(step).character, settings, true};
  }
  [[nodiscard]] bool has_quiet_zone() const { return signs_in_any_polarity(kOpening, false).opens(shape_.type); }
  [[nodiscard]] bool is_opened_widely() const { return signs_in_any_polarity(kOpening, false).opens_wide; }
  [[nodiscard]] bool is_closed_widely() const { return signs_in_any_polarity(length_, false).closes_wide; }
  [[nodiscard]] bool is_opened() const {
    return signs_in_any_polarity(kOpening, settings_.reduced_quiet).opens(shape_.type);
  }
  // It was followed to its end, and a quiet zone closes it.
  [[nodiscard]] bool is_whole() const {
    return loss_ == Loss::kNone && signs_in_any_polarity(length_, settings_.reduced_quiet).closes(shape_.type);
  }

  void follow() {
    for (; steps_ < length_; ++steps_) {
      const ElementSigns signs(element(steps_).character, settings_, true);
      loss_ = rules_.loss_at(steps_, signs, signs.parts(shape_.type));
      const bool record_ends = opening_ + steps_ + 1 == static_cast<std::int64_t>(record_.elements.size());
      if (loss_ == Loss::kNone && record_ends) loss_ = Loss::kRunEnds;
      if (loss_ != Loss::kNone) return;
    }
  }

  // The finder hardly looks at the centre guard, and not at UPC-E's end guard. It tells here which shape was meant.
  [[nodiscard]] int inner_guard_step() const { return shape_.reverse ? 2 : symbol_.layout.centre_guard(); }
  [[nodiscard]] bool has_inner_guard() const {
    const int centre = symbol_.layout.centre_guard();
    if (steps_ < (shape_.reverse ? 10 : centre + 4)) return false;
    return std::abs(symbol_.modules(centre, 5, centre - 4) - 5) < 1;
  }

  // A wide space within a symbol can pass for a tight quiet zone.
  [[nodiscard]] bool is_doubtful() const {
    const bool starts_run = opening_ == 0 || element(-1).element.last;
    return !is_whole() && !is_opened_widely() && !starts_run && !has_inner_guard();
  }

  // That has the shape of a UPC-E with no quiet zone, but not its sets.
  [[nodiscard]] bool is_half_of_ean13() const {
    if (shape_.type != SymbolType::kUpcE) return false;
    std::string sets;
    for (int number = 0; number < 6; ++number)
      sets += is_set_a(symbol_.newest(symbol_.layout.character_at(number), 4).character) ? 'A' : 'B';
    return !value_of_sets(kUpcESets, sets);
  }

  [[nodiscard]] std::pair<Stretch, std::string> explain() const {
    const Stretch newest = place(steps_, steps_);
    const Stretch character = place(steps_ - 3, steps_);
    const std::string_view type = name_of(shape_.type);
    const auto short_zone = [&](Stretch zone, const char* side, Stretch pair) {
      return std::pair(zone, fmt::format("the quiet zone {} this {} measures only {:.1f} modules", side, type,
                                         std::floor(20 * zone.length() / std::max(pair.length(), 0.125)) / 10));
    };
    switch (loss_) {
      case Loss::kIllegal: {
        const auto pair = [&](int first) {
          return 7 * place(first, first + 1).length() / std::max(character.length(), 0.125);
        };
        return {character,
                fmt::format("not a character: its pairs measure {:.1f}, {:.1f} and {:.1f} modules, not 2 to 5",
                            pair(steps_ - 3), pair(steps_ - 2), pair(steps_ - 1))};
      }
      case Loss::kUnsteady:
        return {character,
                fmt::format("a character is {:.0f} % as wide as the one before: edges may be missing or extra",
                            100 * character.length() / place(steps_ - 7, steps_ - 4).length())};
      case Loss::kParted:
        return {character, "an element within it is as wide as a quiet zone"};
      case Loss::kWideGuard:
        return {newest, "an element of the centre guard is too wide"};
      case Loss::kRunEnds:
        return {newest, fmt::format("the edges end after {} elements{}", steps_ - 1,
                                    has_inner_guard() ? fmt::format(", and {} has {}", type, length_ - 1) : "")};
      case Loss::kNone:
        break;
    }
    if (!is_whole()) return short_zone(newest, "after", place(steps_ - 3, steps_ - 2));
    const Stretch whole = place(1, length_ - 1);
    if (!has_polarity()) {
      return {whole, fmt::format("this {} is {}, which is switched off", type,
                                 polarity_ == Polarity::kLightOnDark ? "light on dark" : "dark on light")};
    }
    if (!is_layout_enabled(shape_.type, settings_))
      return {whole, fmt::format("{} is switched off; see --types", type)};
    if (!is_opened()) return short_zone(place(0, 0), "before", place(2, 3));
    return {whole, fmt::format("this {} was dropped, as it overlaps another candidate or is too near one", type)};
  }

  const ScanRecord& record_;
  const Settings& settings_;
  std::int64_t opening_;
  Shape shape_;
  LaidSymbol symbol_;
  LayoutMatcher rules_;
  int length_;
  std::uint8_t polarity_;
  int steps_ = kOpening;
  Loss loss_ = Loss::kNone;
};

}  // namespace

std::vector<Attempt> lost_attempts(const ScanRecord& record) {
  std::vector<Attempt> attempts;
  const auto rank = [](const Trail& trail) { return std::pair(trail.is_match(), trail.merit()); };
  int guard_room = 0;  // elements of the run before this one
  for (std::size_t index = 0; index < record.elements.size(); ++index) {
    if (guard_room >= kOpening && !record.elements[index].is_passed_over()) {
      std::optional<Trail> best;
      for (const Shape& shape : kShapes) {
        const Trail trail(record, static_cast<std::int64_t>(index) - kOpening, shape);
        if (rank(trail) > (best ? rank(*best) : std::pair(false, 0))) best.emplace(trail);
      }
      if (best) attempts.push_back(best->attempt());
    }
    guard_room = record.elements[index].element.last ? 0 : guard_room + 1;
  }
  return attempts;
}

}  // namespace eanupc
