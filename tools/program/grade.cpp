#include <ostream>

#include "common/draft.h"
#include "grade/grade_report.h"
#include "program/commands.h"
#include "program/core_options.h"
#include "program/input_options.h"
#include "program/output_names.h"

namespace eanupc {
namespace {

struct GradeOptions {
  std::vector<std::string> files;
  InputOptions input;
  GradeRequest request;
  std::optional<CalibrationPoint> dark;
  std::optional<CalibrationPoint> light;
  std::string number;
  std::optional<SymbolType> type;
  std::string plot;
  bool json = false;
};

void add_calibration_point(Command& command, const std::string& name, std::optional<CalibrationPoint>& point,
                           const std::string& help) {
  const auto take = [name, &point](const std::string& word) {
    const std::size_t colon = word.find(':');
    if (colon == std::string::npos) throw UsageError(fmt::format("{}: {} is not VALUE:PERCENT", name, word));
    const std::string percent = word.substr(colon + 1, word.size() - colon - (word.back() == '%' ? 2 : 1));
    point = {Command::number_of(name, word.substr(0, colon), -1e30, 1e30),
             Command::number_of(name, percent, 0.0, 100.0) / 100};
  };
  command.word(name, take, help).type_name("VALUE:PERCENT");
}

void complete_request(const Command& command, GradeOptions& options) {
  GradeRequest& request = options.request;
  if (options.dark.has_value() != options.light.has_value())
    throw UsageError("a calibration needs both --dark and --light");
  if (options.dark) {
    if (options.dark->value == options.light->value || options.dark->reflectance >= options.light->reflectance)
      throw UsageError("--dark and --light need different values, and --light the higher percentage");
    if (request.gamma != 1 && std::min(options.dark->value, options.light->value) < 0)
      throw UsageError("--gamma needs values that are not negative");
    request.calibration = {*options.dark, *options.light};
  }
  options.input.colour = request.colour();
  request.has_range = options.input.range.has_value();
  if (options.type && !command.has("--number")) throw UsageError("--type needs --number");
  if (command.has("--number")) request.wanted = symbol_from(options.number, options.type);
  if (request.wanted && is_upce1(*request.wanted))
    throw UsageError("--number: a UPC-E that starts with 1 is outside the standard, and is not graded");
  if (command.has("--plot")) check_output_names({{"--plot", options.plot, ".svg"}}, options.files);
}

ExitStatus grade_file(const std::string& file, const GradeOptions& options, const Console& console) try {
  const SymbolGrade graded = about_file(file, [&] {
    return grade_symbol(file == "-" ? read_capture(console.in, options.input) : read_capture(file, options.input),
                        options.request);
  });
  console.out << (options.json ? grade_as_json(file, graded) : grade_as_text(file, graded)) << std::flush;
  if (!options.plot.empty()) {
    const std::string path = named_after(options.plot, file);
    about_file(path, [&] { replace_file(path, grade_as_svg(file, graded)); });
  }
  return graded.passes() ? kExitGood : kExitNothingRead;
} catch (const FileError& error) {
  console.err << "eanupc: " << error.what() << '\n';
  return kExitBadInput;
}

}  // namespace

void add_grade(Command& program) {
  Command& command = program.subcommand("grade", "Estimate the print quality of a symbol; it is no certified verifier");
  auto& options = command.keep<GradeOptions>();
  GradeRequest& request = options.request;
  command.texts("FILE", options.files, "An image or a capture, as for decode; - is standard input").required();
  command.flag("--json", options.json, "Print one JSON object a line");
  command.text("--plot", options.plot, "Draw the worst scan's profile, with its thresholds").type_name("FILE.svg");
  command.text("--number", options.number, "Grade this symbol: one of several, or one that does not decode")
      .type_name("DIGITS[+ADDON]");
  command.choice("--type", options.type, type_names(), "Of that number, as for label");
  command
      .choice("--edition", request.edition,
              std::map<std::string, Edition>{{"2000", Edition::k2000}, {"2016", Edition::k2016}},
              "Of ISO/IEC 15416: 2000 gives whole grades, and 2016 tenths")
      .default_text("2000");
  add_resolution(command, request.samples_per_mm, "The scale: pixels or samples");
  add_calibration_point(command, "--dark", options.dark, "A value in the file, and the reflectance that gave it");
  add_calibration_point(command, "--light", options.light, "The same for a light surface");
  command.number("--gamma", request.gamma, 0.2, 5.0, "Light goes as this power of the value; 2.2 for most images");
  command
      .number("--wavelength", request.wavelength_nm, 300, 1100, "Of the light; it chooses a colour picture's channel")
      .type_name("NM");
  command.number("--aperture", request.aperture_mm, 0.025, 1.0, "To put over an image, or that a scanner had")
      .type_name("MM");
  add_input_options(command, options.input);
  command.footer(
      "The exit status is 0 for a grade of 1.5 or more, and 1 for less.\n\n"
      "Examples:\n"
      "  eanupc grade label.png\n"
      "  eanupc grade --dpi 1200 --dark 12:4 --light 221:85 --wavelength 660 --plot why.svg flatbed.png\n"
      "  eanupc grade --json scope.csv");
  command.on_run([&](const Console& console) {
    complete_request(command, options);
    ExitStatus status = kExitGood;
    for (const std::string& file : options.files) {
      if (!options.json && &file != options.files.data()) console.out << '\n';
      status = std::max(status, grade_file(file, options, console));
    }
    return status;
  });
}

}  // namespace eanupc
