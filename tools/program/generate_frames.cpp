#include "program/generate_frames.h"

#include <algorithm>
#include <ostream>

#include "capture/capture.h"
#include "capture/y4m.h"
#include "program/core_options.h"

namespace eanupc {
namespace {

// Two numbers with `between` between them.
template <class Number>
Option add_pair(Command& command, const std::string& option, char between, Number& first, Number& second, Number least,
                Number most, const std::string& help) {
  const auto take = [=, &first, &second](const std::string& given) {
    const std::size_t at = given.find(between);
    if (at == std::string::npos) throw UsageError(fmt::format("{}: give two numbers with {} between", option, between));
    first = Command::number_of(option, given.substr(0, at), least, most);
    second = Command::number_of(option, given.substr(at + 1), least, most);
  };
  return command.word(option, take, help);
}

bool is_still(const std::string& name) { return extension_of(name) == ".png" || extension_of(name) == ".pgm"; }

}  // namespace

void add_frame_options(Command& command, FrameOptions& options) {
  constexpr double kFarthest = 100'000;
  Pose& pose = options.pose;
  add_camera_choice(command, options.camera, "Scans, or a camera's frames; each option below chooses frames");
  add_pair(command, "--size", 'x', options.width, options.height, kLeastFrameWidth, kMostFrameSide, "Of a frame")
      .type_name("WxH")
      .default_text("640x480");
  command.number("--frames", options.frames, 1, 100'000, "How many a video has");
  command.number("--roll", pose.roll, -360.0, 360.0, "Degrees by which the label is turned, anticlockwise");
  command.number("--tilt", pose.tilt, -75.0, 75.0, "Degrees by which it leans back, which shortens its bars");
  command.number("--skew", pose.skew, -75.0, 75.0, "Degrees by which it is turned aside, which narrows them");
  add_pair(command, "--at", ',', pose.x, pose.y, -kFarthest, kFarthest,
           "The main symbol's middle in the first frame; by default the label passes the frame's middle half-way")
      .type_name("X,Y");
  add_pair(command, "--motion", ',', pose.speed_x, pose.speed_y, -kFarthest, kFarthest, "Pixels that it moves a frame")
      .type_name("X,Y");
  command.number("--bar-height", options.bar_height, 1.0, 1000.0, "In modules");
}

void complete_frame_options(const Command& command, const std::string& output, FrameOptions& options,
                            const ScanConditions& conditions) {
  const auto first_given = [&](std::initializer_list<const char*> names) {
    const auto* const given =
        std::find_if(names.begin(), names.end(), [&](const char* name) { return command.has(name); });
    return std::string(given != names.end() ? *given : "");
  };
  std::string for_frames =
      first_given({"--size", "--frames", "--roll", "--tilt", "--skew", "--at", "--motion", "--bar-height"});
  if (extension_of(output) == ".y4m") for_frames = "a .y4m file";
  if (!options.camera && command.has("--sensor") && !for_frames.empty())
    throw UsageError(for_frames + " is for --sensor camera");
  options.camera = options.camera || !for_frames.empty();
  if (!options.camera) return;

  const std::string for_scans =
      first_given({"--scans", "--speed", "--jitter", "--droop", "--specks", "--quiet", "--reverse"});
  if (!for_scans.empty()) throw UsageError(for_scans + " is for scans, and not for a camera's frames");
  if (is_still(output)) {
    if (command.has("--frames") && options.frames > 1) throw UsageError("more frames than one need a .y4m file");
    options.frames = 1;
  } else if (output != "-" && extension_of(output) != ".y4m") {
    throw UsageError("the name of frames must end in .png, .pgm or .y4m, or be - for standard output");
  }
  if (command.has("--pitch")) options.pose.module = conditions.pitch;
  if (conditions.blur * options.pose.module > 100) throw UsageError("--blur times --pitch must be at most 100 pixels");
  options.centred = !command.has("--at");
  if (options.centred) {
    options.pose.x = (options.width - options.pose.speed_x * (options.frames - 1)) / 2;
    options.pose.y = (options.height - options.pose.speed_y * (options.frames - 1)) / 2;
  }
}

void write_frames(std::ostream& stream, const std::string& name, const Symbol& symbol, const FrameOptions& options,
                  const ScanConditions& conditions, std::uint64_t seed) {
  Random random(seed);
  Scene scene;
  scene.width = options.width;
  scene.height = options.height;
  scene.blur = conditions.blur * options.pose.module;
  scene.noise = conditions.noise;
  scene.contrast = conditions.contrast;
  scene.light = conditions.light;
  const Sheet label = Sheet::label(symbol, options.bar_height, conditions.ink, conditions.addon_gap);
  scene.items.push_back({label, options.centred ? centred_on_paper(options.pose, label) : options.pose});
  scene.add_clutter(conditions.clutter, random);

  SceneCamera camera(std::move(scene));
  if (!is_still(name)) stream << y4m_header(options.width, options.height);
  for (int count = 0; count < options.frames && stream; ++count) {
    GreyImage frame = camera.next_frame(random);
    if (conditions.inverse) {
      for (std::uint8_t& level : frame.pixels) level = 255 - level;
    }
    stream << (is_still(name) ? encode_image(frame, name) : y4m_frame(frame));
  }
}

}  // namespace eanupc
