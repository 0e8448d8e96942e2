#include <fmt/format.h>

#include <ostream>

#include "capture/capture.h"
#include "common/draft.h"
#include "program/commands.h"
#include "program/core_options.h"
#include "program/generate_frames.h"
#include "program/progress.h"
#include "stimulus/synthesiser.h"

namespace eanupc {
namespace {

struct GenerateOptions {
  std::string number;
  std::optional<SymbolType> type;
  std::string output;
  ScanConditions conditions;
  FrameOptions frames;
  int scans = 12;
  std::uint64_t seed = 1;
};

Scans scans_of(const Symbol& symbol, const GenerateOptions& options, const Console& console) {
  Progress progress(console);
  Random random(options.seed);
  Scans capture;
  for (int scan = 0; scan < options.scans; ++scan) {
    capture.push_back(synthesise({symbol}, options.conditions, random));
    // The file is made in memory, and text takes five bytes a sample.
    if (capture.back().size() * options.scans > kMostSamples / 2) {
      throw FileError(
          fmt::format("would have more than {} million samples; lower --scans or --pitch", kMostSamples / 2'000'000));
    }
    progress.show("scans", scan, options.scans);
  }
  return capture;
}

ExitStatus generate(const GenerateOptions& options, const Console& console) {
  const Symbol symbol = symbol_from(options.number, options.type);
  about_file(options.output, [&] {
    const auto write = [&](std::ostream& stream) {
      if (options.frames.camera) {
        write_frames(stream, options.output, symbol, options.frames, options.conditions, options.seed);
      } else {
        stream << encode_capture(scans_of(symbol, options, console), options.output);
      }
    };
    if (options.output == "-") return write(console.out);
    Draft file(options.output);
    write(file.stream());
    file.publish();
    console.err << fmt::format("eanupc: wrote {} to {}\n", to_string(symbol), options.output);
  });
  return kExitGood;
}

}  // namespace

void add_generate(Command& program) {
  Command& command = program.subcommand("generate", "Write synthetic scans or frames of a number");
  auto& options = command.keep<GenerateOptions>();
  ScanConditions& c = options.conditions;
  command.text("DIGITS[+ADDON]", options.number, "A missing check digit is added").required();
  command.text("-o,--output", options.output, "A .png, .pgm, .txt, .csv or .y4m file; - is standard output")
      .required()
      .type_name("FILE");
  command.choice("--type", options.type, type_names(), "By default 13 digits are EAN-13, 12 UPC-A and 8 EAN-8");
  command.number("--scans", options.scans, 1, static_cast<int>(kMostScans), "How many scans");
  add_seed(command, options.seed);
  command.number("--pitch", c.pitch, 1.0, 4000.0,
                 fmt::format("Samples a module; in frames, {} pixels unless given", Pose{}.module));
  command.number("--speed", c.speed, 0.1, 10.0, "Speed at the symbol's right end, over that at its left");
  command.number("--blur", c.blur, 0.0, 5.0, "Deviation of the spot, in modules");
  command.number("--ink", c.ink, -1.0, 1.0, "Ink spread: growth of each bar, in modules");
  command.number("--jitter", c.jitter, 0.0, 1.0, "Deviation of each edge, in modules");
  command.number("--noise", c.noise, 0.0, 1.0, "Deviation of each sample, as a share of full scale");
  command.number("--contrast", c.contrast, 0.0, 0.9, "Paper less ink, as a share of full scale");
  command.number("--light", c.light, 0.01, 100.0, "Light at the symbol's right end, over that at its left");
  command.number("--droop", c.droop, 1.0, 10000.0, "Time constant of an AC-coupled amplifier, in modules");
  command.number("--specks", c.specks, 0, 1000, "Specks and voids in each scan");
  command.number("--clutter", c.clutter, 0, 1000, "Random bars beyond each quiet zone");
  command.number("--quiet", c.quiet, 0.01, 1000.0, "Quiet zones, in modules; by default the standard's, and 1");
  command.number("--gap", c.addon_gap, 1, 100, "Gap before the add-on, in modules");
  command.flag("--inverse", c.inverse, "Light bars on a dark ground");
  command.flag("--reverse", c.reverse, "Scan from right to left");
  add_frame_options(command, options.frames);
  command.footer(
      "Examples:\n"
      "  eanupc generate 9780201379624+51495 -o book.png\n"
      "  eanupc generate 123455 --type upce --pitch 2 --blur 0.4 --noise 0.02 -o can.pgm\n"
      "  eanupc generate 54490109 --roll 30 --tilt 40 --motion 20,0 --clutter 4 -o clip.y4m\n"
      "  eanupc generate 54490109 --scans 1 -o - | eanupc decode -");
  command.on_run([&](const Console& console) {
    complete_frame_options(command, options.output, options.frames, options.conditions);
    return generate(options, console);
  });
}

}  // namespace eanupc
