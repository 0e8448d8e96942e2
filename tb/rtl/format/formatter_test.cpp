#include "support/catch.h"
#include "support/scans.h"

namespace eanupc {
namespace {

using Messages = std::vector<std::string>;

Messages messages(const std::string& text, const Format& format = {}) {
  return transmit(*make_formatter(EngineKind::kBoth), {read_of(symbol(text))}, format);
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
  Format separate;
  separate.separate_addon = true;
  CHECK(messages("9780201379624+27", separate) == Messages{"]E09780201379624", "]E127"});
  CHECK(messages("9780201379624+86104", separate) == Messages{"]E09780201379624", "]E286104"});
  CHECK(messages("54490109", separate) == Messages{"]E454490109"});
}

TEST_CASE("Each option of the format changes its own part of the message") {
  Format format;
  format.identifier = false;
  CHECK(messages("036000291452+27", format) == Messages{"003600029145227"});
  format.upca_12 = format.ean8_padded = true;
  CHECK(messages("036000291452", format) == Messages{"036000291452"});
  CHECK(messages("upce:123455", format) == Messages{"012345000058"});
  CHECK(messages("9780201379624", format) == Messages{"9780201379624"});
  CHECK(messages("54490109", format) == Messages{"0000054490109"});
  format.check_digit = false;
  CHECK(messages("9780201379624+27", format) == Messages{"97802013796227"});
  format.separate_addon = true;
  format.line_ending = LineEnding::kCrLf;
  CHECK(messages("9780201379624+27", format) == Messages{"978020137962\r\n", "27\r\n"});
  format.line_ending = LineEnding::kLf;
  CHECK(messages("036000291452", format) == Messages{"03600029145\n"});
}

TEST_CASE("A short UPC-E is sent as it is printed") {
  Format format;
  format.identifier = false;
  format.upce_short = true;
  const std::string printed = GENERATE("03456703", "09847531", "04567840", "01234558", "11234555");
  CHECK(messages("upce:" + printed, format) == Messages{printed});
}

TEST_CASE("A no-read is accepted and sends nothing") {
  CHECK(transmit(*make_formatter(EngineKind::kBoth), {{true}, true}, {}).empty());
}

TEST_CASE("The formatter keeps in lockstep under back-pressure and resets") {
  const auto formatter = make_formatter(EngineKind::kBoth);
  Random random(1);
  Formatter::Inputs in;
  bool ready = false;
  int accepted = 0;
  for (int clock = 0; clock < 200'000; ++clock) {
    in.reset = random.chance(0.001);
    for (bool* flag : {&in.format.identifier, &in.format.check_digit, &in.format.upca_12, &in.format.upce_short,
                       &in.format.ean8_padded, &in.format.separate_addon}) {
      *flag = random.chance(0.5);
    }
    in.format.line_ending = static_cast<LineEnding>(random.integer(0, 3));
    in.byte_ready = random.chance(0.6);
    const bool taken = ready;
    ready = formatter->tick(in).result_ready;
    accepted += taken ? 1 : 0;
    if (taken || !in.result.valid) {
      const SymbolType type = kSymbolTypes.at(random.integer(0, 3));
      const int addon_digits = std::array{0, 2, 5}.at(random.integer(0, 2));
      in.result = {read_of(random_symbol(type, addon_digits, random))};
      in.result.no_read = random.chance(0.1);
      in.result.valid = random.chance(0.5);
    }
  }
  CHECK(accepted > 1000);
}

}  // namespace
}  // namespace eanupc
