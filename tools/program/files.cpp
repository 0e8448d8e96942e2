#include "program/files.h"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <future>
#include <sstream>
#include <thread>
#include <utility>

#include "capture/angles.h"
#include "capture/hints.h"
#include "capture/input_file.h"
#include "common/lines.h"
#include "common/shell_quoting.h"
#include "eanupc/video.h"
#include "harness/mismatch.h"
#include "program/camera.h"
#include "program/core_options.h"
#include "program/input_options.h"
#include "program/results.h"
#include "replay/comparison.h"
#include "replay/serial_port.h"
#include "stimulus/converter.h"

namespace eanupc {
namespace {

// Presents one file, and says what came of it.
class FileRun {
 public:
  FileRun(std::size_t index, const DecodeOptions& options, const Presenter& presenter, const Console& console,
          Progress& progress)
      : file_(options.files[index]),
        label_(fmt::format("file {} of {}", index + 1, options.files.size())),
        options_(options),
        presenter_(presenter),
        console_(console),
        progress_(progress) {}

  // A PortError is left to the caller, as no later file can do better.
  ExitStatus run() {
    try {
      InputFile input(file_, console_.in);
      const bool video = input.is_video() && !options_.input.raw;
      if (video && !takes_camera(configuration(options_.config).parameters))
        throw FileError("is a video, so it needs --config standard or full");
      remark_on(video && presenter_.video ? present(input.video(options_.input))
                                          : present(input.capture(options_.input)));
      return printed_ ? kExitGood : kExitNothingRead;
    } catch (const FileError& error) {
      say(error.message(file_));
      return kExitBadInput;
    } catch (const Mismatch& mismatch) {
      remark(Mismatch(mismatch, options_.command + " -- " + shell_quoted(file_)).what());
    } catch (const BoardDiffers& difference) {
      remark(difference.what());
    }
    return kExitMismatch;
  }

 private:
  Observations present(Capture capture) {
    if (options_.angles > 1) capture = Capture(scan_at_angles(capture.scans(), options_.angles), capture.findings());
    chose_channel_ = capture.findings().chose_channel;
    is_single_pass_ = settings_for(capture, options_).single_pass;
    falls_back_on_camera_ = options_.sensor == Sensor::kAuto && suits_camera(capture);
    if (options_.verbose && options_.sensor != Sensor::kCamera) {
      for (const std::string& note : capture.findings().notes) remark(note);
      remark(fmt::format("fed: {} in {}", counted(capture.sample_count(), "sample"),
                         counted(capture.scan_count(), "scan")));
    }
    Observations seen = presenter_.capture(capture, progress_, label_);
    print(seen);
    if (!printed_ && seen.reads.empty()) hints_ = hints_for(capture);
    return seen;
  }

  Observations present(Y4mReader video) {
    if (options_.verbose) remark(fmt::format("video: {} by {} pixels", video.width(), video.height()));
    // A live video has no end, so what has been printed is not kept.
    return presenter_.video(video, [&](Observations& seen) {
      print(seen);
      warn_of_dropped_numbers(seen);
      seen.results.clear();
      seen.places.clear();
      if (printed_) seen.reads.clear();
    });
  }

  void print(const Observations& seen) {
    progress_.wipe();
    printed_ = print_results(file_, seen, options_, presenter_.graded, console_) || printed_;
  }

  // Dropped candidates are overlaps, which clutter causes. These drops can lose a number.
  void warn_of_dropped_numbers(const Observations& seen) {
    const std::uint64_t dropped = seen.dropped(Drop::kNumber | Drop::kResult);
    if (options_.per_scan || dropped == 0 || std::exchange(warned_of_drops_, true)) return;
    remark(fmt::format("there were more numbers than the core has room for; it dropped {}, and may repeat a number",
                       counted(dropped, "read")));
  }

