#include "eanupc/matcher/candidate_reader.h"

#include "eanupc/matcher/candidate_rule.h"
#include "eanupc/matcher/end_probe.h"
#include "eanupc/matcher/path_judge.h"

namespace eanupc {

// The hardware goes through a fixed list of steps, and each costs kStepClocks even if it is passed over.
class CandidateReader::Work {
 public:
  Work(const MatchJob& job, const SampleRing& ring, const Settings& settings, Habit& habit, Schedule& schedule)
      : job_(job), ring_(ring), settings_(settings), habit_(habit), schedule_(schedule) {}

  Read run() {
    Read read;
    for (const MatchLayout layout : {MatchLayout::kEan13, MatchLayout::kEan8, MatchLayout::kUpcE}) {
      if (!read.valid && step((job_.layouts & bit_of(static_cast<SymbolType>(layout))) != 0)) read = read_as(layout);
    }
    step(true);
    return read;
  }

 private:
  static constexpr int kStepClocks = 3;
  static constexpr int kPromising = 4;    // characters that make other blurs worth a try
  static constexpr int kLeastBend = 4;    // eighths of a module
  static constexpr int kGoodEnough = 10;  // a cost for each character
  static constexpr int kFirmAddon = 12;   // a margin

  bool step(bool taken) {
    schedule_.spend(kStepClocks);
    return taken;
  }

  [[nodiscard]] std::uint32_t eighths(int quarters) const { return plan_.step * quarters >> 9; }

  void plan_grid(MatchLayout layout, std::uint32_t origin, std::uint32_t span) {
    const int modules = quarters_of(layout) / 4;
    plan_ = {wrapped_time(origin), static_cast<int>(span * (((1U << 21) + modules / 2) / modules) >> 14),
             quarters_of(layout), 0};
  }

  // In quarters of a module.
  int probe_end(std::uint32_t origin, Width gap) {
    constexpr std::uint32_t kLongestProbed = kLongestSpan / 4 * 3;  // so that the span still fits
    constexpr std::uint32_t kSlack = 16;                            // for rounding, and the sample beyond a place
    const bool fits = job_.span < kLongestProbed && gap >= eighths(EndProbe::kOutside) + kSlack;
    for (int pass = 0; pass < 2; ++pass) {
      if (step(fits))
        Resampler::run(ring_, {wrapped_time(origin), plan_.step, EndProbe::kQuarters, 0}, grid_, schedule_);
    }
    return fits ? EndProbe::overhang(grid_) : 0;
  }

  Read read_as(MatchLayout layout) {
    plan_grid(layout, job_.start, job_.span);
    const int before = probe_end(job_.start - eighths(EndProbe::kOutside), job_.before.gap);
    const int after = probe_end(job_.start + job_.span - eighths(EndProbe::kInside), job_.after.gap);
    step(true);
    const std::uint32_t length_before = eighths(before);
    const std::uint32_t length_after = eighths(after);
    plan_grid(layout, job_.start - length_before, job_.span + length_before + length_after);
    find_best_path(layout);

    Read read;
    MatchOutcome outcome = MatchOutcome::kNoFit;
    if (step(best_.complete)) {
      const PathJudge::Ruling ruling = PathJudge::run(best_, schedule_);
      read = read_of({PathJudge::type_of(layout, ruling.digits), ruling.digits, "", ""});
      read.margin = static_cast<std::uint8_t>(ruling.margin);
      const bool is_on = (settings_.types & settings_.match_types & bit_of(read.type)) != 0;
      outcome = ruling.outcome == MatchOutcome::kRead && !is_on ? MatchOutcome::kTypeOff : ruling.outcome;
    }
    step(true);
    schedule_.show(0, MatchVerdict{true, outcome, read.margin, static_cast<std::uint8_t>(best_bend_ & 63),
                                   static_cast<std::uint8_t>(before), static_cast<std::uint8_t>(after)});
    if (outcome != MatchOutcome::kRead) return {};

    read.reverse = best_.pass.reverse;
    read.module_size = static_cast<std::uint16_t>(plan_.step >> 4);
    read.source = Source::kMatcher;
    habit_ = {read.reverse, blur_of(best_.pass.look)};
    for (const AddonLength length : {AddonLength::kFive, AddonLength::kTwo})
      read_addon(length, read.reverse ? length_before : length_after, read);
    return read;
  }

