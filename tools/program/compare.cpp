#include <algorithm>
#include <ostream>

#include "common/file_error.h"
#include "dump/ila_reader.h"
#include "golden/compare_trace.h"
#include "program/assignments.h"
#include "program/commands.h"
#include "program/core_options.h"

namespace eanupc {
namespace {

struct CompareOptions {
  std::string file;
  std::string config = "full";
  Assignments parameters;
  Assignments ties;
  TraceOptions trace;
};

// Its bits, or 0.
template <class Ports>
int port_named(const Ports& ports, const std::string& name) {
  const auto found = std::find_if(ports.begin(), ports.end(), [&](const auto& port) { return port.name == name; });
  return found == ports.end() ? 0 : found->bits;
}

// The usual configuration comes first, and one that cannot have the given parameters is left out.
std::vector<Configuration> possible_cores(const CompareOptions& options) {
  std::vector<Configuration> cores;
  for (const Configuration& each : configurations()) {
    try {
      const Configuration core = customised(std::string(each.name), options.parameters);
      cores.insert(each.name == options.config ? cores.begin() : cores.end(), core);
    } catch (const UsageError&) {
      continue;
    }
  }
  return cores;
}

void complete(const Command& command, CompareOptions& options) {
  TraceOptions& trace = options.trace;
  std::vector<Configuration> cores = command.has("--config") ? std::vector<Configuration>() : possible_cores(options);
  if (cores.empty()) cores.push_back(customised(options.config, options.parameters));
  trace.core = cores.front();
  trace.other_cores.assign(cores.begin() + 1, cores.end());
  const std::vector<InputPort> inputs = input_ports(trace.core.parameters);
  const std::vector<OutputPort> outputs = output_ports(trace.core.parameters);
  for (const auto& [port, signal] : trace.signals) {
    if (port != kClockPort && port_named(inputs, port) == 0 && port_named(outputs, port) == 0)
      throw UsageError("--map: the core has no port " + port);
  }
  for (const auto& [port, value] : options.ties) {
    const int bits = port_named(inputs, port);
    if (bits == 0) throw UsageError("--tie: the core has no input " + port + " that can be tied");
    if (trace.signals.count(port) != 0) throw UsageError(port + " has both --map and --tie");
    trace.ties[port] = Command::number_of("--tie " + port, value, std::uint64_t{0}, mask_of(bits));
  }
}

ExitStatus compare(const CompareOptions& options, const Console& console) {
  const TraceVerdict verdict = about_file(options.file, [&] {
    return options.file == "-" ? compare_trace(console.in, options.trace) : compare_trace(options.file, options.trace);
  });
  (verdict.agrees ? console.out : console.err << "eanupc: ") << options.file << ": " << verdict.text;
  return verdict.agrees ? kExitGood : kExitMismatch;
}

}  // namespace

void add_compare(Command& program) {
  Command& command = program.subcommand("compare", "Check a trace of the core's ports against the model");
  auto& options = command.keep<CompareOptions>();
  TraceOptions& trace = options.trace;
  command.text("TRACE", options.file, "A VCD, an FST, or the CSV of a Vivado ILA; - is standard input").required();
  add_config(command, options.config, "The core's configuration; without this, any other that matches is taken too");
  add_parameters(command, options.parameters);
  command.text("--scope", trace.scope, "The path of the core, or its last levels; by default it is looked for")
      .type_name("PATH");
  add_assignments(command, "--map", "PORT=SIGNAL", trace.signals, "The signal of a port, as name, ~name or name[12:1]");
  add_assignments(command, "--tie", "PORT=N", options.ties, "Hold an input at this value");
  command.flag("--assume-reset", trace.assume_reset, "The core has had no sample between its reset and the trace");
  command
      .choice("--edge-inputs", trace.new_inputs_on_edge, std::map<std::string, bool>{{"old", false}, {"new", true}},
              "Which value the core took of an input that changes on the clock edge")
      .default_text("old");
  std::map<std::string, std::string> radixes;
  for (const Radix& radix : kRadixes) radixes.emplace(radix.name, radix.name);
  command.choice("--radix", trace.radix, radixes, "For an ILA export with no row of radixes");
  command.footer(
      "It replays the inputs through the model, and names the first cycle and output that differ.\n\n"
      "Examples:\n"
      "  eanupc compare run.vcd\n"
      "  eanupc compare run.fst --config small --scope tb.left\n"
      "  eanupc compare iladata.csv --map 'rst_i=~aresetn' --tie confirm_reads_i=2");
  command.on_run([&](const Console& console) {
    complete(command, options);
    return compare(options, console);
  });
}

}  // namespace eanupc
