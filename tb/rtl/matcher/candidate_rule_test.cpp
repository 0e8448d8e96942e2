// The matcher's rule for candidates alone, on its thresholds, which scans seldom meet exactly.
#include "eanupc/matcher/candidate_rule.h"

#include "Vcandidate_rule.h"
#include "harness/instance.h"
#include "stimulus/random.h"
#include "support/catch.h"

namespace eanupc {
namespace {

TEST_CASE("The rule for candidates equals the model on and beside each threshold") {
  const auto rule = in_random_state<Vcandidate_rule>(1);
  Random random(1);
  // One of these, or a neighbour.
  const auto near = [&](const std::vector<int>& values) {
    return values.at(random.integer(0, static_cast<int>(values.size()) - 1)) + random.integer(-1, 1);
  };
  int accepted = 0;
  for (int trial = 0; trial < 100'000; ++trial) {
    const int quiet = random.integer(40, random.chance(0.5) ? 70 : 3000);
    const int span = near({6 * 95, 8 * 67, 8 * 51, 1 << 14, 1 << 15, 9 * quiet, 10 * quiet, 14 * quiet, 24 * quiet});
    const int spaces = near({10, 13, 14, 18, 23});
    const int first_bar = near({2, span / 10});
    const int widest_bar = near({2, span / 10});
    const int widest_space = near({2, span / 6, 4 * quiet / 3});
    rule->spaces_i = spaces;
    rule->opening_end_i = random.integer(0, 0x1FFFF);
    rule->closing_start_i = (rule->opening_end_i + span) & 0x1FFFF;
    rule->later_start_i = (rule->opening_end_i + first_bar) & 0x1FFFF;
    rule->opening_width_i = rule->closing_width_i = quiet;
    (random.chance(0.5) ? rule->opening_width_i : rule->closing_width_i) += random.integer(0, 100);
    rule->widest_bar_i = widest_bar;
    rule->widest_space_i = widest_space;
    run_clocks(*rule, 2);
    const Widest widest{static_cast<Width>(std::max(first_bar, widest_bar)), static_cast<Width>(widest_space)};
    const bool fits = span < static_cast<int>(kLongestSpan) && is_plausible(widest, span, quiet);
    const int expected = fits ? layouts_of(spaces, span, quiet) : 0;
    if (rule->layouts_o != expected) {
      CAPTURE(spaces, span, quiet, first_bar, widest_bar, widest_space);
      REQUIRE(int{rule->layouts_o} == expected);
    }
    accepted += expected != 0 ? 1 : 0;
  }
  CHECK(accepted > 10'000);
}

}  // namespace
}  // namespace eanupc
