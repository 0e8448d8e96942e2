#include <cmath>

#include "measure/envelope_plot.h"
#include "measure/trials.h"
#include "support/catch.h"
#include "support/scans.h"

namespace eanupc {
namespace {

TEST_CASE("The 95 % bound is that of the tables of Poisson limits") {
  const auto [events, bound] = GENERATE(table<int, double>({{0, 2.996}, {1, 4.744}, {2, 6.296}, {10, 16.962}}));
  CHECK(std::abs(upper_bound_95(events) - bound) < 0.001);
}

TEST_CASE("A tally takes a missing add-on as right and another add-on or number as wrong") {
  Observations seen;
  for (const char* text : {"9780201379624+27", "9780201379624", "9780201379624+27000", "4006381333931+27"}) {
    seen.reads.push_back(read_of(symbol(text)));
    seen.results.push_back({seen.reads.back()});
  }
  Tally tally;
  tally.add(symbol("9780201379624+27"), seen, 4);
  CHECK(tally.right_reads == 2);
  CHECK(tally.wrong_reads == 2);
  CHECK(tally.right_results == 2);
  CHECK(tally.addons == 1);
  CHECK(tally.wrong_results.at(1) == "EAN-13 9780201379624+27 as EAN-13 4006381333931+27");
}

Tally harsh(const Subject& subject, int count) {
  return run_trials(0, count, [&](std::uint64_t index) {
    Random random(3, index);
    return harsh_trial(subject, random);
  });
}

TEST_CASE("The harsh trials go past what can be read and the voter stops their misreads") {
  constexpr int kSymbols = 12'000;
  const Tally tally = harsh({}, kSymbols);
  CHECK(tally.presentations == kSymbols);
  CHECK(tally.right_results > kSymbols / 5);
  CHECK(tally.right_results < kSymbols / 2);
  CHECK(tally.wrong_reads > 0);
  CHECK(tally.wrong_results.empty());
}

TEST_CASE("Each level of security gives fewer results than the one before") {
  std::uint64_t before = UINT64_MAX;
  for (int level = 0; level < 4; ++level) {
    Subject subject;
    subject.settings.security = level;
    const std::uint64_t results = harsh(subject, 1000).results();
    CHECK(results < before);
    CHECK(results > 0);
    before = results;
  }
}

TEST_CASE("A plot puts each rate at its height") {
  const std::string svg = plot_envelope("title", "axis", {{0, {1, 8, 8, 0, 1, 0, {}}}, {0.5, {1, 8, 2, 0, 0, 0, {}}}});
  CHECK_THAT(svg, has("points='56.0,52.0 500.0,172.0 '"));
  CHECK_THAT(svg, has("points='56.0,52.0 500.0,212.0 '"));
  CHECK_THAT(svg, has(">0.5</text>"));
}

}  // namespace
}  // namespace eanupc
