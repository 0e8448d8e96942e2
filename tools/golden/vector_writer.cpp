#include "golden/vector_writer.h"

#include <fmt/compile.h>

#include <ostream>

#include "eanupc/port_lists.h"
#include "golden/parameter_names.h"

namespace eanupc {

bool is_sample_payload(std::string_view port) {
  bool listed = false;
#define EANUPC_PORT(name, bits, field) listed = listed || port == #name
  EANUPC_SAMPLE_PORTS()
#undef EANUPC_PORT
  return listed && port != "sample_valid_i";
}

VectorWriter::VectorWriter(std::ostream& stream, const Configuration& core)
    : stream_(stream), inputs_(input_ports(core.parameters)), outputs_(output_ports(core.parameters)) {
  stream_ << fmt::format("eanupc-vectors {}\nrelease {}\nconfig {}\n", kVectorFormatVersion, EANUPC_VERSION, core.name);
  for (const NamedParameter& each : kNamedParameters)
    stream_ << fmt::format("parameter {} {}\n", each.name, each.get(core.parameters));
  for (const InputPort& port : inputs_) stream_ << fmt::format("input {} {}\n", port.name, port.bits);
  for (const OutputPort& port : outputs_) stream_ << fmt::format("output {} {}\n", port.name, port.bits);
  stream_ << "cycles\n";
}

void VectorWriter::write(const Decoder::Inputs& in, const Decoder::Outputs& out, bool unknown_payload) {
  row_.clear();
  const auto end = fmt::appender(row_);
  const auto add = [&](std::uint64_t value) { fmt::format_to(end, FMT_COMPILE(" {:x}"), value); };
  fmt::format_to(end, "{}", cycles_++);
  for (const InputPort& port : inputs_) {
    if (unknown_payload && is_sample_payload(port.name)) {
      fmt::format_to(end, " x");
    } else {
      add(port.get(in));
    }
  }
  for (const OutputPort& port : outputs_) add(port.get(out));
  row_.push_back('\n');
  stream_.write(row_.data(), static_cast<std::streamsize>(row_.size()));
}

void VectorWriter::finish() { stream_ << fmt::format("end {}\n", cycles_); }

}  // namespace eanupc
