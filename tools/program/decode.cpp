#include <algorithm>
#include <atomic>
#include <filesystem>
#include <ostream>

#include "common/draft.h"
#include "harness/tap.h"
#include "plot/camera_plot.h"
#include "plot/decode_plot.h"
#include "program/camera.h"
#include "program/commands.h"
#include "program/core_options.h"
#include "program/files.h"
#include "program/output_names.h"
#include "waves/wave_recorder.h"

namespace eanupc {
namespace {

namespace fs = std::filesystem;

// The names are empty if they are not wanted. In each, {} stands for the name of the input.
struct ViewOptions {
  std::string plot;
  std::string fst;
  std::string vcd;
  PassageRequest passage;
};

Stretch samples_of(const std::string& given) {
  const std::size_t dash = given.find('-');
  if (dash == std::string::npos) throw UsageError("--plot-samples: give the first and the last, as in 2000-3500");
  const auto first =
      Command::number_of<std::int64_t>("--plot-samples", given.substr(0, dash), 0, std::int64_t{1} << 40);
  const auto last =
      Command::number_of("--plot-samples", given.substr(dash + 1), first + 1, first + kMostPassageSamples);
  return {static_cast<double>(first), static_cast<double>(last)};
}

std::string summary_of(const Observations& seen) {
  constexpr std::size_t kMostNamed = 2;
  if (seen.results.empty()) {
    return seen.reads.empty() ? "No result."
                              : fmt::format("No result: the voter confirmed nothing. Reads: {}.", seen.reads.size());
  }
  std::string summary = "Result: ";
  for (std::size_t index = 0; index < std::min(seen.results.size(), kMostNamed); ++index)
    summary += (index == 0 ? "" : ", ") + to_string(symbol_of(seen.results[index]));
  return summary +
         (seen.results.size() > kMostNamed ? fmt::format(" and {} more", seen.results.size() - kMostNamed) : "");
}

// What is gathered while one file is decoded.
struct FileViews {
  std::vector<WaveFile> traces;
  std::optional<PassageChooser> chooser;
  std::string viewer_command;
  std::string camera_plot;
  std::string summary;  // empty until the file has been decoded to its end
};

class Decoding {
 public:
  Decoding(const DecodeOptions& options, const ViewOptions& views, const Console& console)
      : options_(options), views_(views), console_(console), config_(configuration(options.config)) {}

  ExitStatus run() {
    if (views_.plot.empty() && views_.fst.empty() && views_.vcd.empty()) return present(options_, nullptr);
    ExitStatus status = kExitGood;
    for (const std::string& file : options_.files) status = std::max(status, present_with_views(file));
    return status;
  }

 private:
  ExitStatus present_with_views(const std::string& file) {
    FileViews views;
    if (!views_.fst.empty()) views.traces.push_back({named_after(views_.fst, file), WaveFormat::kFst});
    if (!views_.vcd.empty()) views.traces.push_back({named_after(views_.vcd, file), WaveFormat::kVcd});
    if (!views_.plot.empty()) views.chooser.emplace(views_.passage);
    DecodeOptions alone = options_;
    alone.files = {file};
    const ExitStatus status = present(alone, &views);
    if (!views.viewer_command.empty()) console_.err << "to see the trace: " << views.viewer_command << '\n';
    if (!views.camera_plot.empty()) return std::max(status, save_plot(file, views.camera_plot));
    if (!views.chooser || views.summary.empty()) return status;
    return std::max(status, write_plot(file, *views.chooser, views.summary));
  }

  ExitStatus present(const DecodeOptions& options, FileViews* views) {
    Presenter presenter{config_.parameters.grading,
                        [&](const Capture& capture, Progress& progress, std::string_view label) {
                          if (options.sensor == Sensor::kCamera)
                            return show_to_camera(capture, options, progress, label, views);
                          Observations seen = feed_rows(capture, options, progress, label, views);
                          if (options.sensor == Sensor::kLine || !seen.results.empty() || !suits_camera(capture))
                            return seen;
                          // If neither reads, the rows tell more about why.
                          Observations imaged = show_to_camera(capture, options, progress, label, views);
                          return imaged.results.empty() ? seen : imaged;
                        }};
    if (options.sensor != Sensor::kLine) {
      presenter.video = [&](Y4mReader& video, const FramePrinter& print) {
        if (!views_.plot.empty())
          throw FileError("is a video, and --plot draws one picture; save a frame of it as a PNG");
        return with_camera(options.video_settings, views,
                           [&](CameraDriver& camera) { show_video(video, camera, print); });
      };
    }
    return present_files(options, presenter, console_);
  }

