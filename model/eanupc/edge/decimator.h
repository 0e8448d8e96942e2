#pragma once

#include "eanupc/edge/scale_picker.h"

namespace eanupc {

// Averages an oversampled signal into points.
class Decimator {
 public:
  explicit Decimator(int sample_bits) : extra_bits_(sample_bits - 8) {}

  std::optional<Point> step(bool first, int sample) {
    phase_ = first ? 0 : (phase_ + 1) % 8;
    shelf_ = shelves_.step(first, sample >> extra_bits_);
    const int picked = picker_.step(first, phase_, sample >> extra_bits_, shelf_);
    std::optional<Point> point;
    for (int scale = 0; scale <= ScalePicker::kCoarsest; ++scale) {
      const auto block = blocks_[scale].step(scale, first, phase_, sample);
      if (scale == picked) point = block;
    }
    return point;
  }

  // Of the latest sample. If either flag is set, the sample is a point.
  [[nodiscard]] ShelfExit shelf() const { return shelf_; }

 private:
  int extra_bits_;
  int phase_ = 0;
  ShelfFinder shelves_;
  ShelfExit shelf_;
  ScalePicker picker_;
  std::array<BlockMean, ScalePicker::kCoarsest + 1> blocks_;
};

}  // namespace eanupc
