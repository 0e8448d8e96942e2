#include "program/files.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <atomic>
#include <future>
#include <nlohmann/json.hpp>
#include <sstream>
#include <thread>

#include "capture/angles.h"
#include "common/lines.h"
#include "common/shell_quoting.h"
#include "harness/mismatch.h"
#include "program/core_options.h"
#include "program/input_options.h"
#include "replay/comparison.h"
#include "replay/serial_port.h"
#include "stimulus/converter.h"

namespace eanupc {
namespace {

// From the last stage that saw anything.
std::string why_nothing(const Observations& seen, const DecodeOptions& options, bool graded) {
  if (!seen.reads.empty()) {
    const bool weighed = graded && options.settings.confirm_margin != 0;
    const bool required = (options.settings.addon_mode & AddonMode::kRequire) != 0;
    return fmt::format(
        "{}, but no number had the {} that confirm it{}{}; see --security, --confirm and decode --per-scan",
        counted(seen.reads.size(), "read"), options.settings.confirm_reads * (options.settings.security >= 2 ? 2 : 1),
        weighed ? " with enough margin" : "", required ? " and an add-on" : "");
  }
  std::vector<std::string> reasons;
  for (int code = 1; code < kRejectionCodes; ++code) {
    const std::uint64_t count = seen.rejections.at(code);
    if (count > 0) reasons.push_back(fmt::format("{} ({})", name_of(static_cast<Rejection>(code)), count));
  }
  if (!reasons.empty()) return fmt::format("what looked like a symbol was rejected for: {}", fmt::join(reasons, ", "));
  if (seen.elements == 0) return "the signal has no edges";
  return fmt::format("{}, but no run of them has the shape of {} between quiet zones",
                     counted(seen.elements, "element"),
                     options.settings.types == Settings{}.types ? "a symbol" : "an enabled type");
}

std::string as_json(const std::string& file, const Result& result, const std::vector<std::string>& messages,
                    bool graded) {
  const Symbol symbol = symbol_of(result);
  const auto if_known = [](bool known, const auto& value) {
    return known ? nlohmann::ordered_json(value) : nlohmann::ordered_json();
  };
  const nlohmann::ordered_json object{
      {"file", file},
      {"type", name_of(symbol.type)},
      {"gtin", symbol.gtin},
      {"addon", if_known(!symbol.addon.empty(), symbol.addon)},
      {"addon_doubtful", result.addon_doubtful},
      {"message", messages.front()},
      {"addon_message", if_known(messages.size() > 1, messages.back())},
      {"direction", result.reverse ? "reverse" : "forward"},
      {"scan", result.scan},
      {"reads", result.reads},
      {"position", if_known(graded, result.position)},
      {"module_size", if_known(graded, result.module_size / 64.0)},
      {"margin", if_known(graded, result.margin / 16.0)},
      {"source", result.source == Source::kMatcher  ? "matcher"
                 : result.source == Source::kHalves ? "halves"
                                                    : "edges"},
  };
  return object.dump(-1, ' ', false, nlohmann::ordered_json::error_handler_t::replace);
}

std::string as_text(const std::string& file, const Result& result, const std::vector<std::string>& messages,
                    bool per_scan) {
  std::string text;
  for (const char c : fmt::to_string(fmt::join(messages, " ")))
    text += c == '\r' ? "\\r" : c == '\n' ? "\\n" : std::string(1, c);
  return fmt::format("{}: {}  {}  {}, {}{}", file, to_string(symbol_of(result)), text,
                     result.reverse ? "reverse" : "forward",
                     per_scan ? fmt::format("scan {}", result.scan) : counted(result.reads, "read"),
                     result.addon_doubtful ? ", doubtful add-on" : "");
}

// Returns whether there was anything to print.
bool print(const std::string& file, const Observations& seen, const DecodeOptions& options, bool graded,
           const Console& console) {
  std::vector<Result> results;
  if (options.per_scan) {
    for (const Read& read : seen.reads) results.push_back({read, false, 1});
  } else {
    results = seen.results;
  }
  const auto formatter = make_formatter(options.engine);
  for (const Result& result : results) {
    const std::vector<std::string> messages = transmit(*formatter, result, options.format);
    console.out << (options.json ? as_json(file, result, messages, graded)
                                 : as_text(file, result, messages, options.per_scan))
                << '\n';
  }
  console.out.flush();
  return !results.empty();
}

Capture load(const std::string& file, const DecodeOptions& options, const Console& console) {
  Capture capture = file == "-" ? read_capture(console.in, options.input) : read_capture(file, options.input);
  if (options.angles > 1) return Capture(scan_at_angles(capture.scans(), options.angles), capture.findings());
  return capture;
}

// A PortError is left to the caller, as no later file can do better.
ExitStatus present_file(std::size_t index, const DecodeOptions& options, bool graded, const Presenter& present,
                        const Console& console, Progress& progress) {
  const std::string& file = options.files[index];
  const auto say = [&](const std::string& message) {
    progress.wipe();
    console.err << "eanupc: " << message << '\n';
  };
  try {
    const Capture capture = load(file, options, console);
    if (options.verbose) {
      for (const std::string& note : capture.findings().notes) say(fmt::format("{}: {}", file, note));
      say(fmt::format("{}: fed: {} in {}", file, counted(capture.sample_count(), "sample"),
                      counted(capture.scan_count(), "scan")));
    }
    const Observations seen = present(capture, progress, fmt::format("file {} of {}", index + 1, options.files.size()));
    progress.wipe();
    if (const MatchWork& work = seen.matching; options.verbose && work.candidates > 0) {
      say(fmt::format("{}: matcher: {} took {} clocks, and at most {} each; it was busy for {}", file,
                      counted(work.candidates, "candidate"), work.clocks, work.most_clocks, seen.busy_clocks));
    }
    const bool printed = print(file, seen, options, graded, console);
    if (!printed) {
      const bool hint = capture.findings().chose_channel && !options.verbose;
      say(fmt::format("{}: nothing read: {}{}", file, why_nothing(seen, options, graded),
                      hint ? "; --verbose shows which channel was chosen" : ""));
    }
    // Dropped candidates are overlaps, which clutter causes. These drops can lose a number.
    if (!options.per_scan && seen.dropped(Drop::kNumber | Drop::kResult) > 0) {
      say(fmt::format("{}: there were more numbers than the core has room for; it dropped {}", file,
                      counted(seen.dropped(Drop::kNumber | Drop::kResult), "read")));
    }
    if (seen.dropped(Drop::kMatch) > 0 && (!printed || options.verbose)) {
      say(fmt::format("{}: the matcher fell behind, and counted {}; see --scan-period", file,
                      counted(seen.dropped(Drop::kMatch), "drop")));
    }
    return printed ? kExitGood : kExitNothingRead;
  } catch (const FileError& error) {
    say(error.message(file));
    return kExitBadInput;
  } catch (const Mismatch& mismatch) {
    say(file + ": " + Mismatch(mismatch, options.command + " -- " + shell_quoted(file)).what());
  } catch (const BoardDiffers& difference) {
    say(file + ": " + difference.what());
  }
  return kExitMismatch;
}

ExitStatus present_in_turn(const DecodeOptions& options, bool graded, const Presenter& present,
                           const Console& console) {
  ExitStatus status = kExitGood;
  Progress progress(console);
  try {
    for (std::size_t index = 0; index < options.files.size(); ++index)
      status = std::max(status, present_file(index, options, graded, present, console, progress));
  } catch (const PortError& error) {
    progress.wipe();
    console.err << "eanupc: " << error.what() << '\n';
    status = std::max(status, kExitBadInput);
  }
  return status;
}

// What each file prints is kept until those before it are done.
ExitStatus present_together(std::size_t jobs, const DecodeOptions& options, bool graded, const Presenter& present,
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
        const ExitStatus status = present_file(index, options, graded, present, kept, unseen);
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

}  // namespace

void add_file_options(Command& command, DecodeOptions& options) {
  command.texts("FILE", options.files, "An image, CSV or other text, VCD, WAV or a sigrok session; - is standard input")
      .required();
  command.flag("--json", options.json, "Print one JSON object a line");
  command.flag("-v,--verbose", options.verbose, "Say how each file was read");
  command.number("-j,--jobs", options.jobs, 0U, 1024U, "Files at a time; 0 for one on each processor");
  add_settings(command, options.settings);
  add_format(command, options.format);
  add_input_options(command, options.input);
  command.number("--angles", options.angles, 1, 90, "Sweep an image in this many directions; 1 is its rows");
}

void add_scan_period(Command& command, DecodeOptions& options) {
  command.number(
      "--scan-period", options.scan_period, 0, 100'000'000,
      "Clocks from one scan to the next, and for each 2,048 samples of a longer one; the matcher needs the time");
}

void complete_file_options(const Command& command, DecodeOptions& options) {
  complete_settings(command, options.config, options.settings);
  options.trust_single_pass = !command.has("--confirm") && options.settings.timeout_samples == 0;
  // Whoever says which symbols to read must not have the signal turned over first.
  if (command.has("--inverse") && !options.input.polarity) options.input.polarity = SignalPolarity::kHighLight;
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
  Driver driver(engine, settings_for(capture, options), scan_period_for(parameters, options.scan_period));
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

ExitStatus present_files(const DecodeOptions& options, bool graded, const Presenter& present, const Console& console) {
  const std::size_t jobs = std::min<std::size_t>(options.jobs != 0 ? options.jobs : std::thread::hardware_concurrency(),
                                                 options.files.size());
  // Standard input is tied to standard output, so only the thread that prints may read it.
  const bool reads_input = std::count(options.files.begin(), options.files.end(), "-") > 0;
  if (options.serial || jobs <= 1 || reads_input) return present_in_turn(options, graded, present, console);
  return present_together(jobs, options, graded, present, console);
}

}  // namespace eanupc
