#include <algorithm>
#include <array>
#include <cerrno>
#include <filesystem>
#include <fstream>

#include "common/draft.h"
#include "common/lines.h"
#include "golden/vector_refresh.h"
#include "golden/vector_writer.h"
#include "golden/video_recorder.h"
#include "program/assignments.h"
#include "program/camera.h"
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
  int frames = 4;  // of a still picture
};

// The model, with each of its clocks written down.
class Recorder final : public Engine<Decoder> {
 public:
  Recorder(const Parameters& parameters, VectorWriter<Decoder>& writer) : model_(parameters), writer_(writer) {
    for (const InputPort& port : writer.design().inputs) payload_.push_back(is_sample_payload(port.name));
  }

  const Decoder::Outputs& tick(const Decoder::Inputs& in) override {
    model_.tick(in);
    writer_.write(in, model_.out(), unknown_payload ? payload_ : std::vector<bool>());
    return model_.out();
  }

  bool unknown_payload = false;

 private:
  Decoder model_;
  VectorWriter<Decoder>& writer_;
  std::vector<bool> payload_;  // a flag for each input
};

// After each sample.
struct IdleClocks {
  int added;    // to those that the caller gives
  int unknown;  // the first of them all, on which the sample and its marks are x
};

// Takes the clocks that decode would give, and adds a reset before them and idle clocks between.
class Stimulus final : public Engine<Decoder> {
 public:
  Stimulus(Recorder& recorder, int spare_bits, IdleClocks idle)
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
    const Decoder::Outputs& out = tick_core(sample);
    for (int clock = 0; sample.valid && clock < idle_.added; ++clock) tick_core({});
    return out;
  }

  // The caller misses what comes out on idle clocks.
  [[nodiscard]] const Observations& seen() const { return driver_.seen; }

 private:
  const Decoder::Outputs& tick_core(const Sample& sample) {
    recorder_.unknown_payload = !sample.valid && unknown_left_ > 0;
    unknown_left_ = sample.valid ? idle_.unknown : std::max(unknown_left_ - 1, 0);
    return driver_.tick(sample);
  }

  Recorder& recorder_;
  Driver driver_;
  int spare_bits_;
  IdleClocks idle_;
  int unknown_left_ = 0;
};

// Files are converted for a named configuration. This one's samples need only be cut to the core's.
const Configuration& feeding(const Configuration& core) {
  const auto suits = [&](const Configuration& each) {
    return each.parameters.is_binary() == core.parameters.is_binary() &&
           each.parameters.matching == core.parameters.matching &&
           each.parameters.queues_samples() == core.parameters.queues_samples() &&
           each.parameters.sample_bits >= core.parameters.sample_bits;
  };
  return *std::find_if(configurations().begin(), configurations().end(), suits);
}

ExitStatus record_scans(const VectorOptions& options, const Configuration& core, VectorWriter<Decoder>& writer,
                        const Console& console) {
  DecodeOptions decode = options.decode;
  const Configuration& fed = feeding(core);
  decode.config = fed.name;
  decode.serial = true;
  Recorder recorder(core.parameters, writer);
  const int least_idle = core.parameters.min_sample_clocks - 1;
  const int more_idle = std::max(options.idle, least_idle) - (fed.parameters.min_sample_clocks - 1);
  const auto present = [&](const Capture& capture, Progress& progress, std::string_view label) {
    Stimulus stimulus(recorder, fed.parameters.sample_bits - core.parameters.sample_bits, {more_idle, options.idle});
    feed_file(capture, stimulus, decode, progress, label);
    return stimulus.seen();
  };
  return present_files(decode, {core.parameters.grading, present}, console);
}

ExitStatus record_video(const VectorOptions& options, const Parameters& core, const ImagerParameters& imager,
                        VectorWriter<Video>& writer, const Console& console) {
  DecodeOptions decode = options.decode;
  decode.serial = true;
  const auto check_size = [&](int width, int height) {
    if (width <= imager.max_width && height <= imager.max_height) return;
    throw FileError(fmt::format(
        "is larger than the imager's {} by {} pixels; give --parameter MAX_WIDTH={} --parameter MAX_HEIGHT={}",
        imager.max_width, imager.max_height, std::max(width, imager.max_width), std::max(height, imager.max_height)));
  };
  const auto record_still = [&](const Capture& capture, Progress& progress, std::string_view label) {
    const GreyImage picture = picture_for_camera(capture).frame;
    check_size(picture.width, picture.height);
    VideoRecorder recorder(core, imager, decode.still_settings, options.idle, writer);
    show_still(picture, options.frames, recorder, progress, label);
    return std::move(recorder.seen());
  };
  const auto record_clip = [&](Y4mReader& video, const FramePrinter& print) {
    check_size(video.width(), video.height());
    VideoRecorder recorder(core, imager, decode.video_settings, options.idle, writer);
    show_video(video, recorder, print);
    return std::move(recorder.seen());
  };
  return present_files(decode, {true, record_still, record_clip}, console);
}

// The two files of a folder of vectors. The old ones stay until both new ones are whole.
struct FolderDraft {
  explicit FolderDraft(const fs::path& folder)
      : vectors(folder / kVectorFileName), bench(folder / kVectorBenchName), folder_(folder) {}

  void publish(std::uint64_t cycles, const Console& console) {
    vectors.flush();
    bench.flush();
    vectors.publish();
    bench.publish();
    console.err << fmt::format("eanupc: wrote {} cycles to {}, and the bench {}\n", cycles,
                               (folder_ / kVectorFileName).string(), (folder_ / kVectorBenchName).string());
  }