  void remark_on(const Observations& seen) {
    if (options_.verbose && seen.frames > 0)
      remark(fmt::format("camera: {} in {}", counted(seen.regions, "visit"), counted(seen.frames, "frame")));
    if (const MatchWork& work = seen.matching; options_.verbose && work.candidates > 0) {
      remark(fmt::format("matcher: {} took {} clocks, and at most {} each; it was busy for {}",
                         counted(work.candidates, "candidate"), work.clocks, work.most_clocks, seen.busy_clocks));
    }
    if (!printed_) {
      remark(fmt::format("nothing read: {}{}", why_nothing(seen, options_, presenter_.graded, is_single_pass_),
                         chose_channel_ && !options_.verbose ? "; --verbose shows which channel was chosen" : ""));
      if (falls_back_on_camera_)
        remark("that is for its rows; the camera read nothing too, and --sensor camera says why");
      for (const std::string& hint : hints_) remark(hint);
    }
    warn_of_dropped_numbers(seen);
    if (seen.dropped(Drop::kSample) > 0 && !configuration(options_.config).parameters.matching) {
      remark(fmt::format("edges came faster than the core can take them, and it dropped {}; see --average",
                         counted(seen.dropped(Drop::kSample), "sample")));
    } else if (seen.dropped(Drop::kMatch) > 0 && (!printed_ || options_.verbose)) {
      remark(fmt::format("the matcher fell behind, and counted {}; see --scan-period",
                         counted(seen.dropped(Drop::kMatch), "drop")));
    }
  }

  void say(const std::string& message) const {
    progress_.wipe();
    console_.err << "eanupc: " << message << '\n';
  }
  void remark(const std::string& message) const { say(file_ + ": " + message); }

  const std::string& file_;
  std::string label_;
  const DecodeOptions& options_;
  const Presenter& presenter_;
  const Console& console_;
  Progress& progress_;
  std::vector<std::string> hints_;
  bool printed_ = false;
  bool chose_channel_ = false;
  bool is_single_pass_ = false;
  bool falls_back_on_camera_ = false;
  bool warned_of_drops_ = false;
};

ExitStatus present_in_turn(const DecodeOptions& options, const Presenter& presenter, const Console& console) {
  ExitStatus status = kExitGood;
  Progress progress(console);
  try {
    for (std::size_t index = 0; index < options.files.size(); ++index)
      status = std::max(status, FileRun(index, options, presenter, console, progress).run());
  } catch (const PortError& error) {
    progress.wipe();
    console.err << "eanupc: " << error.what() << '\n';
    status = std::max(status, kExitBadInput);
  }
  return status;
}

// What each file prints is kept until those before it are done.
ExitStatus present_together(std::size_t jobs, const DecodeOptions& options, const Presenter& presenter,
                            const Console& console) {
  struct Outcome {
    ExitStatus status;
    std::string out;
    std::string err;
  };
  const std::size_t count = options.files.size();
  std::vector<std::promise<Outcome>> promises(count);
  std::vector<std::future<Outcome>> outcomes(count);
  std::transform(promises.begin(), promises.end(), outcomes.begin(), std::mem_fn(&std::promise<Outcome>::get_future));

  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    for (std::size_t index = 0; (index = next++) < count;) {
      try {
        std::ostringstream out;
        std::ostringstream err;
        const Console kept{console.in, out, err, false, console.make_decoder};
        Progress unseen(kept);
        const ExitStatus status = FileRun(index, options, presenter, kept, unseen).run();
        promises[index].set_value({status, out.str(), err.str()});
      } catch (...) {
        next = count;
        promises[index].set_exception(std::current_exception());
      }
    }
  };
  std::vector<std::future<void>> workers(jobs);  // each waits for its thread when it goes
  for (auto& worker : workers) worker = std::async(std::launch::async, work);

  ExitStatus status = kExitGood;
  Progress progress(console);
  for (std::size_t index = 0; index < count; ++index) {
    while (outcomes[index].wait_for(Progress::kInterval) != std::future_status::ready)
      progress.show("files", index, count);
    const Outcome outcome = outcomes[index].get();
    progress.wipe();
    console.out << outcome.out << std::flush;
    console.err << outcome.err;
    status = std::max(status, outcome.status);
  }
  return status;
}

void complete_sensor(const Command& command, DecodeOptions& options, bool may_try_both) {
  if (options.sensor == Sensor::kCamera) {
    check_takes_camera(options.config);
    if (command.has("--angles")) throw UsageError("--angles is for --sensor line; the camera reads at any angle");
  }
  const bool needs_rows = command.has("--angles") || options.per_scan || options.settings.strict ||
                          !takes_camera(configuration(options.config).parameters);
  if (options.sensor == Sensor::kAuto && (needs_rows || !may_try_both)) options.sensor = Sensor::kLine;

  // All the visits to a still picture share one vote, so a rare misread has hundreds of chances to be repeated.
  options.still_settings = for_camera(command, options.settings);
  if (!command.has("--confirm-addon"))
    options.still_settings.confirm_addon_reads =
        static_cast<std::uint8_t>(std::min(2 * options.settings.confirm_reads, 15));

  options.video_settings = live_camera_settings(options.settings);
  options.video_settings.match_types = options.still_settings.match_types;
  if (options.input.polarity == SignalPolarity::kBoth)
    options.still_settings.polarities = options.video_settings.polarities = 3;
  if (command.has("--addon-wait")) options.video_settings.addon_wait = options.settings.addon_wait;
  if (command.has("--timeout")) options.video_settings.timeout_samples = options.settings.timeout_samples;
  if (command.has("--same-symbol")) options.video_settings.same_symbol_time = options.settings.same_symbol_time;
}

}  // namespace

