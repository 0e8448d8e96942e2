// Explains the waveform matcher's verdicts, and lays its patterns over the signal.
#include <fmt/format.h>

#include <algorithm>

#include "eanupc/matcher/path_judge.h"
#include "plot/attempts.h"

namespace eanupc {
namespace {

int signed_value(int bits, int count) { return bits >= 1 << (count - 1) ? bits - (1 << count) : bits; }

// Where a place of the symbol, in quarters of a module from its first bar, lies in the scan.
double sample_at(const PlacedMatch& match, double quarter) {
  const double quarters = quarters_of(match.pass.layout);
  const double share = match.pass.reverse ? 1 - quarter / quarters : quarter / quarters;
  const double bend = 2 * signed_value(match.verdict.bend, 6) * share * (1 - share) / quarters;
  return match.place.first + (share + bend) * match.place.length();
}

double level_at(const ScanRecord& record, double sample) {
  const double at = std::clamp(sample - record.first_sample, 0.0, record.levels.size() - 1.001);
  const auto before = static_cast<std::size_t>(at);
  return record.levels[before] + (record.levels[before + 1] - record.levels[before]) * (at - before);
}

// The pattern at the level and contrast that suit the signal best.
std::vector<PatternPoint> laid_pattern(const ScanRecord& record, const PlacedMatch& match, const Pattern& pattern,
                                       int place) {
  std::vector<PatternPoint> points;
  double mean = 0;
  double gain = 0;
  for (int point = 0; point < kWindowPoints; ++point) {
    points.push_back({sample_at(match, place - 1 + 2 * point), 0});
    const double level = level_at(record, points.back().sample);
    mean += level / kWindowPoints;
    gain += level * pattern[point] / (kPatternNorm * kPatternNorm);
  }
  for (int point = 0; point < kWindowPoints; ++point) points[point].level = mean + gain * pattern[point];
  return points;
}

std::string caption_of(const PlacedMatch& match, const std::string& gtin) {
  const SymbolType type = PathJudge::type_of(match.pass.layout, gtin);
  Spelling addon;
  for (const MatchChoice& choice : match.addon) addon.add(choice.pattern);
  const bool has_addon = !match.addon.empty() && addon.is_valid_addon();
  const std::string number = to_string(Symbol{type, gtin, has_addon ? addon.digits : "", ""});
  switch (match.verdict.outcome) {
    case MatchOutcome::kRead:
      return fmt::format("Matched {}, {}, margin {}/16, with blur {} of {}", number,
                         match.pass.reverse ? "reverse" : "forward", match.verdict.margin, blur_of(match.pass.look) + 1,
                         kBlurs);
    case MatchOutcome::kSets:
      return fmt::format("The best match has sets that no {} has", name_of(type));
    case MatchOutcome::kShade:
      return "The best match has a character that is too light or too dark for its digit";
    case MatchOutcome::kCheckDigit:
      return fmt::format("The best match, {}, fails its check digit", number);
    case MatchOutcome::kMargin:
      return fmt::format("The best match, {}, leads the next by too little", number);
    default:
      return fmt::format("Matched {}, but that type is switched off", number);
  }
}

Attempt attempt_of(const ScanRecord& record, const PlacedMatch& match) {
  const MatchLayout layout = match.pass.layout;
  const bool is_read = match.verdict.outcome == MatchOutcome::kRead;
  Attempt attempt;
  attempt.reach = is_read ? Reach::kRead : Reach::kRejected;
  // Clutter can give a path, so a failure ranks below any that the state machine can explain.
  attempt.merit = is_read ? 1000 + match.verdict.margin : 60 + match.verdict.margin / 4;
  attempt.slight = !is_read && match.verdict.margin == 0 && match.verdict.outcome == MatchOutcome::kSets;
  attempt.place = match.place;
  attempt.module = 4 * match.place.length() / quarters_of(layout);

  Spelling spelling;
  for (int character = 0; character < static_cast<int>(match.choices.size()); ++character) {
    const MatchChoice& choice = match.choices[character];
    const bool right = is_right_half(layout, character);
    const int place = place_of(layout, character) + signed_value(choice.offset, 5);
    spelling.add(choice.pattern);
    const auto [first, last] = std::minmax({sample_at(match, place), sample_at(match, place + 28)});
    const char* set = is_set_b(choice.pattern) ? (right ? "?" : "B") : right ? "C" : "A";
    attempt.characters.push_back({{first, last}, spelling.digits.back(), set, std::nullopt});
    const Pattern& pattern = patterns_of(right ? negative_of(match.pass.look) : match.pass.look).at(choice.pattern);
    attempt.patterns.push_back(laid_pattern(record, match, pattern, place));
  }
  attempt.caption = caption_of(match, spelling.gtin(layout));
  return attempt;
}

}  // namespace

std::vector<Attempt> matched_attempts(const ScanRecord& record) {
  std::vector<Attempt> attempts;
  for (const PlacedMatch& match : record.matches) {
    if (Attempt attempt = attempt_of(record, match); !attempt.slight) attempts.push_back(std::move(attempt));
  }
  return attempts;
}

}  // namespace eanupc
