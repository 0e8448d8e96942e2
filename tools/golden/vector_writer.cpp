#include "golden/vector_writer.h"

#include <fmt/compile.h>

#include <ostream>

#include "eanupc/port_lists.h"

namespace eanupc {

bool is_sample_payload(std::string_view port) {
  bool listed = false;
#define EANUPC_PORT(name, bits, field) listed = listed || port == #name
  EANUPC_SAMPLE_PORTS()
#undef EANUPC_PORT
  return listed && port != "sample_valid_i";
}

template <class Model>
VectorWriter<Model>::VectorWriter(std::ostream& stream, VectorDesign<Model> design)
    : stream_(stream), design_(std::move(design)) {
  stream_ << fmt::format("eanupc-vectors {}\nrelease {}\nconfig {}\n", kVectorFormatVersion, EANUPC_VERSION,
                         design_.config);
  stream_ << fmt::format("module {}\n", design_.module);
  for (const auto& [name, value] : design_.parameters) stream_ << fmt::format("parameter {} {}\n", name, value);
  for (const auto& port : design_.inputs) stream_ << fmt::format("input {} {}\n", port.name, port.bits);
  for (const auto& port : design_.outputs) stream_ << fmt::format("output {} {}\n", port.name, port.bits);
  stream_ << "cycles\n";
}

template <class Model>
void VectorWriter<Model>::write(const typename Model::Inputs& in, const typename Model::Outputs& out,
                                const std::vector<bool>& unknown) {
  row_.clear();
  const auto end = fmt::appender(row_);
  const auto add = [&](std::uint64_t value) { fmt::format_to(end, FMT_COMPILE(" {:x}"), value); };
  fmt::format_to(end, "{}", cycles_++);
  for (std::size_t input = 0; input < design_.inputs.size(); ++input) {
    if (!unknown.empty() && unknown[input]) {
      fmt::format_to(end, " x");
    } else {
      add(design_.inputs[input].get(in));
    }
  }
  for (const auto& port : design_.outputs) add(port.get(out));
  row_.push_back('\n');
  stream_.write(row_.data(), static_cast<std::streamsize>(row_.size()));
}

template <class Model>
void VectorWriter<Model>::finish() {
  stream_ << fmt::format("end {}\n", cycles_);
}

template class VectorWriter<Decoder>;
template class VectorWriter<Video>;

}  // namespace eanupc
