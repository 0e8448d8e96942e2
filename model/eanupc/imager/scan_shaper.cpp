#include "eanupc/imager/scan_shaper.h"

#include <algorithm>

namespace eanupc::imager {
namespace {

// Levels are in quarters of a grey level.
constexpr int kWhite = 1023;
constexpr int kMidGrey = 512;

// The mean level of the three bins that end on `last`, with weights of 1, 2, 1 on top of their own, or if sharp 1,
// 6, 1. Where a pixel has two bins, that fills the bins that none has hit. Bins before `first` count as empty.
std::optional<int> mean_level(const Band& band, int first, int last, bool sharp) {
  const int times_middle = sharp ? 6 : 2;
  Bin total;
  for (int bin = std::max(first, last - 2); bin <= last; ++bin) {
    const int times = bin == last - 1 ? times_middle : 1;
    total.sum += times * band[bin].sum;
    total.weight += times * band[bin].weight;
  }
  if (total.weight == 0) return std::nullopt;
  return 4 * total.sum / total.weight;
}

}  // namespace

ShapedScan scan_of(const Band& band, bool sharp) {
  const int bins = static_cast<int>(band.size());
  int darkest = kWhite;
  int lightest = 0;
  for (int bin = middle_from(bins); bin < middle_to(bins); ++bin) {
    const std::optional<int> level = mean_level(band, middle_from(bins), bin, sharp);
    darkest = std::min(darkest, level.value_or(kWhite));
    lightest = std::max(lightest, level.value_or(0));
  }
  ShapedScan scan(bins, Level{0});
  if (lightest < darkest) return scan;

  const int swing = (lightest - darkest) / 4;  // in grey levels
  const int gain = swing < 16 ? 8 : swing < 32 ? 4 : swing < 64 ? 2 : 1;
  const int pivot = gain == 1 ? kMidGrey : (darkest + lightest) / 2;
  for (int bin = 0; bin < bins; ++bin) {
    scan[bin].reset();
    if (const std::optional<int> level = mean_level(band, 0, bin, sharp))
      scan[bin] = static_cast<Level>(4 * std::clamp((*level - pivot) * gain + kMidGrey, 0, kWhite));
  }
  return scan;
}

}  // namespace eanupc::imager
