#include "golden/vector_refresh.h"

#include <algorithm>
#include <functional>
#include <ostream>

#include "common/file_error.h"
#include "golden/parameter_names.h"
#include "golden/vector_reader.h"
#include "golden/vector_writer.h"

namespace eanupc {
namespace {

// A column of the old vectors, and its port among the design's inputs or outputs.
struct PortColumn {
  std::size_t column;
  std::size_t port;
};

template <class Record>
std::vector<PortColumn> columns_of(const std::vector<Port<Record>>& ports, bool inputs, const VectorHeader& header) {
  std::vector<PortColumn> found;
  for (std::size_t index = 0; index < header.columns.size(); ++index) {
    const VectorColumn& column = header.columns[index];
    if (column.is_input != inputs) continue;
    const auto port = std::find_if(ports.begin(), ports.end(), [&](const Port<Record>& each) {
      return each.name == column.port && each.bits == column.bits;
    });
    if (port != ports.end()) {
      found.push_back({index, static_cast<std::size_t>(port - ports.begin())});
    } else if (inputs) {  // an output is written afresh, so a trace port may have changed
      throw FileError(fmt::format("has an input {} of {}, which this release's core lacks", in_quotes(column.port),
                                  counted(column.bits, "bit")));
    }
  }
  return found;
}

// Notes each result once, when it first shows. `Record` is a row of the old vectors, or the model's outputs.
template <class Record>
class ResultLog {
 public:
  using Getter = std::function<std::uint64_t(const Record&)>;

  // `released` says that the clock has taken any result that was showing, or has reset the core.
  void watch(std::uint64_t cycle, bool released, const Record& record) {
    const bool was_waiting = showing_ && !released;
    showing_ = valid(record) != 0;
    if (!showing_ || was_waiting) return;
    std::string text;
    for (const auto& [name, field] : fields) {
      if (field(record) != 0) text += fmt::format("{}{}='h{:x}", text.empty() ? "" : " ", name, field(record));
    }
    results.push_back({cycle, text});
  }

  Getter valid = [](const Record&) { return 0; };
  std::vector<std::pair<std::string_view, Getter>> fields;
  std::vector<OfferedResult> results;

 private:
  bool showing_ = false;
};

template <class Model>
Refreshed replay(VectorReader& reader, Model model, const VectorDesign<Model>& design, std::ostream& vectors,
                 std::ostream& bench) {
  // Only fields that the old vectors have can differ from them.
  ResultLog<VectorRow> before;
  ResultLog<typename Model::Outputs> after;
  for (const PortColumn& each : columns_of(design.outputs, false, reader.header())) {
    const auto& port = design.outputs[each.port];
    const auto from_row = [column = each.column](const VectorRow& row) { return row[column].value_or(0); };
    if (port.name == design.result_valid) {
      before.valid = from_row;
      after.valid = port.get;
    } else if (starts_with(port.name, design.result_fields)) {
      before.fields.emplace_back(port.name, from_row);
      after.fields.emplace_back(port.name, port.get);
    }
  }

  const std::vector<PortColumn> stimulus = columns_of(design.inputs, true, reader.header());
  VectorWriter<Model> writer(vectors, design);
  typename Model::Inputs in;  // an input with no column keeps its usual value
  std::vector<bool> unknown(design.inputs.size());
  for (VectorRow row; reader.next(row);) {
    for (const PortColumn& each : stimulus) {
      unknown[each.port] = !row[each.column];
      design.inputs[each.port].set(in, row[each.column].value_or(0));
    }
    model.tick(in);
    before.watch(writer.cycles(), in.result_ready || in.reset, row);
    after.watch(writer.cycles(), in.result_ready || in.reset, model.out());
    writer.write(in, model.out(), unknown);
  }
  writer.finish();
  bench << vector_bench(design);
  return {reader.header().release, writer.cycles(), changes_between(before.results, after.results)};
}

}  // namespace

Refreshed refresh_vectors(std::istream& old_vectors, std::ostream& vectors, std::ostream& bench) try {
  VectorReader reader(old_vectors);
  const VectorHeader& header = reader.header();
  const bool is_video = header.module == "eanupc_video";
  if (!is_video && header.module != "eanupc_decoder")
    throw FileError(fmt::format("is for {}, which this release has no model of", in_quotes(header.module)));
  if (header.config.empty()) throw FileError("does not name its configuration");

  Configuration core = configuration(header.config);
  ImagerParameters imager;
  for (const auto& [name, value] : header.parameters) {
    if (!set_named(core.parameters, name, value) && !(is_video && set_named(imager, name, value)))
      throw FileError(fmt::format("has a parameter {}, which this release's core lacks", in_quotes(name)));
  }
  if (is_video) return replay(reader, Video(core.parameters, imager), video_design(core, imager), vectors, bench);
  return replay(reader, Decoder(core.parameters), decoder_design(core), vectors, bench);
} catch (const std::invalid_argument& error) {
  throw FileError(fmt::format("is for a core that this release cannot build: {}", error.what()));
}

}  // namespace eanupc
