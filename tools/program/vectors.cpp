#include <algorithm>
#include <filesystem>

#include "common/draft.h"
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
  Recorder(const Parameters& parameters, VectorWriter<Decoder>& writer) : model_(parameters), writer_(writer) {}

  const Decoder::Outputs& tick(const Decoder::Inputs& in) override {
    model_.tick(in);
    writer_.write(in, model_.out(), unknown_payload);
    return model_.out();
  }

  bool unknown_payload = false;

 private:
  Decoder model_;
  VectorWriter<Decoder>& writer_;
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

ExitStatus record_scans(const VectorOptions& options, const Configuration& core, VectorWriter<Decoder>& writer,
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
    const GreyImage picture = picture_for_camera(capture);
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
    Draft vectors(folder / kVectorFileName);
    Draft bench(folder / kVectorBenchName);
    VectorWriter<Model> writer(vectors.stream(), design);
    // Vectors from which nothing is read are as good a test as any.
    if (const ExitStatus status = record(writer); status > kExitNothingRead) return status;
    writer.finish();
    bench.stream() << vector_bench(design);
    vectors.flush();
    bench.flush();
    vectors.publish();
    bench.publish();
    console.err << fmt::format("eanupc: wrote {} cycles to {}, and the bench {}\n", writer.cycles(),
                               (folder / kVectorFileName).string(), (folder / kVectorBenchName).string());
    return kExitGood;
  });
}

ExitStatus write_vectors(const VectorOptions& options, const Console& console) {
  if (options.decode.sensor != Sensor::kCamera) {
    const Configuration core = customised(options.decode.config, options.parameters);
    const auto record = [&](VectorWriter<Decoder>& writer) { return record_scans(options, core, writer, console); };
    return write_files(options, decoder_design(core), record, console);
  }
  Assignments parameters = options.parameters;
  const ImagerParameters imager = take_imager_parameters(parameters);
  const Configuration core = customised(options.decode.config, parameters);
  if (!takes_camera(core.parameters)) throw UsageError("--parameter: GRADING must be 1 after a camera");
  const auto record = [&](VectorWriter<Video>& writer) {
    return record_video(options, core.parameters, imager, writer, console);
  };
  return write_files(options, video_design(core, imager), record, console);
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
  command.number("--frames", options.frames, 1, kFramesOfStill, "With --sensor camera, the frames of a still picture");
  add_file_options(command, options.decode);
  add_scan_period(command, options.decode);
  command.footer(
      "Each file is fed as decode feeds it, after one clock of reset, and its results are printed.\n"
      "With --sensor camera they are for eanupc_video, which also has MAX_WIDTH, MAX_HEIGHT, BANDS and BINS.\n\n"
      "Examples:\n"
      "  eanupc vectors label.png -o vectors\n"
      "  eanupc vectors scope.csv -o vectors --parameter SAMPLE_BITS=8 --idle 1");
  command.on_run([&](const Console& console) {
    complete_file_options(command, options.decode);
    if (command.has("--frames") && options.decode.sensor != Sensor::kCamera)
      throw UsageError("--frames needs --sensor camera");
    return write_vectors(options, console);
  });
}

}  // namespace eanupc
