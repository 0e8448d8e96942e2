// The finder drops a match without a sign on any port. So its rules are followed here, on the characters and cues
// that the ports show, to the element that broke one.
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "plot/attempts.h"
#include "plot/laid_symbol.h"

namespace eanupc {
namespace {

enum class Break { kIllegal, kUnsteady, kParted, kWideGuard, kRunEnds, kNotClosed, kNone };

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
        length_(symbol_.layout.right_quiet_zone()),
        polarity_(element(0).element.bar ? Polarity::kLightOnDark : Polarity::kDarkOnLight) {
    while (break_ == Break::kNone && steps_ < length_) break_ = step();
  }

  // The finder's rules all hold.
  [[nodiscard]] bool is_match() const { return break_ == Break::kNone && is_opened() && has_polarity(); }

  // Any few elements of a symbol may look like the start of one. So without a quiet zone, all else must fit.
  [[nodiscard]] int merit() const {
    const bool whole = break_ == Break::kNone;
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
      if (!ends_character(end)) continue;
      const Character& character = element(end).character;
      const Grade& grade = element(end).grade;
      SeenCharacter& seen = attempt.characters.emplace_back();
      seen.place = place(end - 3, end);
      if (!character.legal) continue;
      seen.digit = static_cast<char>('0' + character.digit);
      seen.set = is_set_a(character) ? "A" : "B/C";
      if (grade.valid) seen.margin = grade.margin;
    }
    const auto [fault, cause] = explain();
    attempt.slight = attempt.characters.size() <= 3 || is_doubtful();
    attempt.faults = {fault};
    attempt.caption = "Given up: " + cause;
    return attempt;
  }

 private:
  [[nodiscard]] const PlacedElement& element(int step) const { return record_.elements.at(opening_ + step); }
  [[nodiscard]] bool has(int step, std::uint8_t cue) const { return element(step).character.cues.has(cue); }
  [[nodiscard]] Stretch place(int first, int last) const {
    return {element(first).place.first, element(last).place.last};
  }
  [[nodiscard]] bool has_polarity() const { return (settings_.polarities & polarity_) != 0; }
  [[nodiscard]] bool is_set_a(const Character& character) const {
    return character.set_a != (polarity_ == Polarity::kLightOnDark);
  }
  [[nodiscard]] bool is_lenient() const { return shape_.type == SymbolType::kEan13 && !settings_.strict; }
  [[nodiscard]] bool is_closed_widely() const { return has(length_, Cues::kClosesWide); }

  [[nodiscard]] bool has_quiet_zone() const { return has(3, is_lenient() ? Cues::kOpensTight : Cues::kOpensWide); }
  [[nodiscard]] bool is_opened() const { return has_quiet_zone() || (is_lenient() && settings_.reduced_quiet); }

  [[nodiscard]] bool is_enabled() const {
    const int also = shape_.type == SymbolType::kEan13 ? bit_of(SymbolType::kUpcA) : 0;
    return (settings_.types & (bit_of(shape_.type) | also)) != 0;
  }

  [[nodiscard]] bool ends_character(int step) const {
    const int first = shape_.reverse ? length_ - step : step - 3;
    for (int number = 0; number < symbol_.layout.characters(); ++number) {
      if (symbol_.layout.character_at(number) == first) return true;
    }
    return false;
  }

  [[nodiscard]] bool meets_quiet_zone() const {
    const bool bar = element(steps_).element.bar;
    const auto is_on = [&](bool dark) {
      return (settings_.polarities & (dark ? Polarity::kDarkOnLight : Polarity::kLightOnDark)) != 0;
    };
    return (is_on(bar) && has(steps_, Cues::kOpensWide)) || (is_on(!bar) && has(steps_, Cues::kClosesWide));
  }

