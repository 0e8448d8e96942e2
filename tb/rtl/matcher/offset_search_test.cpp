// The matcher's search alone, with fits on thresholds that scans seldom meet exactly.
#include <deque>

#include "Voffset_search.h"
#include "eanupc/matcher/correlator.h"
#include "eanupc/matcher/layouts.h"
#include "support/bare_module.h"
#include "support/catch.h"
#include "support/records.h"

namespace eanupc {
namespace {

TEST_CASE("What follows an add-on of two must be lighter than its last digit, with under an eighth of the variance") {
  const auto [sum_after, variance_after, is_quiet] =
      GENERATE(table<int, int, bool>({{5001, 999, true}, {5000, 999, false}, {5001, 1000, false}}));
  BareModule<Voffset_search> search;
  search->layout_i = static_cast<int>(MatchLayout::kAddon2);
  search->characters_i = search->first_right_i = 2;
  search->bound_i = 4095;
  search->reverse_i = search->fit_valid_i = search->fit_i = 0;
  search->start_i = 1;
  search.tick();
  search->start_i = 0;

  const auto pass = [&] {
    MatchPass shown;
    EANUPC_MATCH_PASS_FIELDS(EANUPC_GET_FIELD, search->pass_o, shown)
    return shown;
  };
  std::deque<bool> started(Correlator::kLatency);  // a window, on each of the latest clocks
  search.tick_until([&, sum = sum_after, variance = variance_after] {
    started.push_back(search->window_valid_o != 0 && search->window_count_o == 0);
    search->fit_valid_i = started.front() ? 1 : 0;
    started.pop_front();
    const bool is_after = pass().characters == 2;
    search->fit_sum_i = is_after ? sum : 5000;
    search->fit_variance_i = is_after ? variance : 8000;
    return search->done_o != 0;
  });
  CHECK(pass().characters == 2);
  CHECK((search->complete_o != 0) == is_quiet);
}

}  // namespace
}  // namespace eanupc
