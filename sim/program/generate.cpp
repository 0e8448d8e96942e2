#include <fmt/format.h>

#include <ostream>

#include "capture/capture.h"
#include "program/commands.h"
#include "program/progress.h"

namespace eanupc {
namespace {

Capture scans_of(const Symbol& symbol, const GenerateOptions& options, const Console& console) {
  Progress progress(console);
  Random random(options.seed);
  Capture capture;
  for (int scan = 0; scan < options.scans; ++scan) {
    capture.push_back(synthesise({symbol}, options.conditions, random));
    // Half the reader's limit, so that text, at five bytes a sample, stays within its limit on size.
    if (capture.back().size() * options.scans > kMostSamples / 2) {
      throw FileError(
          fmt::format("would have more than {} million samples; lower --scans or --pitch", kMostSamples / 2'000'000));
    }
    progress.show("scans", scan, options.scans);
  }
  return capture;
}

}  // namespace

ExitStatus generate(const GenerateOptions& options, const Console& console) {
  try {
    const Symbol symbol = parse_symbol(options.number, options.type);
    const std::string bytes = encode_capture(scans_of(symbol, options, console), options.output);
    if (options.output == "-") {
      console.out << bytes;
    } else {
      replace_file(options.output, bytes);
      console.err << fmt::format("eanupc: wrote {} to {}\n", to_string(symbol), options.output);
    }
    return kExitGood;
  } catch (const std::invalid_argument& error) {
    console.err << fmt::format("eanupc: {}: {}\n", options.number, error.what());
  } catch (const FileError& error) {
    console.err << fmt::format("eanupc: {}\n", error.message(options.output));
  }
  return kExitBadInput;
}

}  // namespace eanupc
