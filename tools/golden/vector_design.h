#pragma once

#include <string_view>
#include <utility>
#include <vector>

#include "eanupc/ports.h"
#include "eanupc/video.h"

namespace eanupc {

// A module that vectors are written for. Its outputs may lack `set`.
template <class Model>
struct VectorDesign {
  std::string_view module;
  std::string_view clock;
  std::string_view result_valid;
  std::string_view result_fields;  // how the names of their ports start
  std::string_view config;
  std::vector<std::pair<std::string_view, int>> parameters;
  std::vector<Port<typename Model::Inputs>> inputs;
  std::vector<Port<typename Model::Outputs>> outputs;
};

VectorDesign<Decoder> decoder_design(const Configuration& core);
VectorDesign<Video> video_design(const Configuration& core, const ImagerParameters& imager);

}  // namespace eanupc
