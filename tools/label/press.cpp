#include "label/press.h"

#include <fmt/format.h>

#include <cmath>
#include <stdexcept>

#include "eanupc/symbology/dimensions.h"

namespace eanupc {
namespace {

constexpr double kRoundingError = 1e-6;

double dots_in_module(double module, double dots_per_mm) {
  const double dots = std::floor(module * dots_per_mm + kRoundingError);
  if (dots >= 1) return dots / dots_per_mm < kLeastMagnification * kNominalModuleMm - kRoundingError ? dots + 1 : dots;
  const double needed = std::ceil(100 / dots_per_mm / kNominalModuleMm) / 100;
  throw std::invalid_argument(fmt::format(
      "the printer is too coarse: a dot of {:.3f} mm is wider than a module of {:.3f} mm; it needs {:.0f} dpi ({:.1f} "
      "dots/mm) or more{}",
      1 / dots_per_mm, module, std::ceil(25.4 / module), std::ceil(10 / module) / 10,
      needed <= kMostMagnification ? fmt::format(", or a magnification of {:.2f} or more", needed) : ""));
}

}  // namespace

Press::Press(double magnification, std::optional<double> resolution, double least_reduction)
    : dots_per_mm(resolution), module(kNominalModuleMm * magnification), bar_reduction(least_reduction) {
  if (dots_per_mm) {
    module = dots_in_module(module, *dots_per_mm) / *dots_per_mm;
    bar_reduction = std::ceil(least_reduction * *dots_per_mm - kRoundingError) / *dots_per_mm;
  }
  twin_change = to_nearest_dot(module / 13);
  const double most = module - twin_change - (dots_per_mm ? 1 / *dots_per_mm : module / 13);
  if (std::abs(bar_reduction) > most + kRoundingError) {
    throw std::invalid_argument(
        fmt::format("a bar reduction of {:g} mm leaves nothing of the narrow {}; at this size{} the most is {:g} mm",
                    least_reduction, bar_reduction > 0 ? "bars" : "spaces", dots_per_mm ? " and resolution" : "",
                    std::floor(1000 * most + kRoundingError) / 1000));
  }
}

double Press::magnification() const { return module / kNominalModuleMm; }

double Press::to_nearest_dot(double length) const {
  return dots_per_mm ? std::round(length * *dots_per_mm) / *dots_per_mm : length;
}

}  // namespace eanupc
