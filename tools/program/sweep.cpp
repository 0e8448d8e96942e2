#include <fmt/format.h>
#include <fmt/ranges.h>

#include <filesystem>
#include <ostream>

#include "common/draft.h"
#include "common/file_error.h"
#include "measure/envelope_plot.h"
#include "measure/sweeps.h"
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

ExitStatus sweep(const SweepOptions& options, const Console& console) {
  const std::filesystem::path folder = options.folder;
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error) {
    console.err << fmt::format("eanupc: {}: cannot be made a folder: {}\n", options.folder, error.message());
    return kExitBadInput;
  }

  const std::string title = fmt::format("{}: {} symbols a point, {} {} of each", options.subject.config,
                                        options.symbols, kSweptLooks, options.subject.camera ? "frames" : "scans");
  std::vector<std::string> files;
  Progress progress(console);
  console.out << "impairment\tvalue\tscans\tright reads\twrong reads\tsymbols\tright results\twrong results\n";
  for (const Sweep& axis : sweeps_of(options.subject)) {
    std::vector<SweepPoint> points;
    for (const double value : axis.values) {
      progress.show(axis.name, points.size(), axis.values.size());
      const Tally tally = run_trials(0, options.symbols, [&](std::uint64_t index) {
        Random random(options.seed, index);
        return axis.trial(value, random);
      });
      progress.wipe();
      console.out << fmt::format("{}\t{}\t{}\t{}\t{}\t{}\t{}\t{}\n", axis.name, value, tally.scans, tally.right_reads,
                                 tally.wrong_reads, tally.presentations, tally.right_results,
                                 tally.wrong_results.size());
      points.push_back({value, tally});
    }
    const std::string file = (folder / files.emplace_back(std::string(axis.name) + ".svg")).string();
    about_file(file, [&] { replace_file(file, plot_envelope(title, axis.label, points)); });
  }
  console.err << fmt::format("eanupc: wrote {} and {} to {}\n", fmt::join(files.begin(), files.end() - 1, ", "),
                             files.back(), options.folder);
  return kExitGood;
}

}  // namespace

void add_sweep(Command& program) {
  Command& command = program.subcommand("sweep", "Plot read rate against blur, noise, ink spread and pitch");
  auto& options = command.keep<SweepOptions>();
  command.text("-o,--output", options.folder, "Where the SVG files go").required().type_name("FOLDER");
  command.number("--symbols", options.symbols, 1, 1'000'000, "Random symbols for each point");
  add_camera_choice(command, options.subject.camera, "With camera, plot against roll, tilt, pitch, blur and motion");
  add_seed(command, options.seed);
  add_config(command, options.subject.config);
  add_settings(command, options.subject.settings);
  command.footer(
      "The counts go to standard output, with tabs between.\n\n"
      "Examples:\n"
      "  eanupc sweep -o plots\n"
      "  eanupc sweep -o plots --config small --symbols 100");
  command.on_run([&](const Console& console) {
    if (options.subject.camera) check_takes_camera(options.subject.config);
    complete_settings(command, options.subject.config, options.subject.settings);
    if (options.subject.camera) options.subject.settings = for_camera(command, options.subject.settings);
    return sweep(options, console);
  });
}

}  // namespace eanupc
