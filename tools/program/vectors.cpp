#include <algorithm>
#include <filesystem>

#include "common/draft.h"
#include "golden/vector_writer.h"
#include "program/assignments.h"
#include "program/commands.h"
#include "program/core_options.h"
#include "program/files.h"

namespace eanupc {
namespace {

namespace fs = std::filesystem;

struct VectorOptions {
  DecodeOptions decode;
  Assignments parameters;
  std::string folder;
  int idle = 0;
};

// The model, with each of its clocks written down.
class Recorder final : public Engine<Decoder> {
 public:
  Recorder(const Parameters& parameters, VectorWriter& writer) : model_(parameters), writer_(writer) {}

  const Decoder::Outputs& tick(const Decoder::Inputs& in) override {
    model_.tick(in);
    writer_.write(in, model_.out(), unknown_payload);
    return model_.out();
  }

  bool unknown_payload = false;

 private:
  Decoder model_;
  VectorWriter& writer_;
};

// Takes the clocks that decode would give, and adds a reset before them and idle clocks between.
class Stimulus final : public Engine<Decoder> {
 public:
  Stimulus(Recorder& recorder, int spare_bits, int idle)
      : recorder_(recorder), driver_(recorder, {}), spare_bits_(spare_bits), idle_(idle) {}

  const Decoder::Outputs& tick(const Decoder::Inputs& in) override {
    driver_.pins = in;
    if (driver_.seen.clocks == 0) {
      driver_.pins.reset = true;
      driver_.tick({});
      driver_.pins.reset = false;
    }
    Sample sample = in.sample;
    sample.level >>= spare_bits_;
    const Decoder::Outputs& out = driver_.tick(sample);
    recorder_.unknown_payload = true;
    if (sample.valid) driver_.idle(idle_);
    recorder_.unknown_payload = false;
    return out;
  }

  // The caller misses what comes out on idle clocks.
  [[nodiscard]] const Observations& seen() const { return driver_.seen; }

 private:
  Recorder& recorder_;
  Driver driver_;
  int spare_bits_;
  int idle_;
};

// Files are converted for a named configuration. This one's samples need only be cut to the core's.
const Configuration& feeding(const Configuration& core) {
  const auto suits = [&](const Configuration& each) {
    return each.parameters.is_binary() == core.parameters.is_binary() &&
           each.parameters.matching == core.parameters.matching &&
           each.parameters.sample_bits >= core.parameters.sample_bits;
  };
  return *std::find_if(configurations().begin(), configurations().end(), suits);
}

ExitStatus record(const VectorOptions& options, const Configuration& core, VectorWriter& writer,
                  const Console& console) {
  DecodeOptions decode = options.decode;
  const Configuration& fed = feeding(core);
  decode.config = fed.name;
  decode.serial = true;
  Recorder recorder(core.parameters, writer);
  const auto present = [&](const Capture& capture, Progress& progress, std::string_view label) {
    Stimulus stimulus(recorder, fed.parameters.sample_bits - core.parameters.sample_bits, options.idle);
    feed_file(capture, stimulus, decode, progress, label);
    return stimulus.seen();
  };
  return present_files(decode, {core.parameters.grading, present}, console);
}

ExitStatus write_vectors(const VectorOptions& options, const Console& console) {
  const Configuration core = customised(options.decode.config, options.parameters);
  const fs::path folder = options.folder;
  for (const std::string& file : options.decode.files) {
    if (std::error_code absent; fs::equivalent(file, folder / kVectorFileName, absent))
      throw UsageError(file + " would be replaced by the vectors; give another folder to -o");
  }
  return about_file(options.folder, [&] {
    std::error_code error;
    fs::create_directories(folder, error);
    if (error) throw FileError("cannot be written: " + error.message());
    Draft vectors(folder / kVectorFileName);
    Draft bench(folder / kVectorBenchName);
    VectorWriter writer(vectors.stream(), core);
    // Vectors from which nothing is read are as good a test as any.
    if (const ExitStatus status = record(options, core, writer, console); status > kExitNothingRead) return status;
    writer.finish();
    bench.stream() << vector_bench(core);
    vectors.flush();
    bench.flush();
    vectors.publish();
    bench.publish();
    console.err << fmt::format("eanupc: wrote {} cycles to {}, and the bench {}\n", writer.cycles(),
                               (folder / kVectorFileName).string(), (folder / kVectorBenchName).string());
    return kExitGood;
  });
}

}  // namespace

void add_vectors(Command& program) {
  Command& command =
      program.subcommand("vectors", "Write test vectors, and a Verilog bench that checks a core on them");
  auto& options = command.keep<VectorOptions>();
  command.text("-o,--output", options.folder, "The folder to write them in").type_name("FOLDER").required();
  add_config(command, options.decode.config);
  add_parameters(command, options.parameters);
  command.number("--idle", options.idle, 0, 255,
                 "Idle clocks after each sample, with the sample and its marks unknown");
  add_file_options(command, options.decode);
  add_scan_period(command, options.decode);
  command.footer(
      "Each file is fed as decode feeds it, after one clock of reset, and its results are printed.\n\n"
      "Examples:\n"
      "  eanupc vectors label.png -o vectors\n"
      "  eanupc vectors scope.csv -o vectors --parameter SAMPLE_BITS=8 --idle 1");
  command.on_run([&](const Console& console) {
    complete_file_options(command, options.decode);
    return write_vectors(options, console);
  });
}

}  // namespace eanupc
