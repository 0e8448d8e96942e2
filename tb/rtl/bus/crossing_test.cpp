// eanupc_sample_crossing alone. Each sample's level is its serial number, so what comes out can be traced.
#include <utility>
#include <vector>

#include "Vcrossing.h"
#include "support/catch.h"
#include "two_clocks.h"

namespace eanupc {
namespace {

struct Traffic {
  Periods periods;
  double gap_chance = 0;
  double scan_end_chance = 0.02;
  double sample_reset_chance = 0;
  double bus_reset_chance = 0;
};

struct Sent : Sample {
  int scan;
  int presentation;
};

struct Received : Sample {
  bool follows_reset;  // of the bus side
};

struct Counts {
  int samples = 0;
  int scan_ends = 0;
  int presentation_ends = 0;
  int resets = 0;  // within a presentation
};

class Bench {
 public:
  Bench(const Traffic& traffic, int seed)
      : traffic_(traffic), top_(in_random_state<Vcrossing>(seed)), clocks_(traffic.periods), random_(seed) {}

  // Ends the last presentation too, so that nothing is left open.
  void run(int samples) {
    while (offered.samples < samples) step(true);
    traffic_.sample_reset_chance = traffic_.bus_reset_chance = 0;
    closing_ = true;
    while (presenting_) step(true);
    settle();
  }

  // Samples on every clock, with no marks and no resets.
  void burst(int samples) {
    traffic_ = {traffic_.periods, 0, 0};
    closing_ = false;
    for (const int end = offered.samples + samples; offered.samples < end;) step(true);
    settle();
  }

  std::vector<Sent> sent;
  std::vector<Received> received;
  Counts offered, dropped;

 private:
  void settle() {
    for (int sample = 0, bus = 0; sample < 60 || bus < 60;) {
      const TwoClocks::Edges edges = step(false);
      sample += edges.sample ? 1 : 0;
      bus += edges.bus ? 1 : 0;
    }
  }

  // A reset lasts one clock or many.
  CData reset_line(int& left, double chance) {
    if (left == 0 && random_.chance(chance)) left = random_.chance(0.5) ? 1 : random_.integer(2, 20);
    const bool resetting = left > 0;
    left -= resetting ? 1 : 0;
    return resetting ? 0 : 1;
  }

  void send(bool active) {
    top_->s_axis_aresetn = reset_line(sample_reset_left_, traffic_.sample_reset_chance);
    Sample sample{active && !random_.chance(traffic_.gap_chance), static_cast<Level>(sent.size())};
    // A stream with marks shows one at once, before the queue can fill.
    sample.end_of_scan = random_.chance(traffic_.scan_end_chance) || (sent.empty() && traffic_.scan_end_chance > 0);
    sample.end_of_presentation = closing_ || random_.chance(traffic_.scan_end_chance / 4);
    sample.reverse_sweep = random_.chance(0.5);
    offer(*top_, sample, random_);

    if (top_->s_axis_aresetn == 0) {
      if (!presenting_) return;
      ++offered.resets;
      sample.end_of_presentation = true;
    } else if (sample.valid) {
      sent.push_back({sample, offered.scan_ends, offered.presentation_ends});
      ++offered.samples;
    } else {
      return;
    }
    offered.scan_ends += sample.end_of_scan || sample.end_of_presentation ? 1 : 0;
    offered.presentation_ends += sample.end_of_presentation ? 1 : 0;
    presenting_ = !sample.end_of_presentation;
  }

  void receive() {
    dropped.samples += top_->dropped_samples_o;
    dropped.scan_ends += top_->dropped_scan_ends_o;
    dropped.presentation_ends += top_->dropped_presentation_ends_o;
    dropped.resets += top_->dropped_by_reset_o;
    follows_reset_ = follows_reset_ || top_->m_axis_aresetn == 0;
    if (top_->m_axis_tvalid == 0) return;
    const int user = top_->m_axis_tuser;
    received.push_back(
        {{true, top_->m_axis_tdata, top_->m_axis_tlast != 0, (user & 1) != 0, (user & 2) != 0, (user & 4) == 0},
         std::exchange(follows_reset_, false)});
  }

  TwoClocks::Edges step(bool active) {
    const TwoClocks::Edges edges = clocks_.next();
    if (edges.sample) send(active);
    if (edges.bus) top_->m_axis_aresetn = reset_line(bus_reset_left_, traffic_.bus_reset_chance);
    top_->s_axis_aclk = top_->m_axis_aclk = 0;
    top_->eval();
    if (edges.bus) receive();
    top_->s_axis_aclk = edges.sample ? 1 : 0;
    top_->m_axis_aclk = edges.bus ? 1 : 0;
    top_->eval();
    return edges;
  }