Option add_file_options(Command& command, DecodeOptions& options) {
  const Option files =
      command
          .texts("FILE", options.files,
                 "An image, Y4M video, CSV or other text, VCD, WAV or a sigrok session; - is standard input")
          .required();
  command
      .choice(
          "--sensor", options.sensor,
          std::map<std::string, Sensor>{{"line", Sensor::kLine}, {"camera", Sensor::kCamera}, {"auto", Sensor::kAuto}},
          "line feeds each row as a scan, and camera shows frames to the imager; only decode's auto tries both")
      .default_text("auto");
  command.flag("--json", options.json, "Print one JSON object a line");
  command.flag("-v,--verbose", options.verbose, "Say how each file was read");
  command.number("-j,--jobs", options.jobs, 0U, 1024U, "Files at a time; 0 for one on each processor");
  add_settings(command, options.settings);
  command.group("The message that a scanner sends", [&] { add_format(command, options.format); });
  add_input_options(command, options.input);
  command.number("--angles", options.angles, 1, 90, "Sweep an image in this many directions; 1 is its rows");
  return files;
}

void add_scan_period(Command& command, DecodeOptions& options) {
  command.number(
      "--scan-period", options.scan_period, 0, 100'000'000,
      "Clocks from one scan to the next, and for each 2,048 samples of a longer one; the matcher needs the time");
}

void complete_file_options(const Command& command, DecodeOptions& options, bool may_try_both_sensors) {
  complete_settings(command, options.config, options.settings);
  options.trust_single_pass = !command.has("--confirm") && options.settings.timeout_samples == 0;
  // Whoever says which symbols to read must not have the signal turned over first.
  if (command.has("--inverse") && !options.input.polarity) options.input.polarity = SignalPolarity::kHighLight;
  complete_sensor(command, options, may_try_both_sensors);
  options.command = command.line_without(options.files);
}

Settings settings_for(const Capture& capture, const DecodeOptions& options) {
  Settings settings = options.settings;
  settings.single_pass = capture.scan_count() == 1 && options.trust_single_pass;
  if (capture.findings().both_polarities) settings.polarities = 3;
  return settings;
}

Observations feed_file(const Capture& capture, Engine<Decoder>& engine, const DecodeOptions& options,
                       Progress& progress, std::string_view label) {
  const Parameters& parameters = configuration(options.config).parameters;
  const int sample_bits = parameters.sample_bits;
  Driver driver(engine, settings_for(capture, options), Pace::of(parameters, options.scan_period));
  for (std::size_t scan = 0; scan < capture.scan_count(); ++scan) {
    const ScanEnd scan_end = scan + 1 == capture.scan_count() ? ScanEnd::kPresentation : ScanEnd::kScan;
    std::size_t left = capture.scan_length(scan);
    const auto feed = [&](const std::vector<Level>& levels) {
      progress.show(label, driver.seen.samples, capture.sample_count());
      left -= levels.size();
      driver.feed(levels, left == 0 ? scan_end : ScanEnd::kNoMark);
    };
    convert_in_pieces([&](const auto& take) { capture.read(scan, take); }, sample_bits, feed);
  }
  driver.settle();
  return std::move(driver.seen);
}

ExitStatus present_files(const DecodeOptions& options, const Presenter& presenter, const Console& console) {
  const std::size_t jobs = std::min<std::size_t>(options.jobs != 0 ? options.jobs : std::thread::hardware_concurrency(),
                                                 options.files.size());
  // Standard input is tied to standard output, so only the thread that prints may read it.
  const bool reads_input = std::count(options.files.begin(), options.files.end(), "-") > 0;
  if (options.serial || jobs <= 1 || reads_input) return present_in_turn(options, presenter, console);
  return present_together(jobs, options, presenter, console);
}

}  // namespace eanupc
