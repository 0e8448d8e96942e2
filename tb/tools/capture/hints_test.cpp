#include "eanupc/symbology/encoder.h"
#include "saving.h"

namespace eanupc {
namespace {

// Checks that nothing is read, and returns what is said of it.
std::string advice_on(const std::string& file) {
  const Run result = run({"decode", "-"}, file);
  CHECK(result.status == kExitNothingRead);
  return result.err;
}

TEST_CASE("Time stamps that come in bursts are named, and the advice reads the file") {
  const std::string file = "time,adc\n" + rows([](const Reading& r) {
                             const int block = r.index / 32;
                             return fmt::format("{:.6f},{}\n", 0.016 * block + 2e-5 * (r.index % 32), r.counts);
                           });
  CHECK_THAT(advice_on(file), has("time stamps come in bursts") && has("--time-column none"));
  expect_read(file, {"--time-column", "none"});
}

TEST_CASE("A CCD's reset pulses are named, and the advice reads the file") {
  const int period = GENERATE(6, 11);
  const std::string file = rows([&](const Reading& r) {
    std::string pixel = "3.0\n3.3\n3.0\n";
    for (int sample = 3; sample < period; ++sample) pixel += fmt::format("{:.2f}\n", 2.9 - r.volts / 2);
    return pixel;
  });
  CHECK_THAT(advice_on(file), has("reset pulses") && has(fmt::format("--average {},", period)));
  expect_read(file, {"--average", std::to_string(period)});
}

TEST_CASE("A signal that has been differentiated is named") {
  double mean = sweep(24, 0)[0] >> 4;
  const auto through_capacitor = [&](const Reading& r) {
    mean += (r.counts - mean) / 8;
    return fmt::format("{:.0f}\n", r.counts - mean);
  };
  CHECK_THAT(advice_on(rows(through_capacitor, sweep(24, 0))), has("differentiated") && has("DC coupling"));
}

TEST_CASE("A quiet zone that the picture's edge cuts off is named, and the advice reads the file") {
  Scan row;
  for (const int modules : encode(symbol(kNumber)))
    row.insert(row.end(), 3 * modules, row.empty() || row.back() != 0 ? 0 : kFullScale);
  const std::string file = encode_capture(Scans(8, row), "a.png");
  CHECK_THAT(advice_on(file), has("picture's edge") && has("--reduced-quiet"));
  expect_read(file, {"--reduced-quiet"});
}

TEST_CASE("Noise, and a symbol that is only damaged, get no such advice") {
  Random random(1);
  Scan damaged = sweep();
  std::fill_n(damaged.begin() + 300, 40, 0);
  for (const std::string& file :
       {rows([&](const Reading&) { return fmt::format("{:.3f}\n", random.uniform(0, 1) + random.uniform(0, 1)); }),
        rows("{c}\n", damaged)}) {
    const std::string advice = advice_on(file);
    CHECK(std::count(advice.begin(), advice.end(), '\n') == 1);
  }
}

}  // namespace
}  // namespace eanupc