  Draft vectors;
  Draft bench;

 private:
  fs::path folder_;
};

// `record` takes the writer.
template <class Model, class Record>
ExitStatus write_files(const VectorOptions& options, const VectorDesign<Model>& design, Record record,
                       const Console& console) {
  const fs::path folder = options.folder;
  for (const std::string& file : options.decode.files) {
    if (std::error_code absent; fs::equivalent(file, folder / kVectorFileName, absent))
      throw UsageError(file + " would be replaced by the vectors; give another folder to -o");
  }
  return about_file(options.folder, [&] {
    std::error_code error;
    fs::create_directories(folder, error);
    if (error) throw FileError("cannot be written: " + error.message());
    FolderDraft draft(folder);
    VectorWriter<Model> writer(draft.vectors.stream(), design);
    // Vectors from which nothing is read are as good a test as any.
    if (const ExitStatus status = record(writer); status > kExitNothingRead) return status;
    writer.finish();
    draft.bench.stream() << vector_bench(design);
    draft.publish(writer.cycles(), console);
    return kExitGood;
  });
}

ExitStatus write_vectors(const VectorOptions& options, const Console& console) {
  if (options.decode.sensor != Sensor::kCamera) {
    const Configuration core = customised(options.decode.config, options.parameters);
    check_has_settings(core, options.decode.settings);
    const auto record = [&](VectorWriter<Decoder>& writer) { return record_scans(options, core, writer, console); };
    return write_files(options, decoder_design(core), record, console);
  }
  Assignments parameters = options.parameters;
  const ImagerParameters imager = take_imager_parameters(parameters);
  const Configuration core = customised(options.decode.config, parameters);
  if (!takes_camera(core.parameters)) throw UsageError("--parameter: GRADING must be 1 after a camera");
  if (core.parameters.min_sample_clocks != 1)
    throw UsageError("--parameter: MIN_SAMPLE_CLOCKS must be 1 after a camera");
  const auto record = [&](VectorWriter<Video>& writer) {
    return record_video(options, core.parameters, imager, writer, console);
  };
  return write_files(options, video_design(core, imager), record, console);
}

void print_changes(const Refreshed& refreshed, const Console& console) {
  const ResultChanges& results = refreshed.results;
  for (const auto& [cycle, fields] : results.gone) console.out << fmt::format("gone, at cycle {}: {}\n", cycle, fields);
  for (const auto& [cycle, fields] : results.added) console.out << fmt::format("new, at cycle {}: {}\n", cycle, fields);
  const std::string former = refreshed.former_release.empty() ? "before" : "in release " + refreshed.former_release;
  console.out << fmt::format("{} as {}, {} of them at another cycle; {} gone, and {} new\n",
                             counted(results.kept, "result"), former, results.moved, results.gone.size(),
                             results.added.size());
}

ExitStatus refresh_folder(const fs::path& folder, const Console& console) {
  const std::string file = (folder / kVectorFileName).string();
  return about_file(file, [&] {
    if (std::error_code absent; !fs::is_regular_file(file, absent))
      throw FileError("is not there; give --refresh the folder that holds it");
    std::ifstream old_vectors(file, std::ios::binary);
    if (!old_vectors) throw FileError("cannot be read: " + std::generic_category().message(errno));
    FolderDraft draft(folder);
    const Refreshed refreshed = refresh_vectors(old_vectors, draft.vectors.stream(), draft.bench.stream());
    draft.publish(refreshed.cycles, console);
    print_changes(refreshed, console);
    return kExitGood;
  });
}

}  // namespace

void add_vectors(Command& program) {
  Command& command =
      program.subcommand("vectors", "Write test vectors, and a Verilog bench that checks a core on them");
  auto& options = command.keep<VectorOptions>();
  const Option output =
      command.text("-o,--output", options.folder, "The folder to write them in").type_name("FOLDER").required();
  add_config(command, options.decode.config);
  add_parameters(command, options.parameters);
  command.number("--idle", options.idle, 0, 255,
                 "Idle clocks after each sample, with the sample and its marks unknown");
  command.number("--frames", options.frames, 1, kFramesOfStill, "With --sensor camera, the frames of a still picture");
  const Option files = add_file_options(command, options.decode);
  add_scan_period(command, options.decode);
  const auto take_folder = [&options, not_needed = std::array{output, files}](const std::string& folder) {
    if (folder.empty()) throw UsageError("--refresh: is empty");
    options.folder = folder;
    for (Option each : not_needed) each.required(false);
  };
  command
      .word("--refresh", take_folder,
            "In place of all else: give stored vectors this release's outputs, and list the results that change")
      .type_name("FOLDER");
  command.footer(
      "Each file is fed as decode feeds it, after one clock of reset, and its results are printed.\n"
      "With --sensor camera they are for eanupc_video, which also has MAX_WIDTH, MAX_HEIGHT, BANDS and BINS.\n\n"
      "Examples:\n"
      "  eanupc vectors label.png -o vectors\n"
      "  eanupc vectors scope.csv -o vectors --parameter SAMPLE_BITS=8 --idle 1\n"
      "  eanupc vectors --refresh vectors");
  command.on_run([&](const Console& console) {
    if (command.has_only("--refresh")) return refresh_folder(options.folder, console);
    if (command.has("--refresh")) throw UsageError("--refresh takes one folder, and no file or other option");
    complete_file_options(command, options.decode);
    if (command.has("--frames") && options.decode.sensor != Sensor::kCamera)
      throw UsageError("--frames needs --sensor camera");
    return write_vectors(options, console);
  });
}

}  // namespace eanupc
