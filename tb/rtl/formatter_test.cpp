#include "support/catch.h"
#include "support/scans.h"

namespace eanupc {
namespace {

using Messages = std::vector<std::string>;

Messages messages(const std::string& text, bool separate_addon = false) {
  return transmit(*make_formatter(EngineKind::kBoth), {read_of(symbol(text))}, separate_addon);
}

TEST_CASE("Each result is sent with the identifier of annex B") {
  CHECK(messages("9780201379624") == Messages{"]E09780201379624"});
  CHECK(messages("036000291452") == Messages{"]E00036000291452"});
  CHECK(messages("upce:123455") == Messages{"]E00012345000058"});
  CHECK(messages("54490109") == Messages{"]E454490109"});
  CHECK(messages("9780201379624+27") == Messages{"]E3978020137962427"});
  CHECK(messages("9780201379624+86104") == Messages{"]E3978020137962486104"});
}

TEST_CASE("An add-on can be sent as a message of its own") {
  CHECK(messages("9780201379624+27", true) == Messages{"]E09780201379624", "]E127"});
  CHECK(messages("9780201379624+86104", true) == Messages{"]E09780201379624", "]E286104"});
  CHECK(messages("54490109", true) == Messages{"]E454490109"});
}

TEST_CASE("A no-read is accepted and sends nothing") {
  CHECK(transmit(*make_formatter(EngineKind::kBoth), {{true}, true}, false).empty());
}

TEST_CASE("The formatter keeps in lockstep under back-pressure and resets") {
  const auto formatter = make_formatter(EngineKind::kBoth);
  const Symbols symbols = one_of_each();
  Random random(1);
  Formatter::Inputs in;
  bool ready = false;
  int accepted = 0;
  for (int clock = 0; clock < 200'000; ++clock) {
    in.reset = random.chance(0.001);
    in.separate_addon = random.chance(0.5);
    in.byte_ready = random.chance(0.6);
    const bool taken = ready;
    ready = formatter->tick(in).result_ready;
    accepted += taken ? 1 : 0;
    if (taken || !in.result.valid) {
      in.result = {read_of(symbols.at(random.integer(0, 9)))};
      in.result.no_read = random.chance(0.1);
      in.result.valid = random.chance(0.5);
    }
  }
  CHECK(accepted > 1000);
}

}  // namespace
}  // namespace eanupc
