// What decode, vectors and replay share: reading each file, and printing what came of it.
#pragma once

#include <functional>
#include <string_view>

#include "capture/capture.h"
#include "capture/y4m.h"
#include "harness/driver.h"
#include "program/command.h"
#include "program/progress.h"

namespace eanupc {

enum class Sensor { kLine, kCamera, kAuto };

struct DecodeOptions {
  std::vector<std::string> files;
  EngineKind engine = EngineKind::kModel;
  std::string config = "full";
  Sensor sensor = Sensor::kAuto;
  Settings settings;
  Settings still_settings;  // for a picture that is shown to the camera
  Settings video_settings;
  bool trust_single_pass = true;
  Format format;
  InputOptions input;
  int angles = 1;
  int scan_period = kUsualScanPeriod;
  bool json = false;
  bool per_scan = false;
  bool verbose = false;
  unsigned jobs = 0;    // files at a time; 0 for one on each processor
  bool serial = false;  // present one file at a time, on the caller's thread
  std::string command;  // the command line without its files, quoted for a shell
};

// Returns the argument that names the files.
Option add_file_options(Command& command, DecodeOptions& options);
void add_scan_period(Command& command, DecodeOptions& options);
// Unless the command may try both sensors, `auto` becomes `line`.
void complete_file_options(const Command& command, DecodeOptions& options, bool may_try_both_sensors = false);

// The settings from the options, and those that follow from the file.
Settings settings_for(const Capture& capture, const DecodeOptions& options);

// Feeds the whole file to a core, as one presentation. `label` is for the progress line.
Observations feed_file(const Capture& capture, Engine<Decoder>& engine, const DecodeOptions& options,
                       Progress& progress, std::string_view label);

// It is called after each frame of a video, and may take what it has printed out of the observations.
using FramePrinter = std::function<void(Observations& seen)>;

// How a command brings a file to a core.
struct Presenter {
  bool graded;  // the core's GRADING
  std::function<Observations(const Capture& capture, Progress& progress, std::string_view label)> capture;
  std::function<Observations(Y4mReader& video, const FramePrinter& print)> video =
      nullptr;  // without it, one is refused
};

// Prints in the order of the files. Unless `options.serial` is set, they are presented on several threads at once.
ExitStatus present_files(const DecodeOptions& options, const Presenter& presenter, const Console& console);

}  // namespace eanupc
