#include "golden/checker.h"

#include "golden/vector_writer.h"

namespace eanupc {

Checker::Checker(const PortMap& map, const TraceOptions& options)
    : map_(map), model_(options.core.parameters), known_(options.assume_reset) {}

std::optional<std::string_view> Checker::clock(const std::vector<Logic>& values) {
  ++cycles_.edges;
  Decoder::Inputs in;
  std::vector<std::string_view> unknown;
  for (const auto& [port, source] : map_.inputs) {
    const Logic value = source.value(values);
    port.set(in, value.ones);
    if (value.unknown != 0) unknown.push_back(port.name);
  }
  known_ = known_ || in.reset;
  if (!known_) return std::nullopt;

  const bool offered = model_.out().result.valid;
  for (const std::string_view port : unknown) {
    const bool idle = port == "result_ready_i" ? !offered : !in.sample.valid && is_sample_payload(port);
    if (!in.reset && !idle) return port;
  }
  model_.tick(in);
  if (model_.out().result.valid && !offered) ++cycles_.results;
  took_sample_ = in.sample.valid && !in.reset;
  unchecked_ = true;
  return std::nullopt;
}

std::vector<Difference> Checker::check(const std::vector<Logic>& values) {
  std::vector<Difference> differences;
  if (!std::exchange(unchecked_, false)) return differences;
  for (const auto& [port, source] : map_.outputs) {
    const Logic traced = source.value(values);
    const std::uint64_t modelled = port.get(model_.out()) & source.mask;
    if (traced.unknown != 0 || traced.ones != modelled) differences.push_back({port.name, port.bits, traced, modelled});
    cycles_.any_output_set = cycles_.any_output_set || modelled != 0;
  }
  if (cycles_.compared++ == 0) cycles_.first = cycles_.edges - 1;
  if (took_sample_) ++cycles_.samples;
  return differences;
}

}  // namespace eanupc
