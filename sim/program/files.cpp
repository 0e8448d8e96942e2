#include "program/files.h"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "capture/angles.h"
#include "harness/mismatch.h"
#include "program/core_options.h"
#include "replay/comparison.h"
#include "replay/serial_port.h"
#include "waveform/converter.h"

namespace eanupc {
namespace {

std::string counted(std::uint64_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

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
  const auto if_known = [](bool known, auto value) {
    return known ? nlohmann::ordered_json(value) : nlohmann::ordered_json();
  };
  const nlohmann::ordered_json object{
      {"file", file},
      {"type", name_of(symbol.type)},
      {"gtin", symbol.gtin},
      {"addon", if_known(!symbol.addon.empty(), symbol.addon)},
      {"message", messages.front()},
      {"addon_message", if_known(messages.size() > 1, messages.back())},
      {"direction", result.reverse ? "reverse" : "forward"},
      {"scan", result.scan},
      {"reads", result.reads},
      {"position", if_known(graded, result.position)},
      {"module_size", if_known(graded, result.module_size / 64.0)},
      {"margin", if_known(graded, result.margin / 16.0)},
      {"source", result.source == Source::kHalves ? "halves" : "edges"},
  };
  return object.dump(-1, ' ', false, nlohmann::ordered_json::error_handler_t::replace);
}

std::string as_text(const std::string& file, const Result& result, const std::vector<std::string>& messages,
                    bool per_scan) {
  std::string text;
  for (const char c : fmt::to_string(fmt::join(messages, " ")))
    text += c == '\r' ? "\\r" : c == '\n' ? "\\n" : std::string(1, c);
  return fmt::format("{}: {}  {}  {}, {}", file, to_string(symbol_of(result)), text,
                     result.reverse ? "reverse" : "forward",
                     per_scan ? fmt::format("scan {}", result.scan) : counted(result.reads, "read"));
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

}  // namespace

void add_file_options(Command& command, DecodeOptions& options) {
  command.texts("FILE", options.files, "PNG, JPEG, PGM or a list of numbers; - is standard input").required();
  command.flag("--json", options.json, "Print one JSON object a line");
  add_settings(command, options.settings);
  add_format(command, options.format);
  command.number("--angles", options.angles, 1, 90, "Sweep an image in this many directions; 1 is its rows");
}

void complete_file_options(const Command& command, DecodeOptions& options) {
  complete_settings(command, options.config, options.settings);
  options.trust_single_pass = !command.has("--confirm") && options.settings.timeout_samples == 0;
  options.command = command.line_without(options.files);
}

Observations feed_file(const Capture& capture, Engine<Decoder>& engine, const DecodeOptions& options,
                       Progress& progress, std::string_view label) {
  const Configuration& config = configuration(options.config);
  Driver driver(engine, options.settings);
  driver.pins.settings.single_pass = capture.size() == 1 && options.trust_single_pass;

  std::uint64_t samples = 0;
  for (const Scan& scan : capture) samples += scan.size();
  for (const Scan& scan : capture) {
    const std::vector<Level> levels = convert(scan, config.parameters.sample_bits);
    const ScanEnd end = &scan == &capture.back() ? ScanEnd::kPresentation : ScanEnd::kScan;
    for (std::size_t index = 0; index < levels.size(); ++index) {
      if (driver.seen.clocks % 0x10000 == 0) progress.show(label, driver.seen.clocks, samples);
      driver.tick(sample_at(levels, index, end));
    }
  }
  driver.idle();
  return std::move(driver.seen);
}

ExitStatus present_files(const DecodeOptions& options, bool graded, const Presenter& present, const Console& console) {
  ExitStatus status = kExitGood;
  Progress progress(console);
  for (std::size_t index = 0; index < options.files.size(); ++index) {
    const std::string& file = options.files[index];
    const auto complain = [&](ExitStatus why, const std::string& message) {
      progress.wipe();
      console.err << "eanupc: " << message << '\n';
      status = std::max(status, why);
    };
    try {
      Capture capture = file == "-" ? read_capture(console.in) : read_capture(file);
      if (options.angles > 1) capture = scan_at_angles(capture, options.angles);
      const Observations seen =
          present(capture, progress, fmt::format("file {} of {}", index + 1, options.files.size()));
      progress.wipe();
      if (!print(file, seen, options, graded, console)) {
        complain(kExitNothingRead, fmt::format("{}: nothing read: {}", file, why_nothing(seen, options, graded)));
      }
      // Dropped candidates are overlaps, which clutter causes. These drops can lose a number.
      if (!options.per_scan && seen.drops[2] + seen.drops[4] > 0) {
        complain(kExitGood, fmt::format("{}: there were more numbers than the core has room for; it dropped {}", file,
                                        counted(seen.drops[2] + seen.drops[4], "read")));
      }
    } catch (const FileError& error) {
      complain(kExitBadInput, error.message(file));
    } catch (const Mismatch& mismatch) {
      complain(kExitMismatch, file + ": " + Mismatch(mismatch, options.command + " -- " + shell_quoted(file)).what());
    } catch (const BoardDiffers& difference) {
      complain(kExitMismatch, file + ": " + difference.what());
    } catch (const PortError& error) {
      complain(kExitBadInput, error.what());
      break;
    }
  }
  return status;
}

}  // namespace eanupc