  Observations feed_rows(const Capture& capture, const DecodeOptions& options, Progress& progress,
                         std::string_view label, FileViews* views) {
    const auto feed = [&](Engine<Decoder>& engine) { return feed_file(capture, engine, options, progress, label); };
    try {
      const auto engine = console_.make_decoder(options.engine, config_, 1);
      return views == nullptr ? feed(*engine) : feed_watched(feed, *engine, *views);
    } catch (const Mismatch& mismatch) {
      const std::vector<WaveFile> named = views == nullptr ? std::vector<WaveFile>() : views->traces;
      if (named.empty() && has_left_trace_.exchange(true)) throw;
      const auto again = [&](const DecoderFactory& make) { feed(*make(options.engine, config_, 1)); };
      throw mismatch.with_line(trace_mismatch(mismatch, again, console_.make_decoder, named));
    }
  }

  Observations show_to_camera(const Capture& capture, const DecodeOptions& options, Progress& progress,
                              std::string_view label, FileViews* views) const {
    const CameraPicture picture = picture_for_camera(capture);
    Observations seen = with_camera(options.still_settings, views, [&](CameraDriver& camera) {
      show_still(picture.frame, kFramesOfStill, camera, progress, label);
    });
    const bool names_scan = views_.passage.scan || views_.passage.samples;
    if (!views_.plot.empty() && !names_scan && (options.sensor == Sensor::kCamera || !seen.results.empty())) {
      const std::string title =
          fmt::format("{} ({})", fs::path(options.files.front()).filename().string(), config_.name);
      views->camera_plot = plot_camera(picture.frame, seen, title, summary_of(seen));
    }
    for (Place& place : seen.places) place.y /= picture.row_repeats;
    return seen;
  }

  Observations with_camera(const Settings& settings, FileViews* views,
                           const std::function<void(CameraDriver&)>& show) const {
    const auto feed = [&](Engine<Decoder>& decoder) {
      const auto imager = make_imager(options_.engine, 1);
      CameraDriver camera(*imager, decoder, config_.parameters, settings);
      show(camera);
      return std::move(camera.seen());
    };
    const auto decoder = console_.make_decoder(options_.engine, config_, 1);
    const bool watched = views != nullptr && options_.sensor == Sensor::kCamera &&
                         (!views->traces.empty() || views_.passage.scan || views_.passage.samples);
    return watched ? feed_watched(feed, *decoder, *views) : feed(*decoder);
  }

  Observations feed_watched(const std::function<Observations(Engine<Decoder>&)>& feed, Engine<Decoder>& engine,
                            FileViews& views) const {
    std::optional<WaveRecorder> waves;
    if (!views.traces.empty()) waves.emplace(views.traces, config_.parameters).add_reset();
    ScanRecorder scans(config_.parameters, [&](const ScanRecord& record) {
      if (views.chooser) views.chooser->consider(record);
    });
    Tap tap(engine, [&](const Decoder::Inputs& in, const Decoder::Outputs& out) {
      if (waves) waves->add(in, out);
      if (views.chooser) scans.watch(in, out);
    });
    Observations seen = feed(tap);
    if (waves) views.viewer_command = waves->finish();
    views.summary = summary_of(seen);
    return seen;
  }

  [[nodiscard]] ExitStatus write_plot(const std::string& file, const PassageChooser& chooser,
                                      const std::string& summary) const {
    const std::size_t scans = chooser.outline().scans.size();
    const std::optional<Passage>& passage = chooser.passage();
    if (!passage) {
      return refuse(views_.passage.scan.value_or(0) >= scans
                        ? fmt::format("{}: --plot-scan: the last scan is {}", file, scans - 1)
                        : fmt::format("{}: --plot-samples: the scan ends before those samples", file));
    }
    const std::string scan = scans > 1 ? fmt::format(", scan {}", passage->scan) : "";
    const std::string title = fmt::format("{}{} ({})", fs::path(file).filename().string(), scan, config_.name);
    return save_plot(file, plot_decode(*passage, chooser.outline(), title, summary));
  }

