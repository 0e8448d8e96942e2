#include "plot/attempts.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "eanupc/symbol/digit_reader.h"
#include "eanupc/symbol/twins.h"
#include "plot/laid_symbol.h"

namespace eanupc {
namespace {

// The ports give a character before ink correction, so the model's digit reader is shown the candidate's elements.
DigitReader::Texts corrected_texts(const ScanRecord& record, const CheckedCandidate& candidate) {
  const std::vector<PlacedElement>& elements = record.elements;
  constexpr std::int64_t kReach = 127;  // either way from the closing quiet zone; the reader remembers 256 elements
  const std::int64_t first = std::max<std::int64_t>(candidate.closing - kReach, 0);
  const std::int64_t end = std::min(candidate.closing + kReach, static_cast<std::int64_t>(elements.size()));
  DigitReader reader(record.graded);
  for (std::int64_t index = first; index < end; ++index)
    reader.record(elements[index].character, elements[index].grade);
  Job job = candidate.job;
  job.anchor = static_cast<std::uint8_t>(candidate.closing - first);
  return reader.texts(job);
}

// Explains the verdict on one candidate. The verdict is the core's; this only finds the place that it is about.
class Explanation {
 public:
  Explanation(const LaidSymbol& symbol, const CheckedCandidate& candidate, const ScanRecord& record)
      : symbol_(symbol),
        layout_(symbol.layout),
        candidate_(candidate),
        job_(candidate.job),
        texts_(corrected_texts(record, candidate)),
        graded_(record.graded) {
    attempt.place = symbol_.place(1, layout_.right_quiet_zone() - 1);
    attempt.module = symbol_.place(layout_.character_at(0), 4).length() / 7;
    place_characters();
    if (candidate.read.valid) {
      explain_read();
    } else if (candidate.rejection != Rejection::kNone) {
      explain_rejection();
    } else {
      attempt.reach = Reach::kHalf;
      attempt.merit = 65;
      attempt.caption = "Taken for half of an EAN-13: it failed a check, or joined no other half";
    }
  }

  Attempt attempt;

 private:
  // `first` is the character's first element.
  [[nodiscard]] SeenCharacter seen(const DigitReader::Text& text, int number, int first, bool is_right) const {
    const Stretch place = symbol_.place(first, 4);
    if (text.sets.at(number) == '?') return {place, '?', "", std::nullopt};
    const char* set = text.sets.at(number) == 'A' ? "A" : job_.half ? "B/C" : is_right ? "C" : "B";
    return {place, text.digits.at(number), set, graded_ ? std::optional(text.margins.at(number)) : std::nullopt};
  }

  void place_characters() {
    for (int number = 0; number < layout_.characters(); ++number) {
      const bool is_right = number >= layout_.left_characters();
      attempt.characters.push_back(seen(texts_.main, number, layout_.character_at(number), is_right));
    }
    const int addon_digits = (job_.addons & bit_of(AddonLength::kFive)) != 0 ? 5 : job_.addons != 0 ? 2 : 0;
    for (int number = 0; number < addon_digits && symbol_.has(layout_.addon_character_at(number) + 3); ++number)
      addon_.push_back(seen(texts_.addon, number, layout_.addon_character_at(number), false));
  }

  void explain_read() {
    const Read& read = candidate_.read;
    attempt.reach = Reach::kRead;
    attempt.merit = 1000 + 20 * static_cast<int>(digits_in(read.addon_length)) + read.margin;
    attempt.caption = fmt::format("Read {}, {}", to_string(symbol_of(read)), read.reverse ? "reverse" : "forward");
    if (attempt.characters.front().margin) attempt.caption += fmt::format(", margin {}/16", read.margin);
    if (read.addon_doubtful) attempt.caption += "; the add-on is too doubtful for a vote";
    if (read.source == Source::kHalves) attempt.caption += ", with a half from an earlier scan";

    // What follows a symbol is shown as an add-on if it starts like one.
    const bool refused = read.addon_length == AddonLength::kNone && addon_.size() >= 2 && addon_[0].digit != '?' &&
                         addon_[1].digit != '?';
    if (refused) attempt.caption += "; what follows it was not accepted as an add-on";
    addon_.resize(refused ? addon_.size() : std::min(addon_.size(), digits_in(read.addon_length)));
    for (SeenCharacter& character : addon_) {
      if (character.digit == '?') break;
      character.used = !refused;
      attempt.characters.push_back(character);
      attempt.place = {std::min(attempt.place.first, character.place.first),
                       std::max(attempt.place.last, character.place.last)};
    }
  }

