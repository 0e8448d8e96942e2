#include <algorithm>

#include "Vanalog_edges.h"
#include "Vbinary_edges.h"
#include "stimulus/converter.h"
#include "support/benches.h"
#include "support/catch.h"
#include "support/scans.h"

namespace eanupc {
namespace {

struct EdgeTimingStimulus {
  Sample sample;
  void apply(EdgeTiming& stage) const { stage.tick(sample); }
};

struct EdgeTimingPorts {
  using Model = Resettable<EdgeTiming, EdgeTimingStimulus>;
  static constexpr bool kAlways = false;

  template <class Top, class Visit>
  static void inputs(Top& top, const Model::Inputs& in, Visit visit) {
    EANUPC_PIN(rst_i, in.reset);
    EANUPC_SAMPLE_PORTS(in.sample)
  }
  template <class Top, class Visit>
  static void outputs(const Top& top, const Model::Outputs& out, Visit visit) {
    EANUPC_PIN(marks_o, out.marks.bits);
    EANUPC_ELEMENT_PORTS(element, o, out.element)
    EANUPC_PAYLOAD_OF(out.element) { EANUPC_PIN(element_faint_o, out.element.faint); }
  }
};

template <class Top>
std::vector<Element> elements_of(const Parameters& parameters, const std::vector<Level>& levels, ScanEnd end) {
  Lockstep<Top, EdgeTimingPorts> bench(EdgeTimingPorts::Model(parameters), 1);
  std::vector<Element> elements;
  for (std::size_t clock = 0; clock < levels.size() + 30; ++clock) {
    bench.tick({{clock < levels.size() ? sample_at(levels, clock, end) : Sample{}}});
    if (bench.out().element.valid) elements.push_back(bench.out().element);
  }
  return elements;
}

std::vector<Element> analog_elements(const Scan& scan, ScanEnd end = ScanEnd::kScan) {
  return elements_of<Vanalog_edges>(kAnalogStages, convert(scan, 12), end);
}

// Runs of samples, starting with light.
std::vector<Level> levels_of_runs(const std::vector<int>& runs, Level light) {
  std::vector<Level> levels;
  for (std::size_t run = 0; run < runs.size(); ++run) levels.insert(levels.end(), runs[run], run % 2 == 0 ? light : 0);
  return levels;
}

// Such as "5 [3] 7|": a bar is in brackets, and | follows the last of a run.
std::string binary_elements(const std::vector<int>& runs, ScanEnd end) {
  std::string text;
  for (const Element& element : elements_of<Vbinary_edges>(kBinaryStages, levels_of_runs(runs, 1), end)) {
    const std::string width = std::to_string(element.width);
    text += (text.empty() ? "" : " ") + (element.bar ? '[' + width + ']' : width) + (element.last ? "|" : "");
  }
  return text;
}

// The worst error of an edge-to-similar-edge distance, in modules, leaving out the outer bars.
double worst_pair_error(const ScanConditions& conditions) {
  const Widths printed = widths_of(symbol("9780201379624"));
  Random random(3);
  const std::vector<Element> all = analog_elements(synthesise_widths(printed, conditions, random));
  REQUIRE(all.size() >= printed.size());
  const std::size_t first = all.size() - printed.size();  // noise can add elements before the symbol
  double worst = 0;
  for (std::size_t at = 2; at + 3 < printed.size(); ++at) {
    const double measured = (all[first + at].width + all[first + at + 1].width) / (8 * conditions.pitch);
    worst = std::max(worst, std::abs(measured - printed[at] - printed[at + 1]));
  }
  return worst;
}

TEST_CASE("A digitised signal is timed to the sample") {
  // Each edge is seen a sample late, which only the first and the last element show.
  CHECK(binary_elements({9, 2, 3, 4, 12}, ScanEnd::kScan) == "10 [2] 3 [4] 10|");
}

TEST_CASE("A pulse of one sample makes no element") {
  CHECK(binary_elements({9, 1, 5, 4, 1, 3, 12}, ScanEnd::kScan) == "16 [8] 10|");
  CHECK(binary_elements({9, 1, 1, 1, 1, 4, 12}, ScanEnd::kScan) == "14 [4] 10|");
}

TEST_CASE("A long space is sent early and then again in full") {
  CHECK(binary_elements({50, 4, 4, 4, 63}, ScanEnd::kNoMark) == "51 [4] 4 [4]");
  CHECK(binary_elements({50, 4, 4, 4, 200, 4}, ScanEnd::kNoMark) == "51 [4] 4 [4] 64| 200");
}

TEST_CASE("Widths saturate and never wrap") {
  CHECK(binary_elements({16390, 4, 4}, ScanEnd::kNoMark) == "16383| 16383 [4]");
  const int length = GENERATE(2050, 4100, 8200, 70000);
  const auto elements =
      elements_of<Vanalog_edges>(kAnalogStages, levels_of_runs({9, 4, length, 4, 9}, 3000), ScanEnd::kScan);
  REQUIRE(elements.size() == 6);
  CHECK(elements[3].width == 16383);
  CHECK(elements[4].width == 4 * 8);
}

TEST_CASE("Edges are timed to a fraction of a sample") {
  ScanConditions conditions;
  conditions.pitch = GENERATE(2.3, 3.7);
  conditions.blur = 0.25;
  CHECK(worst_pair_error(conditions) * conditions.pitch < 0.3);
}

TEST_CASE("Edges are found without a threshold") {
  ScanConditions conditions;
  double most_error = 0.25;
  SECTION("at low contrast") { conditions.contrast = 0.1; }
  SECTION("in fading light") { conditions.light = 0.3; }
  SECTION("in growing light") { conditions.light = 3; }
  SECTION("at 1.6 samples a module") {
    conditions.pitch = 1.6;
    most_error = 0.4;  // aliasing; the decode allows 0.5
  }
  SECTION("at 64 samples a module") { conditions.pitch = 64; }
  SECTION("in noise at 20 samples a module") {
    conditions.pitch = 20;
    conditions.noise = 0.01;
  }
  CHECK(worst_pair_error(conditions) < most_error);
}

TEST_CASE("A wide element keeps its edge when the scale leaps down and then climbs back") {
  // The first edge comes just as the finer scales have been calm for long enough, and the signal is then flat.
  ScanConditions conditions;
  conditions.pitch = 22;
  conditions.blur = 0.2;
  conditions.contrast = 0.34;
  conditions.inverse = true;
  for (int step = 0; step < 100; ++step) {
    Random random(step);
    const std::vector<Element> elements =
        analog_elements(synthesise_widths({5.5 + 0.01 * step, 3, 2, 1, 1, 1, 6}, conditions, random));
    CHECK(elements.at(1).width / 8.0 == Approx(3 * conditions.pitch).margin(5));
  }
}

TEST_CASE("Faint edges do not end a quiet zone") {
  std::vector<Level> levels = levels_of_runs({100, 8, 8, 8, 20}, 3000);
  for (std::size_t at = 3; at < 100; at += 7) levels[at] -= 200;
  const auto elements = elements_of<Vanalog_edges>(kAnalogStages, levels, ScanEnd::kScan);
  REQUIRE(elements.size() > 10);
  CHECK(elements[elements.size() - 5].width >= 8 * 95);
}

TEST_CASE("Only the elements that blur keeps from their full height are faint") {
  ScanConditions conditions;
  conditions.pitch = 6;
  conditions.blur = 0.3;
  Random random(1);
  std::string faint;
  for (const Element& element : analog_elements(synthesise_widths({9, 2, 2, 0.4, 2, 2, 0.4, 2, 9}, conditions, random)))
    faint += element.faint ? 'f' : '-';
  CHECK(faint.substr(1) == "--f--f--");
}

TEST_CASE("A flat signal has no elements") { CHECK(analog_elements(Scan(5000, 30000)).empty()); }

TEST_CASE("Edge timing keeps in lockstep on random levels and marks and resets") {
  Lockstep<Vanalog_edges, EdgeTimingPorts> analog(EdgeTimingPorts::Model(kAnalogStages), 2);
  Lockstep<Vbinary_edges, EdgeTimingPorts> binary(EdgeTimingPorts::Model(kBinaryStages), 2);
  Random random(4);
  EdgeTimingPorts::Model::Inputs in;
  int level = 0;
  int stride = 1;
  int elements = 0;
  for (int clock = 0; clock < 400'000; ++clock) {
    if (random.chance(0.003)) stride = 1 << random.integer(2, 12);
    level = std::clamp(level + random.integer(-stride, stride), 0, 4095);
    in.reset = random.chance(0.0003);
    in.sample = {random.chance(0.8),    static_cast<Level>(level), random.chance(stride == 64 ? 0.3 : 0.001),
                 random.chance(0.0005), random.chance(0.5),        !random.chance(0.001)};
    analog.tick(in);
    in.sample.level >>= 11;
    binary.tick(in);
    elements += analog.out().element.valid && binary.out().element.valid ? 1 : 0;
  }
  CHECK(elements > 1000);
}

}  // namespace
}  // namespace eanupc
