// The page of counters alone. axi_test.cpp holds a core with no matcher, which cannot make every kind of drop.
#include "Vcounters.h"
#include "axi_bench.h"
#include "support/catch.h"

namespace eanupc {
namespace {

struct CounterPage {
  CounterPage() {
    pins->clear_i = pins->end_of_scan_i = pins->end_of_presentation_i = pins->read_i = pins->rejection_i = 0;
    pins->rst_i = 1;
    settle();
    pins->rst_i = 0;
  }

  void clock(int times) const { run_clocks(*pins, times); }

  void settle() const {
    pins->dropped_i = 0;
    pins->dropped_samples_i = pins->dropped_scan_ends_i = 0;
    pins->dropped_presentation_ends_i = pins->dropped_by_reset_i = 0;
    clock(2);
  }

  [[nodiscard]] std::uint32_t read(std::uint32_t offset) const {
    pins->read_address_i = offset;
    pins->eval();
    return pins->read_data_o;
  }

  std::shared_ptr<Vcounters> pins = in_random_state<Vcounters>(1);
};

TEST_CASE("Each kind of drop in the core has its counter, the matcher's too") {
  const std::vector<std::pair<int, std::uint32_t>> counters{
      {Drop::kLayout, OFFSET(DROPPED_LAYOUTS)}, {Drop::kCandidate, OFFSET(DROPPED_CANDIDATES)},
      {Drop::kNumber, OFFSET(DROPPED_NUMBERS)}, {Drop::kPresentation, OFFSET(DROPPED_NO_READS)},
      {Drop::kResult, OFFSET(DROPPED_RESULTS)}, {Drop::kMatch, OFFSET(DROPPED_MATCHES)},
      {Drop::kVote, OFFSET(DROPPED_VOTES)}};
  REQUIRE(counters.size() == Drop::kKinds);
  const CounterPage page;
  // Each comes as many times as the value of its bit.
  for (const auto& [kind, offset] : counters) {
    page.pins->dropped_i = kind;
    page.clock(kind);
    CHECK(page.pins->any_dropped_o == 1);
  }
  page.settle();
  for (const auto& [kind, offset] : counters) CHECK(page.read(offset) == static_cast<std::uint32_t>(kind));
}

TEST_CASE("The crossing's drops are added in batches, up to all 32 bits") {
  constexpr int kClocks = 1'050'000;
  const CounterPage page;
  page.pins->dropped_samples_i = 4095;
  page.pins->dropped_scan_ends_i = 4090;
  page.pins->dropped_presentation_ends_i = 2053;
  page.pins->dropped_by_reset_i = 1;
  page.clock(kClocks);
  page.settle();
  CHECK(page.read(OFFSET(DROPPED_SAMPLES)) == UINT32_MAX);
  CHECK(page.read(OFFSET(DROPPED_SCAN_ENDS)) == 4090U * kClocks);
  CHECK(page.read(OFFSET(DROPPED_PRESENTATION_ENDS)) == 2053U * kClocks);
  CHECK(page.read(OFFSET(DROPPED_BY_RESET)) == kClocks);
  page.pins->clear_i = 1;
  page.clock(1);
  CHECK(page.read(OFFSET(DROPPED_SAMPLES)) == 0);
}

}  // namespace
}  // namespace eanupc