  void explain_rejection() {
    const Rejection why = candidate_.rejection;
    attempt.reach = Reach::kRejected;
    // Clutter often fails on its guards, so that says little more than the number of characters does.
    attempt.merit = 10 * layout_.characters() + (why == Rejection::kGuard ? 5 : 100 * static_cast<int>(why));
    const std::string detail = job_.half                       ? "with a half from an earlier scan"
                               : why == Rejection::kGuard      ? guard_fault()
                               : why == Rejection::kSets       ? sets_fault()
                               : why == Rejection::kQuietZone  ? quiet_zone_fault()
                               : why == Rejection::kCheckDigit ? check_digit_fault()
                                                               : "see --types";
    attempt.caption =
        fmt::format("{} rejected for {}: {}", name_of(job_.half ? SymbolType::kEan13 : type()), name_of(why), detail);
  }

  [[nodiscard]] std::string left_sets() const {
    std::string sets;
    for (int number = 0; number < layout_.left_characters(); ++number) sets += attempt.characters[number].set;
    return sets;
  }

  [[nodiscard]] SymbolType type() const {
    return job_.layout == SymbolType::kEan13 && left_sets() == kEan13Sets[0] ? SymbolType::kUpcA : job_.layout;
  }

  [[nodiscard]] int last_character() const { return layout_.character_at(layout_.characters() - 1); }

  // The pair that is furthest from two modules.
  std::string guard_fault() {
    struct GuardPair {
      const char* guard;
      int first;
      int character;
    };
    const int centre = layout_.centre_guard();
    const char* middle = layout_.is_upce() ? "right" : "centre";
    std::vector<GuardPair> pairs{{"left", 2, layout_.character_at(0)},
                                 {"right", layout_.right_quiet_zone() - 3, last_character()}};
    for (int first = centre; first < centre + 3; ++first) {
      pairs.push_back({middle, first, centre - 4});
      pairs.push_back({middle, first + 1, layout_.is_upce() ? last_character() : centre + 5});
    }
    const auto modules = [&](const GuardPair& pair) { return symbol_.modules(pair.first, 2, pair.character); };
    const GuardPair worst = *std::max_element(pairs.begin(), pairs.end(), [&](const auto& a, const auto& b) {
      return std::abs(modules(a) - 2) < std::abs(modules(b) - 2);
    });
    attempt.faults = {symbol_.place(worst.first, 2)};
    return fmt::format("a bar and a space of the {} guard measure {:.1f} modules, not 2", worst.guard, modules(worst));
  }

  std::string sets_fault() {
    if (texts_.doubts_number) {
      for (const SeenCharacter& character : attempt.characters) {
        if (has_twin(character.digit - '0')) attempt.faults.push_back(character.place);
      }
      return "ink spread may have swapped 1 with 7, or 2 with 8";
    }
    const int left = layout_.left_characters();
    for (int number = left; number < layout_.characters(); ++number) {
      if (attempt.characters[number].set == "A") attempt.faults.push_back(attempt.characters[number].place);
    }
    if (!attempt.faults.empty()) return "the right half must be all in set C";
    attempt.faults = {symbol_.place(layout_.character_at(0), 4 * left)};
    if (layout_.is_upce() && value_of_sets(kUpcESets, swapped_sets(left_sets())))
      return fmt::format("{} is half of an EAN-13, or a leading 1, which is switched off", left_sets());
    return fmt::format("no {} has the sets {}", name_of(job_.layout), left_sets());
  }

