// The parameters of eanupc_decoder and eanupc_video under their names in Verilog.
#pragma once

#include <array>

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
    named_parameter<&Parameters::sample_bits>("SAMPLE_BITS"), named_parameter<&Parameters::width_bits>("WIDTH_BITS"),
    named_parameter<&Parameters::grading>("GRADING"),         named_parameter<&Parameters::vote_slots>("VOTE_SLOTS"),
    named_parameter<&Parameters::queue_depth>("QUEUE_DEPTH"), named_parameter<&Parameters::joining>("JOINING"),
    named_parameter<&Parameters::matching>("MATCHING"),
};

struct NamedImagerParameter {
  std::string_view name;
  int ImagerParameters::*value;
};

inline constexpr std::array<NamedImagerParameter, 4> kNamedImagerParameters{
    {{"MAX_WIDTH", &ImagerParameters::max_width},
     {"MAX_HEIGHT", &ImagerParameters::max_height},
     {"BANDS", &ImagerParameters::bands},
     {"BINS", &ImagerParameters::bins}}};

}  // namespace eanupc
