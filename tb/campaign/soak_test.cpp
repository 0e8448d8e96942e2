// Random cases through one core that is never reset, so that every counter and address wraps many times.
#include <fmt/format.h>

#include "regress/expectation.h"
#include "support/catch.h"
#include "support/scans.h"

namespace eanupc {
namespace {

void soak(const std::string& name, std::uint64_t least_clocks) {
  const Configuration& config = configuration(name);
  const auto engine = make_decoder(EngineKind::kBoth, config, 1);
  std::uint64_t clocks = 0;
  std::uint64_t checked = 0;
  for (std::uint64_t index = 0; clocks < least_clocks; ++index) {
    Random random(7, index);
    Scenario scenario = make_scenario(config.parameters, random);
    scenario.disturbed = false;
    Player player(*engine, scenario, random, nullptr);
    CAPTURE(name, index, clocks);
    player.play();
    ExpectedLines expectation = expectation_of(scenario, player, config.parameters);
    expectation.erase(kCleanResults);  // the voter may remember the case before
    REQUIRE(difference(expectation, player.driver.seen) == "");
    clocks += player.driver.seen.clocks;
    checked += expectation.empty() ? 0 : player.driver.seen.reads.size();
  }
  fmt::print("{}: {} clocks in lockstep, and {} reads as printed or as the reference decode's\n", name, clocks,
             checked);
  CHECK(checked > 0);
}

TEST_CASE("Cases follow each other with no reset") { soak(GENERATE(from_range(config_names())), 200'000); }

// Together these make 10^9 clocks.
TEST_CASE("The soak of small", "[.soak]") { soak("small", 800'000'000); }
TEST_CASE("The soak of each other configuration", "[.soak]") {
  for (const std::string& name : config_names()) {
    if (name != "small") soak(name, 200'000'000 / (config_names().size() - 1));
  }
}

}  // namespace
}  // namespace eanupc
