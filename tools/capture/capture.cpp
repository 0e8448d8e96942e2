#include "capture/capture.h"

#include <cstdint>

namespace eanupc {

Capture::Capture(Scans scans, Findings findings) : rows_(std::move(scans)), findings_(std::move(findings)) {
  for (const Scan& row : rows_) scan_ends_.push_back(sample_count() + row.size());
}

Capture::Capture(Series values, std::vector<std::size_t> scan_ends, SampleScale scale, Findings findings)
    : values_(std::move(values)), scan_ends_(std::move(scan_ends)), scale_(scale), findings_(std::move(findings)) {}

void Capture::read(std::size_t scan, const std::function<void(const Scan&)>& take) const {
  if (!values_) return take(rows_[scan]);
  const double span = scale_.white != scale_.black ? scale_.white - scale_.black : 1;
  Scan piece;
  read_unscaled(scan, [&](const std::vector<double>& values) {
    piece.resize(values.size());
    std::transform(values.begin(), values.end(), piece.begin(), [&](double value) {
      return static_cast<std::uint16_t>(std::lround(std::clamp((value - scale_.black) / span, 0.0, 1.0) * kFullScale));
    });
    take(piece);
  });
}

void Capture::read_unscaled(std::size_t scan, const std::function<void(const std::vector<double>&)>& take) const {
  if (!values_) return take({rows_[scan].begin(), rows_[scan].end()});
  std::vector<double> piece;
  for (std::size_t at = start_of(scan); at < scan_ends_[scan]; at += piece.size()) {
    values_->read(at, scan_ends_[scan], piece);
    take(piece);
  }
}

Scans Capture::scans() const {
  if (sample_count() > kMostSamples) {
    throw FileError("has more than the " + std::to_string(kMostSamples / 1'000'000) +
                    " million samples that can be held in memory; see --average");
  }
  Scans all(scan_count());
  for (std::size_t scan = 0; scan < all.size(); ++scan)
    read(scan, [&](const Scan& piece) { all[scan].insert(all[scan].end(), piece.begin(), piece.end()); });
  return all;
}

}  // namespace eanupc
