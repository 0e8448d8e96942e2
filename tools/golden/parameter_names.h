// The parameters of eanupc_decoder and eanupc_video under their names in Verilog.
#pragma once

#include <array>
#include <stdexcept>
#include <string>

#include "eanupc/imager_signals.h"
#include "eanupc/parameters.h"

namespace eanupc {

struct NamedParameter {
  std::string_view name;
  int (*get)(const Parameters&);
  void (*set)(Parameters&, int value);
};

template <auto kField>
constexpr NamedParameter named_parameter(std::string_view name) {
  return {name, [](const Parameters& parameters) { return static_cast<int>(parameters.*kField); },
          [](Parameters& parameters, int value) { parameters.*kField = value; }};
}

inline constexpr std::array kNamedParameters{
    named_parameter<&Parameters::sample_bits>("SAMPLE_BITS"),
    named_parameter<&Parameters::width_bits>("WIDTH_BITS"),
    named_parameter<&Parameters::grading>("GRADING"),
    named_parameter<&Parameters::vote_slots>("VOTE_SLOTS"),
    named_parameter<&Parameters::queue_depth>("QUEUE_DEPTH"),
    named_parameter<&Parameters::joining>("JOINING"),
    named_parameter<&Parameters::matching>("MATCHING"),
    named_parameter<&Parameters::min_sample_clocks>("MIN_SAMPLE_CLOCKS"),
    named_parameter<&Parameters::minimal>("MINIMAL"),
};
// eanupc_video has no use for the last two.
inline constexpr std::size_t kVideoParameters = kNamedParameters.size() - 2;

struct NamedImagerParameter {
  std::string_view name;
  int ImagerParameters::*value;
};

inline constexpr std::array<NamedImagerParameter, 4> kNamedImagerParameters{
    {{"MAX_WIDTH", &ImagerParameters::max_width},
     {"MAX_HEIGHT", &ImagerParameters::max_height},
     {"BANDS", &ImagerParameters::bands},
     {"BINS", &ImagerParameters::bins}}};

// These return false if no parameter has that name. A flag that is not 0 or 1 is thrown as std::invalid_argument.
inline bool set_named(Parameters& parameters, std::string_view name, int value) {
  for (const NamedParameter& each : kNamedParameters) {
    if (each.name != name) continue;
    each.set(parameters, value);
    if (each.get(parameters) != value) throw std::invalid_argument(std::string(name) + " must be 0 or 1");
    return true;
  }
  return false;
}

inline bool set_named(ImagerParameters& parameters, std::string_view name, int value) {
  for (const NamedImagerParameter& each : kNamedImagerParameters) {
    if (each.name != name) continue;
    parameters.*each.value = value;
    return true;
  }
  return false;
}

}  // namespace eanupc
