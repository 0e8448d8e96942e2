#include "eanupc/ports.h"
#include "regress/stored_case.h"
#include "support/catch.h"
#include "support/property.h"

namespace eanupc {
namespace {

TEST_CASE("Any inputs come back from a stored case") {
  CHECK(holds([] {
    const Configuration& config = configurations().at(drawn(0, static_cast<int>(configurations().size())));
    StoredCase stored{config, *rc::gen::arbitrary<std::uint64_t>(), {}, {}};
    const std::vector<InputPort> ports = input_ports(stored.configuration.parameters);
    Decoder::Inputs in;
    for (int changes = drawn(0, 30); changes > 0; --changes) {
      const InputPort& port = ports.at(drawn(0, static_cast<int>(ports.size())));
      port.set(in, drawn(0, 1 << port.bits));
      stored.clocks.insert(stored.clocks.end(), drawn(1, 4), in);
    }
    const StoredCase again = parse_stored_case(to_json(stored, "\"\\\n"));
    RC_ASSERT(again.state_seed == stored.state_seed && again.clocks.size() == stored.clocks.size());
    for (std::size_t clock = 0; clock < stored.clocks.size(); ++clock) {
      for (const InputPort& port : ports) RC_ASSERT(port.get(again.clocks[clock]) == port.get(stored.clocks[clock]));
    }
  }));
}

TEST_CASE("Any message stays text in a JUnit report") {
  CHECK(holds([] {
    const auto fault = *rc::gen::container<std::string>(rc::gen::elementOf(std::string("<>&\"' ]!-;a\n\t")));
    RegressionReport report{{1, 4, 0, ""}, {}, {{"configurations", {{"small", 4}}}}, 0, 0, {}};
    report.add({0, {fault, true}});
    RC_ASSERT(parse_junit(to_junit(report)).failures.at(0).verdict.fault == fault);
  }));
}

}  // namespace
}  // namespace eanupc
