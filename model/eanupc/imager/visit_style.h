#pragma once

#include <array>

#include "eanupc/imager/records.h"

namespace eanupc::imager {

struct VisitStyle {
  int fade;   // how much weaker than its seed a tile of the region may be
  bool near;  // the region keeps near its seed
  std::int8_t tilt;
  std::uint8_t thickness;
  bool whole_frame;
};

// A region's first visit has the style that suits most labels. Later visits take the others in turn, for labels that
// are creased, slanted, faint or crowded.
class VisitStyles {
 public:
  const VisitStyle& choose(bool first_visit) { return kStyles[first_visit ? 0 : turn_++ % kStyles.size()]; }

 private:
  enum : std::uint8_t { kTo70Percent = 4, kTo45Percent = 9, kTo30Percent = 14 };
  enum : std::uint8_t { kHigh2, kHigh4, kHigh8 };  // pixels
  static constexpr bool kNear = true;
  static constexpr bool kAnywhere = false;
  static constexpr bool kUsual = false;
  static constexpr bool kFrame = true;
  static constexpr std::array<VisitStyle, 8> kStyles{{
      {kTo45Percent, kAnywhere, 0, kHigh4, kUsual},
      {kTo45Percent, kNear, 0, kHigh2, kUsual},
      {kTo70Percent, kAnywhere, 0, kHigh8, kFrame},
      {kTo30Percent, kAnywhere, 18, kHigh4, kUsual},
      {kTo45Percent, kAnywhere, -18, kHigh2, kUsual},
      {kTo45Percent, kNear, 7, kHigh4, kUsual},
      {kTo70Percent, kAnywhere, -7, kHigh2, kUsual},
      {kTo30Percent, kNear, 0, kHigh8, kUsual},
  }};

  std::size_t turn_ = 1;
};

}  // namespace eanupc::imager
