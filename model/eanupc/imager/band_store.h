#pragma once

#include <array>
#include <utility>
#include <vector>

#include "eanupc/imager/records.h"

namespace eanupc::imager {

struct Bin {
  int sum = 0;  // of each level times its quarters
  int weight = 0;
};

using Band = std::vector<Bin>;

// Keeps a sum and a weight for each bin of each band, in two pages.
class BandStore {
 public:
  explicit BandStore(const ImagerParameters& parameters) {
    pages_.fill(std::vector<Band>(parameters.bands, Band(parameters.bins)));
  }

  void add(const Hit& hit) {
    Band& band = pages_[hit.page ? 1 : 0][hit.band];
    add_to(band[hit.bin], hit.level, 4 - hit.share);
    add_to(band[hit.bin + 1], hit.level, hit.share);
  }

  // It is left empty.
  Band take(bool page, int index) {
    Band& band = pages_[page ? 1 : 0][index];
    return std::exchange(band, Band(band.size()));
  }

 private:
  static void add_to(Bin& bin, int level, int quarters) {
    constexpr int kFull = 28;  // so a weight has five bits
    if (bin.weight >= kFull) return;
    bin.sum += level * quarters;
    bin.weight += quarters;
  }

  std::array<std::vector<Band>, 2> pages_;
};

}  // namespace eanupc::imager
