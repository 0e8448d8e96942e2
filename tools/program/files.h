// What decode and replay share: reading each file, and printing what came of it.
#pragma once

#include <functional>
#include <string_view>

#include "capture/capture.h"
#include "harness/driver.h"
#include "program/command.h"
#include "program/progress.h"

namespace eanupc {

struct DecodeOptions {
  std::vector<std::string> files;
  EngineKind engine = EngineKind::kModel;
  std::string config = "full";
  Settings settings;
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

void add_file_options(Command& command, DecodeOptions& options);
void add_scan_period(Command& command, DecodeOptions& options);
void complete_file_options(const Command& command, DecodeOptions& options);

// The settings from the options, and those that follow from the file.
Settings settings_for(const Capture& capture, const DecodeOptions& options);

// Feeds the whole file to a core, as one presentation. `label` is for the progress line.
Observations feed_file(const Capture& capture, Engine<Decoder>& engine, const DecodeOptions& options,
                       Progress& progress, std::string_view label);

using Presenter = std::function<Observations(const Capture& capture, Progress& progress, std::string_view label)>;

// Prints in the order of the files. Unless `options.serial` is set, `present` is called from several threads at once.
// `graded` is the core's GRADING.
ExitStatus present_files(const DecodeOptions& options, bool graded, const Presenter& present, const Console& console);

}  // namespace eanupc
