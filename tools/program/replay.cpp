#include "program/commands.h"
#include "program/core_options.h"
#include "program/files.h"
#include "replay/comparison.h"
#include "replay/session.h"
#include "stimulus/converter.h"

namespace eanupc {
namespace {

struct ReplayOptions : DecodeOptions {
  std::string port;
  int baud = 115'200;
  double port_timeout = 2;  // seconds
};

// The whole file is one presentation, first to the board and then to the model.
Observations present(const Capture& capture, const ReplayOptions& options, SerialPort& port,
                     const Parameters& parameters, const Console& console, Progress& progress, std::string_view label) {
  Replay replay{settings_for(capture, options), options.format, {}};
  for (const Scan& scan : capture.scans()) replay.scans.push_back(convert(scan, parameters.sample_bits));

  // A board leaves a replay when the host falls silent, so the bytes are made first.
  const std::string bytes = encode(replay);
  const Answer answer = Session(port).run(bytes, [&](std::size_t sent) { progress.show(label, sent, bytes.size()); });

  const std::string model_label = std::string(label) + ", in the model";
  const auto model =
      console.make_decoder(EngineKind::kModel, {parameters.is_binary() ? "small" : "standard", parameters}, 1);
  Expectation expected =
      expect(*model, replay, [&](std::size_t scans) { progress.show(model_label, scans, capture.scan_count()); });
  compare(answer, expected.answer);
  return std::move(expected.seen);
}

ExitStatus replay(const ReplayOptions& options, const Console& console) {
  try {
    SerialPort port(options.port, options.baud, options.port_timeout);
    const Parameters parameters = Session(port).parameters();
    if (options.settings.join_halves && !parameters.joining) port.fail("the board's core cannot join halves");
    const auto to_board = [&](const Capture& capture, Progress& progress, std::string_view label) {
      return present(capture, options, port, parameters, console, progress, label);
    };
    return present_files(options, {parameters.grading, to_board}, console);
  } catch (const PortError& error) {
    console.err << "eanupc: " << error.what() << '\n';
    return kExitBadInput;
  }
}

}  // namespace

void add_replay(Command& program) {
  Command& command = program.subcommand("replay", "Decode files on a board, and compare it with the model");
  auto& options = command.keep<ReplayOptions>();
  command.text("--port", options.port, "The board's serial port").required().type_name("DEVICE");
  command.number("--baud", options.baud, 1200, 3'000'000, "The BAUD that the board was built with");
  command.number("--port-timeout", options.port_timeout, 0.01, 3600.0, "Seconds to wait for an answer");
  add_file_options(command, options);
  command.footer(
      "The board tells its configuration. Results are printed as by decode, if board and model agree.\n\n"
      "Examples:\n"
      "  eanupc replay label.png --port /dev/ttyUSB1\n"
      "  eanupc replay --json --security 2 --port /dev/ttyUSB0 photos/*.jpg");
  command.on_run([&](const Console& console) {
    complete_file_options(command, options);
    if (options.sensor == Sensor::kCamera) throw UsageError("a replay sends scans, so it has no --sensor camera");
    options.serial = true;  // there is one board
    return replay(options, console);
  });
}

}  // namespace eanupc