  Break step() {
    const bool is_last = opening_ + steps_ + 1 == static_cast<std::int64_t>(record_.elements.size());
    if (is_last || element(steps_).element.last) return Break::kRunEnds;
    if (++steps_ == length_) {
      const bool closed =
          is_lenient() ? has(steps_, Cues::kClosesTight) || settings_.reduced_quiet : is_closed_widely();
      return closed ? Break::kNone : Break::kNotClosed;
    }
    if (element(steps_).element.last) return Break::kRunEnds;
    if (is_lenient() && settings_.reduced_quiet && meets_quiet_zone()) return Break::kParted;
    const int in_guard = shape_.type == SymbolType::kUpcE ? -1 : steps_ - symbol_.layout.centre_guard();
    if (in_guard >= 0 && in_guard < 5 && !settings_.strict && has(steps_, Cues::kClosesTight)) return Break::kWideGuard;
    if (!ends_character(steps_)) return Break::kNone;
    if (!element(steps_).character.legal) return Break::kIllegal;
    const bool steady = settings_.strict || !ends_character(steps_ - 4) || has(steps_, Cues::kSteady);
    return steady ? Break::kNone : Break::kUnsteady;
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
    return break_ != Break::kNone && !has(3, Cues::kOpensWide) && !starts_run && !has_inner_guard();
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
    switch (break_) {
      case Break::kIllegal: {
        const auto pair = [&](int first) {
          return 7 * place(first, first + 1).length() / std::max(character.length(), 0.125);
        };
        return {character,
                fmt::format("not a character: its pairs measure {:.1f}, {:.1f} and {:.1f} modules, not 2 to 5",
                            pair(steps_ - 3), pair(steps_ - 2), pair(steps_ - 1))};
      }
      case Break::kUnsteady:
        return {character,
                fmt::format("a character is {:.0f} % as wide as the one before: edges may be missing or extra",
                            100 * character.length() / place(steps_ - 7, steps_ - 4).length())};
      case Break::kParted:
        return {character, "an element within it is as wide as a quiet zone"};
      case Break::kWideGuard:
        return {newest, "an element of the centre guard is too wide"};
      case Break::kRunEnds:
        return {newest, fmt::format("the edges end after {} elements{}", steps_ - 1,
                                    has_inner_guard() ? fmt::format(", and {} has {}", type, length_ - 1) : "")};
      case Break::kNotClosed:
        return short_zone(newest, "after", place(steps_ - 3, steps_ - 2));
      case Break::kNone:
        break;
    }
    const Stretch whole = place(1, length_ - 1);
    if (!has_polarity()) {
      return {whole, fmt::format("this {} is {}, which is switched off", type,
                                 polarity_ == Polarity::kLightOnDark ? "light on dark" : "dark on light")};
    }
    if (!is_enabled()) return {whole, fmt::format("{} is switched off; see --types", type)};
    if (!is_opened()) return short_zone(place(0, 0), "before", place(2, 3));
    return {whole, fmt::format("this {} was dropped, as it overlaps another candidate or is too near one", type)};
  }

  const ScanRecord& record_;
  const Settings& settings_;
  std::int64_t opening_;
  Shape shape_;
  LaidSymbol symbol_;
  int length_;
  std::uint8_t polarity_;
  int steps_ = 3;  // the cue for a quiet zone comes with the guard's last element
  Break break_ = Break::kNone;
};

}  // namespace

std::vector<Attempt> lost_attempts(const ScanRecord& record) {
  std::vector<Attempt> attempts;
  const auto rank = [](const Trail& trail) { return std::pair(trail.is_match(), trail.merit()); };
  int guard_room = 0;  // elements of the run before this one
  for (std::size_t index = 0; index < record.elements.size(); ++index) {
    if (guard_room >= 3 && !record.elements[index].is_passed_over()) {
      std::optional<Trail> best;
      for (const Shape& shape : kShapes) {
        const Trail trail(record, static_cast<std::int64_t>(index) - 3, shape);
        if (rank(trail) > (best ? rank(*best) : std::pair(false, 0))) best.emplace(trail);
      }
      if (best) attempts.push_back(best->attempt());
    }
    guard_room = record.elements[index].element.last ? 0 : guard_room + 1;
  }
  return attempts;
}

}  // namespace eanupc
