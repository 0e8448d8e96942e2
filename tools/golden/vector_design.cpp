#include "golden/vector_design.h"

#include <type_traits>

#include "eanupc/video_port_lists.h"
#include "golden/parameter_names.h"

namespace eanupc {
namespace {

std::vector<std::pair<std::string_view, int>> named_values(const Parameters& parameters) {
  std::vector<std::pair<std::string_view, int>> values;
  values.reserve(kNamedParameters.size());
  for (const NamedParameter& each : kNamedParameters) values.emplace_back(each.name, each.get(parameters));
  return values;
}

template <int kLowWord>
std::uint64_t slice_of_beat(const Video::Outputs& out) {
  const auto beat = beat_of(out.result, out.place);
  return std::uint64_t{beat[kLowWord + 1]} << 32 | beat[kLowWord];
}

}  // namespace

VectorDesign<Decoder> decoder_design(const Configuration& core) {
  const Parameters& parameters = core.parameters;
  return {"eanupc_decoder",
          "clk_i",
          "result_valid_o",
          "result_",
          core.name,
          named_values(parameters),
          input_ports(parameters),
          output_ports(parameters)};
}

VectorDesign<Video> video_design(const Configuration& core, const ImagerParameters& imager) {
  VectorDesign<Video> design{
      "eanupc_video", "aclk", "m_axis_tvalid", "m_axis_tdata", core.name, named_values(core.parameters), {}, {}};
  design.parameters.resize(kVideoParameters);
  for (const auto& [name, value] : kNamedImagerParameters) design.parameters.emplace_back(name, imager.*value);

  design.inputs.push_back({"aresetn", 1, [](const Video::Inputs& in) -> std::uint64_t { return in.reset ? 0 : 1; },
                           [](Video::Inputs& in, std::uint64_t value) { in.reset = value == 0; }});

#define EANUPC_PORT(port, bits, field)                                                           \
  ports.push_back({#port, bits, [](const auto& r) { return static_cast<std::uint64_t>(field); }, \
                   [](auto& r, std::uint64_t value) { (field) = static_cast<std::decay_t<decltype(field)>>(value); }})
  {
    auto& ports = design.inputs;
    EANUPC_VIDEO_INPUTS(r)
  }
  auto& ports = design.outputs;
  EANUPC_VIDEO_OUTPUTS(r)
#undef EANUPC_PORT
  ports.push_back({"m_axis_tdata[255:192]", 64, slice_of_beat<6>, nullptr});
  ports.push_back({"m_axis_tdata[191:128]", 64, slice_of_beat<4>, nullptr});
  ports.push_back({"m_axis_tdata[127:64]", 64, slice_of_beat<2>, nullptr});
  ports.push_back({"m_axis_tdata[63:0]", 64, slice_of_beat<0>, nullptr});
  return design;
}

}  // namespace eanupc
