// A scan's reflectance, and its division into elements.
#pragma once

#include <vector>

#include "eanupc/symbology/reference_decode.h"

namespace eanupc {

// Fractions. Sample n covers the places from n to n + 1.
using Profile = std::vector<double>;

// Over the samples from `first` to `last`; 0 if either is flat.
double correlation(const Profile& a, const Profile& b, double first, double last);

struct ProfileElement {
  bool bar;
  double start;
  double end;
  std::size_t extreme;  // the sample of a space's peak or a bar's valley

  [[nodiscard]] double width() const { return end - start; }
};
using ProfileElements = std::vector<ProfileElement>;

// In both of these an edge lies half-way between the extremes on either side. This one is the standard's.
ProfileElements split_at_threshold(const Profile& profile, double threshold);
// Each peak and valley that stands out by `swing` is an element, so uneven light does not matter.
ProfileElements split_at_turns(const Profile& profile, double swing);

// A width in the whole numbers that the reference decode takes.
std::int64_t in_fine_units(double width);

// The reference decode, with little or no need of quiet zones. No symbol that is part of a longer one is given.
std::vector<ReferenceRead> decode_elements(const ProfileElements& elements);

}  // namespace eanupc
