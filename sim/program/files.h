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
  std::string config = "standard";
  Settings settings;
  bool trust_single_pass = true;
  Format format;
  int angles = 1;
  bool json = false;
  bool per_scan = false;
  bool serial = false;  // present one file at a time, on the caller's thread
  std::string command;  // the command line without its files, quoted for a shell
};

void add_file_options(Command& command, DecodeOptions& options);
void complete_file_options(const Command& command, DecodeOptions& options);

// Feeds the whole file to a core, as one presentation. `label` is for the progress line.
Observations feed_file(const Capture& capture, Engine<Decoder>& engine, const DecodeOptions& options,
                       Progress& progress, std::string_view label);

using Presenter = std::function<Observations(const Capture& capture, Progress& progress, std::string_view label)>;

// `graded` is the core's GRADING.
ExitStatus present_files(const DecodeOptions& options, bool graded, const Presenter& present, const Console& console);

}  // namespace eanupc