  Traffic traffic_;
  std::shared_ptr<Vcrossing> top_;
  TwoClocks clocks_;
  Random random_;
  int sample_reset_left_ = 0, bus_reset_left_ = 0;
  bool presenting_ = false, closing_ = false, follows_reset_ = false;
};

// Checks that no scan is spliced and no presentations are mixed, and counts what came.
Counts trace(const Bench& bench, bool scans_start_whole) {
  Counts counts;
  int last = -1;
  bool scan_ended = true;
  bool presentation_ended = true;
  for (const Received& got : bench.received) {
    CAPTURE(last, got.level);
    REQUIRE(got.level >= last);
    const Sent& origin = bench.sent.at(got.level);
    REQUIRE((got.reverse_sweep == origin.reverse_sweep && got.enable));
    if (got.level == last) {
      REQUIRE(got.end_of_scan);  // a repeat is there only to carry marks
    } else {
      ++counts.samples;
      REQUIRE((got.end_of_scan || !(origin.end_of_scan || origin.end_of_presentation)));
      REQUIRE((got.end_of_presentation || !origin.end_of_presentation));
      if (last >= 0 && !got.follows_reset) {
        const Sent& before = bench.sent.at(last);
        REQUIRE((scan_ended || (got.level == last + 1 && origin.scan == before.scan)));
        REQUIRE(presentation_ended == (origin.presentation != before.presentation));
        // Positions are counted from the start of a scan.
        if (scans_start_whole && scan_ended) REQUIRE(bench.sent.at(got.level - 1).scan != origin.scan);
      }
      presentation_ended = false;
    }
    last = got.level;
    scan_ended = got.end_of_scan;
    presentation_ended = presentation_ended || got.end_of_presentation;
    counts.scan_ends += got.end_of_scan ? 1 : 0;
    counts.presentation_ends += got.end_of_presentation ? 1 : 0;
  }
  return counts;
}

constexpr int kSamples = 4000;  // fewer than there are levels

TEST_CASE("The crossing carries every sample of a clock that is no faster, with no pause") {
  const auto periods = GENERATE(values<Periods>({{10, 10}, {101, 100}, {17, 10}, {400, 10}}));
  Bench bench({periods}, 1);
  bench.run(kSamples);
  const Counts counts = trace(bench, true);
  CHECK(bench.received.size() == bench.sent.size());
  CHECK(counts.samples == bench.offered.samples);
  CHECK(counts.scan_ends == bench.offered.scan_ends);
  CHECK(bench.dropped.samples + bench.dropped.scan_ends + bench.dropped.presentation_ends + bench.dropped.resets == 0);
}

TEST_CASE("A burst from a faster clock fits in the depth that the manual gives") {
  const int sample_period = GENERATE(1, 20, 50, 73, 90, 99);
  const int samples = (16 - 8) * 100 / (100 - sample_period);
  Bench bench({{sample_period, 100}}, 1);
  bench.burst(samples);
  CHECK(trace(bench, true).samples == samples);
}

TEST_CASE("The crossing never splices a scan, and counts each sample and mark that it does not carry") {
  Traffic traffic{GENERATE(values<Periods>({{70, 100}, {3, 10}, {1, 17}, {1, 1000}}))};
  traffic.gap_chance = GENERATE(0.0, 0.2);
  traffic.scan_end_chance = GENERATE(0.02, 0.6);
  traffic.sample_reset_chance = GENERATE(0.0, 0.001);
  CAPTURE(traffic.periods.bus, traffic.gap_chance, traffic.scan_end_chance, traffic.sample_reset_chance);
  Bench bench(traffic, 2);
  bench.run(kSamples);
  // After a reset, a stream counts as one without marks until it shows another.
  const bool marked = traffic.sample_reset_chance == 0;
  const Counts counts = trace(bench, marked);
  CHECK(bench.dropped.samples > 0);
  CHECK(counts.samples + bench.dropped.samples == bench.offered.samples);
  CHECK(counts.presentation_ends + bench.dropped.presentation_ends == bench.offered.presentation_ends);
  CHECK(counts.scan_ends + bench.dropped.scan_ends >= bench.offered.scan_ends);
  if (marked) CHECK(counts.scan_ends + bench.dropped.scan_ends == bench.offered.scan_ends);
  CHECK(bench.dropped.resets == bench.offered.resets);
}

TEST_CASE("A stream without marks goes on after an overflow, in scans at least as long as the queue") {
  Bench bench({{7, 10}, 0, 0}, 3);
  bench.run(kSamples);
  const Counts counts = trace(bench, false);
  CHECK(counts.samples + bench.dropped.samples == bench.offered.samples);
  CHECK(counts.scan_ends > 20);
  CHECK(counts.samples > 16 * counts.scan_ends);
}

TEST_CASE("Resets of either side, at any time, neither repeat nor splice samples") {
  Traffic traffic{GENERATE(values<Periods>({{10, 10}, {11, 10}, {9, 10}, {1, 13}, {13, 1}}))};
  const double chance = GENERATE(0.003, 0.1);
  traffic.sample_reset_chance = traffic.bus_reset_chance = chance;
  CAPTURE(traffic.periods.sample, traffic.periods.bus, chance);
  Bench bench(traffic, 4);
  bench.run(kSamples);
  CHECK(bench.offered.resets > 0);
  CHECK(bench.dropped.resets == bench.offered.resets);

  const std::size_t before = bench.received.size();
  bench.burst(16);
  CHECK(bench.received.size() == before + 16);
  CHECK(trace(bench, false).samples > 100);
}

}  // namespace
}  // namespace eanupc
