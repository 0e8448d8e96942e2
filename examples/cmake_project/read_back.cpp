// Encodes a number, sweeps it past the model three times, and prints what comes out.
#include <iostream>
#include <vector>

#include "eanupc/decoder.h"
#include "eanupc/symbology/encoder.h"

int main() {
  constexpr int kSamplesInModule = 4;
  constexpr int kQuietZone = 12;
  std::vector<int> widths = eanupc::encode(eanupc::parse_symbol("9780201379624+51495"));
  widths.insert(widths.begin(), kQuietZone);
  widths.push_back(kQuietZone);

  eanupc::Decoder core(eanupc::configuration("small").parameters);
  const auto tick = [&](const eanupc::Sample& sample) {
    eanupc::Decoder::Inputs pins;
    pins.sample = sample;
    core.tick(pins);
    const eanupc::Result& result = core.out().result;
    if (result.valid && !result.no_read) std::cout << to_string(symbol_of(result)) << '\n';
  };

  for (int scan = 0; scan < 3; ++scan) {
    eanupc::Level light = 1;
    for (const int width : widths) {
      for (int sample = 0; sample < width * kSamplesInModule; ++sample) tick({true, light});
      light ^= 1U;
    }
    tick({true, 1, /*end_of_scan=*/true, /*end_of_presentation=*/scan == 2});
  }
  for (int clock = 0; clock < 500; ++clock) tick({});
}
