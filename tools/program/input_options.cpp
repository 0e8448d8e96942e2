#include "program/input_options.h"

#include "capture/capture.h"

namespace eanupc {
namespace {

ValueRange parse_range(const std::string& word) {
  constexpr double kLargest = 1e30;
  const std::size_t colon = word.find(':');
  if (colon == std::string::npos) throw UsageError("--range: " + word + " is not LOW:HIGH");
  const ValueRange range{Command::number_of("--range", word.substr(0, colon), -kLargest, kLargest),
                         Command::number_of("--range", word.substr(colon + 1), -kLargest, kLargest)};
  if (range.low >= range.high) throw UsageError("--range: LOW must be below HIGH; to invert, give --polarity");
  return range;
}

void add_text_options(Command& command, InputOptions& options) {
  command.number("--skip-lines", options.skip_lines, std::size_t{0}, kMostRecordSamples,
                 "Ignore this many lines at the start of a text file");
  const std::map<std::string, TableLayout> layouts{
      {"columns", TableLayout::kColumns}, {"list", TableLayout::kList}, {"scans", TableLayout::kScans}};
  command.choice("--layout", options.layout, layouts, "A line is a row of columns, a part of one list, or a scan");
  const std::map<std::string, char> separators{{"comma", ','}, {"semicolon", ';'}, {"tab", '\t'},
                                               {"space", ' '}, {"bar", '|'},       {"none", kNoSeparator}};
  command.choice("--separator", options.separator, separators, "What stands between cells");
  command.choice("--decimal", options.decimal_mark, std::map<std::string, char>{{"point", '.'}, {"comma", ','}},
                 "The decimal mark");
  command.choice("--radix", options.radix, std::map<std::string, int>{{"bin", 2}, {"oct", 8}, {"dec", 10}, {"hex", 16}},
                 "Of numbers with no prefix");
}

void add_signal_options(Command& command, InputOptions& options) {
  command.text("--channel", options.channel, "The column or signal with the scan: its name, or its number from 1")
      .type_name("NAME");
  command.text("--valid", options.valid, "The column or signal that marks valid samples, or none").type_name("NAME");
  command.text("--time-column", options.time_column, "The column of times, or none").type_name("NAME");
  command.number("--time-step", options.time_step, 1e-15, 1e9, "Between samples; uneven times are sampled at this step")
      .type_name("SECONDS");
  const std::map<std::string, SignalPolarity> polarities{{"high-light", SignalPolarity::kHighLight},
                                                         {"high-dark", SignalPolarity::kHighDark},
                                                         {"both", SignalPolarity::kBoth}};
  command.choice("--polarity", options.polarity, polarities, "What a high value means");
  const auto take_range = [&options](const std::string& word) { options.range = parse_range(word); };
  command.word("--range", take_range, "The values at the ends of the core's scale").type_name("LOW:HIGH");
  command.number("--average", options.average, std::size_t{1}, kMostRecordSamples,
                 "Feed the mean of each N samples; 1 feeds them all");
  command.choice("--sign", options.is_signed, std::map<std::string, bool>{{"signed", true}, {"unsigned", false}},
                 "Of hex and binary words, and of vectors in a VCD");
  const std::map<std::string, RawFormat> formats{{"u8", {1, false, false}},    {"s8", {1, true, false}},
                                                 {"u16le", {2, false, false}}, {"s16le", {2, true, false}},
                                                 {"u16be", {2, false, true}},  {"s16be", {2, true, true}}};
  command.choice("--raw", options.raw, formats, "The file is bare binary samples");
}

}  // namespace

void add_input_options(Command& command, InputOptions& options) {
  command.group("A capture's signal, if the guess is wrong", [&] { add_signal_options(command, options); });
  command.group("A text file's layout, if the guess is wrong", [&] { add_text_options(command, options); });
}

void add_resolution(Command& command, std::optional<double>& dots_per_mm, const std::string& what) {
  for (const auto& [name, unit, millimetres] :
       {std::tuple("--dpmm", " a millimetre", 1.0), {"--dpi", " an inch", kMmInInch}}) {
    const auto take = [&dots_per_mm, name = name, millimetres = millimetres](const std::string& word) {
      if (dots_per_mm) throw UsageError("give --dpmm or --dpi, not both");
      dots_per_mm = Command::number_of(name, word, 0.1, 1e6) / millimetres;
    };
    command.word(name, take, what + unit).type_name("N");
  }
}

}  // namespace eanupc