  [[nodiscard]] ExitStatus save_plot(const std::string& file, const std::string& plot) const {
    const std::string path = named_after(views_.plot, file);
    try {
      replace_file(path, plot);
    } catch (const FileError& error) {
      return refuse(error.message(path));
    }
    return kExitGood;
  }

  [[nodiscard]] ExitStatus refuse(const std::string& message) const {
    console_.err << "eanupc: " << message << '\n';
    return kExitBadInput;
  }

  const DecodeOptions& options_;
  const ViewOptions& views_;
  const Console& console_;
  const Configuration& config_;
  std::atomic<bool> has_left_trace_ = false;  // mismatches share one name, so only the first leaves a trace
};

void add_view_options(Command& command, ViewOptions& views) {
  command.text("--plot", views.plot, "Draw the signal and why a read was given up, or what the camera saw")
      .type_name("FILE.svg");
  command.number("--plot-scan", views.passage.scan, std::uint64_t{0}, std::uint64_t{UINT32_MAX},
                 "Draw this scan, from 0; by default, the one that got furthest");
  const auto take_samples = [&views](const std::string& given) { views.passage.samples = samples_of(given); };
  command.word("--plot-samples", take_samples, "Draw these samples of the scan").type_name("FIRST-LAST");
  command.text("--fst", views.fst, "Trace the core's ports, and save a GTKWave view beside the trace")
      .type_name("FILE");
  command.text("--vcd", views.vcd, "The same as a VCD").type_name("FILE");
}

void check_view_options(const Command& command, const ViewOptions& views, const std::vector<std::string>& files) {
  std::vector<OutputName> names;
  for (const OutputName& name :
       {OutputName{"--plot", views.plot, ".svg"}, {"--fst", views.fst, ".fst"}, {"--vcd", views.vcd, ".vcd"}}) {
    if (command.has(name.option)) names.push_back(name);
  }
  if (views.plot.empty() && (views.passage.scan || views.passage.samples))
    throw UsageError("--plot-scan and --plot-samples need --plot");
  check_output_names(names, files);
}

}  // namespace

void add_decode(Command& program) {
  Command& command = program.subcommand("decode", "Read the symbols in images, videos or captures");
  auto& options = command.keep<DecodeOptions>();
  command
      .choice("--engine", options.engine,
              std::map<std::string, EngineKind>{
                  {"model", EngineKind::kModel}, {"rtl", EngineKind::kRtl}, {"both", EngineKind::kBoth}},
              "What decodes; both is lockstep")
      .default_text("model");
  add_config(command, options.config);
  command.flag("--per-scan", options.per_scan, "Print each scan's reads, before the voter");
  auto& views = command.keep<ViewOptions>();
  command.group("To see why a file does not read", [&] { add_view_options(command, views); });
  add_file_options(command, options);
  add_scan_period(command, options);
  command.footer(
      "Each file is one presentation. An image is read by its rows, and if they give nothing, by the camera.\n"
      "In the name of a plot or a trace, {} stands for the name of the input.\n\n"
      "Examples:\n"
      "  eanupc decode label.png\n"
      "  eanupc decode --engine both --config small --json photos/*.jpg\n"
      "  eanupc decode --plot why.svg --fst why.fst label.png\n"
      "  ffmpeg -i clip.mp4 -f yuv4mpegpipe - | eanupc decode -\n"
      "  eanupc decode --per-scan --types ean13,upca - < samples.txt");
  command.on_run([&](const Console& console) {
    const bool traces = !views.fst.empty() || !views.vcd.empty();
    complete_file_options(command, options, /*may_try_both_sensors=*/!traces);
    check_view_options(command, views, options.files);
    return Decoding(options, views, console).run();
  });
}

}  // namespace eanupc
