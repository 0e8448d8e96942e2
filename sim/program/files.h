// What decode and replay share: reading each file, and printing what came of it.
#pragma once

#include <functional>
#include <string_view>

#include "capture/capture.h"
#include "harness/driver.h"
#include "program/commands.h"
#include "program/progress.h"

namespace eanupc {

// Feeds a file to a core. `label` is for the progress line.
using Presenter = std::function<Observations(const Capture& capture, Progress& progress, std::string_view label)>;

// `graded` is the core's GRADING.
ExitStatus present_files(const DecodeOptions& options, bool graded, const Presenter& present, const Console& console);

}  // namespace eanupc
