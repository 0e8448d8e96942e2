#include "program/commands.h"
#include "program/core_options.h"
#include "program/files.h"

namespace eanupc {
namespace {

ExitStatus decode(const DecodeOptions& options, const Console& console) {
  const auto to_engine = [&](const Capture& capture, Progress& progress, std::string_view label) {
    const auto engine = console.make_decoder(options.engine, configuration(options.config), 1);
    return feed_file(capture, *engine, options, progress, label);
  };
  return present_files(options, configuration(options.config).parameters.grading, to_engine, console);
}

}  // namespace

void add_decode(Command& program) {
  Command& command = program.subcommand("decode", "Read the symbols in images or lists of samples");
  auto& options = command.keep<DecodeOptions>();
  command
      .choice("--engine", options.engine,
              std::map<std::string, EngineKind>{
                  {"model", EngineKind::kModel}, {"rtl", EngineKind::kRtl}, {"both", EngineKind::kBoth}},
              "What decodes; both is lockstep")
      .default_text("model");
  add_config(command, options.config);
  command.flag("--per-scan", options.per_scan, "Print each scan's reads, before the voter");
  add_file_options(command, options);
  command.footer(
      "Each row of an image is a scan, and each file is one presentation.\n\n"
      "Examples:\n"
      "  eanupc decode label.png\n"
      "  eanupc decode --engine both --config small --json photos/*.jpg\n"
      "  eanupc decode --per-scan --types ean13,upca - < samples.txt");
  command.on_run([&](const Console& console) {
    complete_file_options(command, options);
    return decode(options, console);
  });
}

}  // namespace eanupc