  // The zone that falls furthest short.
  std::string quiet_zone_fault() {
    const QuietZones least = job_.strict ? quiet_zones(type()) : QuietZones{5, 5};
    const double left = symbol_.modules(0, 1, layout_.character_at(0));
    const double right = symbol_.modules(layout_.right_quiet_zone(), 1, last_character());
    const bool is_left = left - least.left < right - least.right;
    attempt.faults = {symbol_.place(is_left ? 0 : layout_.right_quiet_zone(), 1)};
    return fmt::format("the {} one measures {:.1f} modules, and needs {}", is_left ? "left" : "right",
                       std::floor(10 * (is_left ? left : right)) / 10, is_left ? least.left : least.right);
  }

  std::string check_digit_fault() {
    std::string digits;
    for (const SeenCharacter& character : attempt.characters) digits += character.digit;
    if (layout_.is_upce()) {
      const bool leading_1 = left_sets()[0] == 'A';
      attempt.faults = {symbol_.place(layout_.character_at(0), 24)};
      return fmt::format("{} needs {}, but its sets stand for {}", digits,
                         check_digit(expand_upce(digits, leading_1 ? '1' : '0')),
                         value_of_sets(kUpcESets, leading_1 ? swapped_sets(left_sets()) : left_sets()).value_or(0));
    }
    if (type() == SymbolType::kEan13)
      digits.insert(0, std::to_string(value_of_sets(kEan13Sets, left_sets()).value_or(0)));
    attempt.faults = {attempt.characters.back().place};
    const std::string body = digits.substr(0, digits.size() - 1);
    return fmt::format("{} needs {}, not {}", body, check_digit(body), digits.back());
  }

  const LaidSymbol& symbol_;
  const Layout& layout_;
  const CheckedCandidate& candidate_;
  const Job& job_;
  DigitReader::Texts texts_;
  bool graded_;
  std::vector<SeenCharacter> addon_;
};

}  // namespace

std::vector<Attempt> checked_attempts(const ScanRecord& record) {
  std::vector<Attempt> attempts;
  for (const CheckedCandidate& candidate : record.candidates) {
    const int length = Layout(candidate.job.layout).right_quiet_zone();
    const LaidSymbol symbol(record.elements, candidate.job.layout, candidate.job.reverse, candidate.closing - length);
    if (!symbol.has(1) || !symbol.has(length - 1)) continue;
    // With no quiet zones asked for, the scan can start and end on the bars.
    if (!record.settings.reduced_quiet && !(symbol.has(0) && symbol.has(length))) continue;
    attempts.push_back(Explanation(symbol, candidate, record).attempt);
  }
  return attempts;
}

std::vector<Attempt> attempts_in(const ScanRecord& record) {
  std::vector<Attempt> all = lost_attempts(record);
  for (Attempt& attempt : checked_attempts(record)) all.push_back(std::move(attempt));
  for (Attempt& attempt : matched_attempts(record)) all.push_back(std::move(attempt));
  std::stable_sort(all.begin(), all.end(), [](const Attempt& a, const Attempt& b) {
    return std::pair(a.reach != Reach::kLost, a.merit) > std::pair(b.reach != Reach::kLost, b.merit);
  });

  std::multimap<double, Attempt> kept;  // by their start
  for (Attempt& attempt : all) {
    const auto next = kept.lower_bound(attempt.place.last);
    const bool hidden = next != kept.begin() && std::prev(next)->second.place.overlaps(attempt.place);
    const bool trivial = !kept.empty() && attempt.slight;
    // Two reads by edges can overlap. One by the matcher and one by edges are the same pass over a symbol.
    const bool by_edges = attempt.patterns.empty() && (!hidden || std::prev(next)->second.patterns.empty());
    if ((attempt.reach == Reach::kRead && by_edges) || (!hidden && !trivial))
      kept.emplace(attempt.place.first, std::move(attempt));
  }
  std::vector<Attempt> attempts;
  attempts.reserve(kept.size());
  for (auto& [start, attempt] : kept) attempts.push_back(std::move(attempt));
  return attempts;
}

}  // namespace eanupc
