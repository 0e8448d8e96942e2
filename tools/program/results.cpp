#include "program/results.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

#include "common/lines.h"

namespace eanupc {
namespace {

// `place` is set for the camera.
std::string as_json(const std::string& file, const Result& result, const std::optional<Place>& place,
                    const std::vector<std::string>& messages, bool graded) {
  const Symbol symbol = symbol_of(result);
  const auto if_known = [](bool known, const auto& value) {
    return known ? nlohmann::ordered_json(value) : nlohmann::ordered_json();
  };
  const bool is_counted = result.reads != 0;  // a MINIMAL core gives neither the count nor the scan
  nlohmann::ordered_json object{
      {"file", file},
      {"type", name_of(symbol.type)},
      {"gtin", symbol.gtin},
      {"addon", if_known(!symbol.addon.empty(), symbol.addon)},
      {"addon_doubtful", result.addon_doubtful},
      {"message", messages.front()},
      {"addon_message", if_known(messages.size() > 1, messages.back())},
      {"direction", result.reverse ? "reverse" : "forward"},
      {"scan", if_known(is_counted, result.scan)},
      {"reads", if_known(is_counted, result.reads)},
      {"position", if_known(graded, result.position)},
      {"module_size", if_known(graded, result.module_size / 64.0)},
      {"margin", if_known(graded, result.margin / 16.0)},
      {"source", result.source == Source::kMatcher  ? "matcher"
                 : result.source == Source::kHalves ? "halves"
                                                    : "edges"},
      {"sensor", place ? "camera" : "line"},
  };
  if (place) {
    object["x"] = if_known(place->known, place->x);
    object["y"] = if_known(place->known, place->y);
    object["angle"] = if_known(place->known, place->degrees());
  }
  return object.dump(-1, ' ', false, nlohmann::ordered_json::error_handler_t::replace);
}

std::string as_text(const std::string& file, const Result& result, const Place& place,
                    const std::vector<std::string>& messages, bool per_scan) {
  std::string text;
  for (const char c : fmt::to_string(fmt::join(messages, " ")))
    text += c == '\r' ? "\\r" : c == '\n' ? "\\n" : std::string(1, c);
  std::vector<std::string> notes;
  // The direction is that of a band, and says nothing beside an angle.
  if (!place.known) notes.emplace_back(result.reverse ? "reverse" : "forward");
  if (per_scan) notes.push_back(fmt::format("scan {}", result.scan));
  if (!per_scan && result.reads != 0) notes.push_back(counted(result.reads, "read"));
  if (result.addon_doubtful) notes.emplace_back("doubtful add-on");
  if (place.known) notes.push_back(fmt::format("at ({}, {}) and {:.0f} degrees", place.x, place.y, place.degrees()));
  return fmt::format("{}: {}  {}  {}", file, to_string(symbol_of(result)), text, fmt::join(notes, ", "));
}

constexpr std::uint64_t kFramesForVisit = 3;

std::string why_no_visit(const Observations& seen) {
  if (seen.lost(LostFrame::kBadSize) > 0) {
    return fmt::format(
        "the imager takes frames from {} by 16 pixels up to {} each way; one over 1024 wide must be 32 high, and one "
        "over 4096 wide must be 64",
        kLeastFrameWidth, kMostFrameSide);
  }
  if (seen.frames < kFramesForVisit)
    return fmt::format("the imager needs {} frames to read; give one picture as a PNG", kFramesForVisit);
  return "nothing in view looks like bars";
}

}  // namespace

std::string why_nothing(const Observations& seen, const DecodeOptions& options, bool graded, bool single_pass) {
  if (seen.frames > 0 && (seen.regions == 0 || seen.frames < kFramesForVisit)) return why_no_visit(seen);
  const bool required = (options.settings.addon_mode & AddonMode::kRequire) != 0;
  if (single_pass && seen.reads.size() == 1 && graded && !required) {
    return fmt::format(
        "1 read, whose margin of {}/16 is too little to trust alone; give more scans, or see decode --per-scan",
        seen.reads[0].margin);
  }
  if (!seen.reads.empty()) {
    const bool weighed = graded && options.settings.confirm_margin != 0;
    return fmt::format(
        "{}, but no number had the {} that confirm it{}{}; see {}--confirm and decode --per-scan",
        counted(seen.reads.size(), "read"), options.settings.confirm_reads * (options.settings.security >= 2 ? 2 : 1),
        required ? " and an add-on" : "", weighed ? ", or their bars were too far from the ideal widths to count" : "",
        configuration(options.config).parameters.minimal ? "" : "--security, ");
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

bool print_results(const std::string& file, const Observations& seen, const DecodeOptions& options, bool graded,
                   const Console& console) {
  std::vector<Result> results;
  if (options.per_scan) {
    for (const Read& read : seen.reads) results.push_back({read, false, 1});
  } else {
    results = seen.results;
  }
  if (results.empty()) return false;
  const auto formatter = make_formatter(options.engine);
  for (std::size_t index = 0; index < results.size(); ++index) {
    const Result& result = results[index];
    std::optional<Place> place;
    if (seen.frames > 0) place = options.per_scan ? Place{} : seen.places.at(index);
    const std::vector<std::string> messages = transmit(*formatter, result, options.format);
    console.out << (options.json ? as_json(file, result, place, messages, graded)
                                 : as_text(file, result, place.value_or(Place{}), messages, options.per_scan))
                << '\n';
  }
  console.out.flush();
  return true;
}

}  // namespace eanupc
