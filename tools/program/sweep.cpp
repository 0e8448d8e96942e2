#include <fmt/format.h>

#include <filesystem>
#include <ostream>

#include "common/draft.h"
#include "common/file_error.h"
#include "measure/envelope_plot.h"
#include "measure/trials.h"
#include "program/commands.h"
#include "program/core_options.h"
#include "program/progress.h"

namespace eanupc {
namespace {

struct SweepOptions {
  Subject subject;
  std::string folder;
  std::uint64_t symbols = 400;
  std::uint64_t seed = 1;
};

constexpr int kScans = 8;

struct Axis {
  const char* name;
  const char* label;
  double ScanConditions::*condition;
  std::vector<double> values;
};

std::vector<Axis> axes() {
  return {{"blur",
           "Blur: deviation of the spot, in modules",
           &ScanConditions::blur,
           {0, 0.2, 0.3, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.8, 0.9, 1, 1.1}},
          {"noise",
           "Noise: deviation, as a share of full scale",
           &ScanConditions::noise,
           {0, 0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08, 0.1}},
          {"ink",
           "Ink spread: growth of each bar, in modules",
           &ScanConditions::ink,
           {-0.85, -0.75, -0.65, -0.55, -0.45, -0.25, 0, 0.25, 0.45, 0.55, 0.65, 0.75, 0.85}},
          {"pitch", "Samples a module", &ScanConditions::pitch, {1, 1.2, 1.4, 1.6, 2, 2.5, 3, 4, 6, 10, 20, 40, 64}}};
}

ExitStatus sweep(const SweepOptions& options, const Console& console) {
  const std::filesystem::path folder = options.folder;
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error) {
    console.err << fmt::format("eanupc: {}: cannot be made a folder: {}\n", options.folder, error.message());
    return kExitBadInput;
  }

  ScanConditions usual;
  usual.pitch = configuration(options.subject.config).parameters.is_binary() ? 8 : 4;
  usual.blur = 0.25;
  usual.noise = 0.01;
  const std::string title =
      fmt::format("{}: {} symbols a point, {} scans of each", options.subject.config, options.symbols, kScans);

  Progress progress(console);
  console.out << "impairment\tvalue\tscans\tright reads\twrong reads\tsymbols\tright results\twrong results\n";
  for (const Axis& axis : axes()) {
    std::vector<SweepPoint> points;
    for (const double value : axis.values) {
      progress.show(axis.name, points.size(), axis.values.size());
      ScanConditions conditions = usual;
      conditions.*axis.condition = value;
      const Tally tally = run_trials(0, options.symbols, [&](std::uint64_t index) {
        Random random(options.seed, index);
        return steady_trial(options.subject, conditions, kScans, random);
      });
      progress.wipe();
      console.out << fmt::format("{}\t{}\t{}\t{}\t{}\t{}\t{}\t{}\n", axis.name, value, tally.scans, tally.right_reads,
                                 tally.wrong_reads, tally.presentations, tally.right_results,
                                 tally.wrong_results.size());
      points.push_back({value, tally});
    }
    const std::string file = (folder / (std::string(axis.name) + ".svg")).string();
    about_file(file, [&] { replace_file(file, plot_envelope(title, axis.label, points)); });
  }
  console.err << fmt::format("eanupc: wrote blur.svg, noise.svg, ink.svg and pitch.svg to {}\n", options.folder);
  return kExitGood;
}

}  // namespace

void add_sweep(Command& program) {
  Command& command = program.subcommand("sweep", "Plot read rate against blur, noise, ink spread and pitch");
  auto& options = command.keep<SweepOptions>();
  command.text("-o,--output", options.folder, "Where the four SVG files go").required().type_name("FOLDER");
  command.number("--symbols", options.symbols, 1, 1'000'000, "Random symbols for each point");
  add_seed(command, options.seed);
  add_config(command, options.subject.config);
  add_settings(command, options.subject.settings);
  command.footer(
      "The counts go to standard output, with tabs between.\n\n"
      "Examples:\n"
      "  eanupc sweep -o plots\n"
      "  eanupc sweep -o plots --config small --symbols 100");
  command.on_run([&](const Console& console) {
    complete_settings(command, options.subject.config, options.subject.settings);
    return sweep(options, console);
  });
}

}  // namespace eanupc
