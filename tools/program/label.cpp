#include "label/label.h"

#include <ostream>

#include "capture/capture.h"
#include "common/draft.h"
#include "eanupc/symbology/dimensions.h"
#include "program/commands.h"
#include "program/core_options.h"
#include "program/input_options.h"

namespace eanupc {
namespace {

struct LabelOptions {
  std::string number;
  std::optional<SymbolType> type;
  std::string output;
  double magnification = 1;
  std::optional<double> dots_per_mm;
  double bar_reduction = 0;
  LabelStyle style;
  bool sheet = false;
};

std::string describe(const Symbol& symbol, const Press& press) {
  std::string text = fmt::format("{} at {:.1f} %", to_string(symbol), 100 * press.magnification());
  if (!press.dots_per_mm) return text;
  const auto dots = [&](double length) { return std::lround(length * *press.dots_per_mm); };
  return text + fmt::format(" (in dots: module {}, X/13 change {}, bar reduction {})", dots(press.module),
                            dots(press.twin_change), dots(press.bar_reduction));
}

ExitStatus write_label(LabelOptions options, const Console& console) try {
  const std::string extension = extension_of(options.output);
  const bool is_png = extension == ".png";
  if (!is_png && extension != ".svg" && options.output != "-")
    throw FileError(options.output + ": the name must end in .svg or .png, or be - for SVG on standard output");
  // With 13 dots to a module, nothing is rounded.
  if (is_png && !options.dots_per_mm)
    options.dots_per_mm = options.sheet ? 600 / kMmInInch : 13 / (kNominalModuleMm * options.magnification);

  Artwork artwork;
  std::string what = "the test sheet";
  if (options.sheet) {
    artwork = draw_test_sheet(options.dots_per_mm, options.bar_reduction);
  } else {
    const Symbol symbol = symbol_from(options.number, options.type);
    const Press press(options.magnification, options.dots_per_mm, options.bar_reduction);
    artwork = draw_label(symbol, press, options.style);
    what = describe(symbol, press);
    if (is_upce1(symbol))
      console.err << "eanupc: warning: a UPC-E that starts with 1 is outside the standard; decode needs --upce1\n";
    if (std::abs(press.magnification() / options.magnification - 1) > 0.15)
      console.err << fmt::format("eanupc: warning: whole dots are far from the {:g} % that was asked for\n",
                                 100 * options.magnification);
  }
  if (options.output == "-") {
    console.out << as_svg(artwork);
    return kExitGood;
  }
  about_file(options.output,
             [&] { replace_file(options.output, is_png ? as_png(artwork, *options.dots_per_mm) : as_svg(artwork)); });
  console.err << fmt::format("eanupc: wrote {} to {}, {:.2f} by {:.2f} mm\n", what, options.output, artwork.width,
                             artwork.height);
  return kExitGood;
} catch (const std::invalid_argument& error) {
  throw FileError(error.what());
}

}  // namespace

void add_label(Command& program) {
  Command& command =
      program.subcommand("label", "Draw a label to the standard's dimensions, or a sheet of test labels");
  auto& options = command.keep<LabelOptions>();
  command.text("DIGITS[+ADDON]", options.number, "A missing check digit is added");
  command.text("-o,--output", options.output, "A .svg or .png file; - is SVG on standard output")
      .required()
      .type_name("FILE");
  command.choice("--type", options.type, type_names(), "By default 13 digits are EAN-13, 12 UPC-A and 8 EAN-8");
  command.number("--magnification", options.magnification, kLeastMagnification, kMostMagnification,
                 "The size, from 0.8 to 2; at 1 a module is 0.33 mm");
  add_resolution(command, options.dots_per_mm, "The printer's dots");
  command
      .number("--bar-reduction", options.bar_reduction, -1.0, 1.0,
              "Print each bar narrower by what the ink will spread")
      .type_name("MM");
  command.number("--gap", options.style.addon_gap, 7, kWidestAddonGap,
                 "Gap before the add-on, in modules; from the right quiet zone up to 12");
  command.flag("--quiet-marks", options.style.quiet_marks, "Mark the quiet zones with < and >");
  command.flag("--sheet", options.sheet, "Draw a page with steps of size, ink spread and contrast");
  command.footer(
      "Examples:\n"
      "  eanupc label 978-0-201-37962-4+51495 -o book.svg\n"
      "  eanupc label 123455 --type upce --dpi 300 --bar-reduction 0.05 -o can.png\n"
      "  eanupc label --sheet --dpi 600 -o sheet.png");
  command.on_run([&](const Console& console) {
    if (options.sheet) {
      for (const char* option : {"DIGITS[+ADDON]", "--type", "--magnification", "--gap", "--quiet-marks"}) {
        if (command.has(option))
          throw UsageError(fmt::format("the sheet has labels of its own, so leave out {}", option));
      }
    } else if (!command.has("DIGITS[+ADDON]")) {
      throw UsageError("give the number, or --sheet");
    }
    return write_label(options, console);
  });
}

}  // namespace eanupc
