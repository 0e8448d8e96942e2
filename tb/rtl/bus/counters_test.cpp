// The page of counters alone. axi_test.cpp holds a core with no matcher, which cannot make every kind of drop.
#include "Vcounters.h"
#include "axi_bench.h"
#include "support/catch.h"

namespace eanupc {
namespace {

TEST_CASE("Each kind of drop in the core has its counter, the matcher's too") {
  const std::vector<std::pair<int, std::uint32_t>> counters{
      {Drop::kLayout, OFFSET(DROPPED_LAYOUTS)}, {Drop::kCandidate, OFFSET(DROPPED_CANDIDATES)},
      {Drop::kNumber, OFFSET(DROPPED_NUMBERS)}, {Drop::kPresentation, OFFSET(DROPPED_NO_READS)},
      {Drop::kResult, OFFSET(DROPPED_RESULTS)}, {Drop::kMatch, OFFSET(DROPPED_MATCHES)},
      {Drop::kVote, OFFSET(DROPPED_VOTES)}};
  REQUIRE(counters.size() == Drop::kKinds);
  const auto instance = in_random_state<Vcounters>(1);
  Vcounters& page = *instance;
  const auto clock = [&](int times, int dropped, bool reset = false) {
    page.rst_i = reset ? 1 : 0;
    page.dropped_i = dropped;
    for (int edge = 0; edge < 2 * times; ++edge) {
      page.clk_i = edge % 2;
      page.eval();
    }
  };
  clock(1, 0, true);
  // Each comes as many times as the value of its bit.
  for (const auto& [kind, offset] : counters) {
    clock(kind, kind);
    CHECK(page.any_dropped_o == 1);
  }
  clock(2, 0);
  for (const auto& [kind, offset] : counters) {
    page.read_address_i = offset;
    page.eval();
    CHECK(page.read_data_o == static_cast<std::uint32_t>(kind));
  }
}

}  // namespace
}  // namespace eanupc
