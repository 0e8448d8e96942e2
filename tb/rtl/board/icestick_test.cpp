#include "board/rig.h"
#include "support/catch.h"

namespace eanupc {
namespace {

// At 3 million samples a second, this gives a module 15 samples or more.
constexpr Nanoseconds kSweep = kMillisecond;

TEST_CASE("The iCEstick sends each kind of symbol as annex B says") {
  const auto [printed, line] = GENERATE(table<Symbol, std::string>({
      {symbol("9780201379624+51495"), "]E3978020137962451495"},
      {symbol("036000291452+27"), "]E3003600029145227"},
      {symbol("4006381333931"), "]E04006381333931"},
      {symbol("54490109"), "]E454490109"},
      {parse_symbol("123455", SymbolType::kUpcE), "]E00012345000058"},
  }));
  Rig<Icestick> rig;
  rig.run(kSweep);
  CHECK_FALSE(rig.read_led());
  rig.aim_laser({printed});
  CHECK(rig.read_line(14 * kSweep) == line + "\r\n");
  CHECK(rig.read_led());
  CHECK(rig.read_line(12 * kSweep).empty());
  CHECK_FALSE(rig.read_led());
}

TEST_CASE("The iCEstick sends one number after another, and the same one again after it has been away") {
  Rig<Icestick> rig;
  rig.aim_laser({symbol("9780201379624+51495")});
  CHECK(rig.read_line(14 * kSweep) == "]E3978020137962451495\r\n");

  // Too few sweeps to rule out an add-on, so this waits for the timeout.
  rig.aim_laser({symbol("4006381333931")});
  rig.run(9 * kSweep);
  rig.laser.field.clear();
  CHECK(rig.read_line(95 * kMillisecond).empty());
  CHECK(rig.read_line(10 * kMillisecond) == "]E04006381333931\r\n");

  rig.aim_laser({symbol("4006381333931")});
  CHECK(rig.read_line(14 * kSweep).empty());
  rig.laser.field.clear();
  CHECK(rig.read_line(630 * kMillisecond).empty());
  rig.aim_laser({symbol("4006381333931")});
  CHECK(rig.read_line(14 * kSweep) == "]E04006381333931\r\n");
}

}  // namespace
}  // namespace eanupc