  void find_best_path(MatchLayout layout) {
    best_ = {};
    best_bend_ = 0;
    step(true);
    Resampler::run(ring_, plan_, grid_, schedule_);
    for (const bool reverse : {habit_.reverse, !habit_.reverse}) {
      const bool promising = step(!best_.complete) && search(layout, reverse, habit_.blur) >= kPromising;
      for (int other = 1; other < kBlurs; ++other) {
        if (step(promising && !is_good_enough())) search(layout, reverse, habit_.blur ^ other);
      }
    }
    const auto is_worth_refining = [&] { return best_.complete && !is_good_enough(); };
    const bool bends = is_worth_refining() && std::abs(best_.middle) >= kLeastBend;
    if (step(bends)) {
      plan_.bend = best_.pass.reverse ? -best_.middle : best_.middle;
      Resampler::run(ring_, plan_, grid_, schedule_);
    }
    if (step(bends)) search(layout, best_.pass.reverse, best_.pass.look);
    for (const int ink : {1, 2}) {
      if (step(is_worth_refining())) search(layout, best_.pass.reverse, kBlurs * ink + blur_of(best_.pass.look));
    }
  }

  // Returns the count of characters that matched.
  int search(MatchLayout layout, bool reverse, int look) {
    const int bound = best_.complete ? best_.pass.cost : OffsetSearch::kNoBound;
    const Path path = OffsetSearch::run(grid_, layout, reverse, look, bound, schedule_);
    if (path.complete) {
      best_ = path;
      best_bend_ = plan_.bend;
    }
    return path.pass.characters;
  }

  [[nodiscard]] bool is_good_enough() const {
    return best_.complete && best_.pass.cost < kGoodEnough * best_.pass.characters;
  }

  void read_addon(AddonLength length, std::uint32_t overhang, Read& read) {
    const MatchLayout layout = length == AddonLength::kFive ? MatchLayout::kAddon5 : MatchLayout::kAddon2;
    const auto [gap, room] = read.reverse ? job_.before : job_.after;
    const std::uint32_t extent = eighths(quarters_of(layout));
    const bool wanted = read.type != SymbolType::kEan8 && read.addon_length == AddonLength::kNone &&
                        (settings_.addons & settings_.match_addons & bit_of(length)) != 0;
    constexpr std::uint32_t kSlack = 32;  // for rounding, and the sample beyond a place
    if (!step(wanted && gap - overhang < eighths(4 * kAddonGapLimit) && extent + kSlack <= room)) return;

    const std::uint32_t origin = read.reverse ? job_.start - gap - extent : job_.start + job_.span + gap;
    Resampler::run(ring_, {wrapped_time(origin), plan_.step, quarters_of(layout), 0}, grid_, schedule_);
    step(true);
    const Path path =
        OffsetSearch::run(grid_, layout, read.reverse, best_.pass.look, OffsetSearch::kNoBound, schedule_);
    if (!step(path.complete)) return;
    const PathJudge::Ruling ruling = PathJudge::run(path, schedule_);
    step(true);
    if (ruling.outcome != MatchOutcome::kRead) return;
    read.addon_length = length;
    read.addon = read_of({read.type, "", ruling.digits, ""}).addon;
    read.addon_doubtful = ruling.margin < kFirmAddon;
  }

  const MatchJob& job_;
  const SampleRing& ring_;
  const Settings& settings_;
  Habit& habit_;
  Schedule& schedule_;
  GridPlan plan_{};
  Grid grid_{};
  Path best_;
  int best_bend_ = 0;
};

void CandidateReader::start(const MatchJob& job, const SampleRing& ring, const Settings& settings) {
  schedule_.clear();
  next_habit_ = habit_;
  out_.read = Work(job, ring, settings, next_habit_, schedule_).run();
  running_ = true;
  clock_ = 0;
}

void CandidateReader::tick(bool cancel) {
  if (out_.trace.done) habit_ = next_habit_;
  if (!running_ || cancel) {
    running_ = false;
    out_.trace = {};
    return;
  }
  schedule_.play(clock_, out_.trace);
  out_.trace.done = clock_++ == schedule_.length();
  running_ = !out_.trace.done;
}

int CandidateReader::skip(int most) {
  // For this long after a job starts, the player may still be about to move.
  constexpr int kFirstClocks = 12;
  if (!running_ || clock_ < kFirstClocks) return 0;
  const int clocks = std::min(most, schedule_.length() - clock_);
  clock_ += clocks;
  return clocks;
}

}  // namespace eanupc
