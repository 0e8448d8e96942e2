// The command line.
#include "program/program.h"

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <charconv>
#include <map>

#include "capture/capture.h"
#include "program/commands.h"

namespace eanupc {
namespace {

const std::map<std::string, SymbolType>& type_names() {
  static const std::map<std::string, SymbolType> kNames{{"ean13", SymbolType::kEan13},
                                                        {"upca", SymbolType::kUpcA},
                                                        {"ean8", SymbolType::kEan8},
                                                        {"upce", SymbolType::kUpcE}};
  return kNames;
}

template <class Value>
std::vector<std::string> keys_of(const std::map<std::string, Value>& choices) {
  std::vector<std::string> keys;
  keys.reserve(choices.size());
  for (const auto& choice : choices) keys.push_back(choice.first);
  return keys;
}

// An option that takes one of some words.
template <class Target, class Value>
CLI::Option* add_choice(CLI::App& command, const std::string& name, Target& target,
                        const std::map<std::string, Value>& choices, const std::string& help) {
  return command
      .add_option_function<std::string>(
          name, [&target, choices](const std::string& word) { target = choices.at(word); }, help)
      ->check(CLI::IsMember(keys_of(choices)))
      ->type_name("");
}

// An option that takes some of these words, with commas between, and sets their bits.
CLI::Option* add_mask(CLI::App& command, const std::string& name, std::uint8_t& target,
                      const std::map<std::string, std::uint8_t>& bits, const std::string& help) {
  const auto set = [&target, bits](const std::vector<std::string>& words) {
    target = 0;
    for (const std::string& word : words) target |= bits.at(word);
  };
  return command.add_option_function<std::vector<std::string>>(name, set, help)
      ->delimiter(',')
      ->allow_extra_args(false)
      ->check(CLI::IsMember(keys_of(bits)))
      ->type_name("");
}

// A decimal number in a range. CLI11's own would read 010 as octal and let NaN pass.
template <class Number>
Number number_of(const std::string& option, const std::string& word, Number least, Number most) {
  Number value{};
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
  if (error != std::errc() || end != word.data() + word.size() || !(value >= least && value <= most)) {
    throw CLI::ValidationError(option, fmt::format("{} is not a {}number from {} to {}", word,
                                                   std::is_integral_v<Number> ? "whole " : "", least, most));
  }
  return value;
}

template <class Target, class Number>
CLI::Option* add_number(CLI::App& command, const std::string& name, Target& target, Number least, Number most,
                        const std::string& help) {
  const auto parse = [=, &target](const std::string& word) { target = number_of(name, word, least, most); };
  CLI::Option* option = command.add_option_function<std::string>(name, parse, help)->type_name("N");
  if constexpr (std::is_arithmetic_v<Target>) option->default_str(fmt::format("{}", +target));
  return option;
}

CLI::Option* add_config(CLI::App& command, std::string& config, const std::string& help) {
  std::map<std::string, std::string> names;
  for (const Configuration& each : configurations()) names.emplace(each.name, each.name);
  return add_choice(command, "--config", config, names, help)->default_str(config);
}

void add_seed(CLI::App& command, std::uint64_t& seed) {
  add_number(command, "--seed", seed, std::uint64_t{0}, UINT64_MAX, "The same seed gives the same scans");
}

void add_reading_rules(CLI::App& command, Settings& settings) {
  std::map<std::string, std::uint8_t> types;
  for (const auto& [name, type] : type_names()) types.emplace(name, bit_of(type));
  add_mask(command, "--types", settings.types, types, "Read only these types, with commas between");
  add_choice(command, "--addon-lengths", settings.addons,
             std::map<std::string, std::uint8_t>{{"none", 0}, {"2", 1}, {"5", 2}, {"both", 3}},
             "Read only these add-ons")
      ->default_str("both");
  add_choice(command, "--inverse", settings.polarities,
             std::map<std::string, std::uint8_t>{{"off", 1}, {"on", 2}, {"both", 3}}, "Read light-on-dark symbols")
      ->default_str("off");
  command.add_flag("--strict", settings.strict, "Decide as the standard's reference decode does");
  command.add_flag("--reduced-quiet", settings.reduced_quiet, "Read EAN-13 and UPC-A with no quiet zones");
  command.add_flag("--upce1", settings.upce1, "Read UPC-E with a leading 1, which looks like half an EAN-13");
  command.add_flag("--join-halves", settings.join_halves, "Join halves of an EAN-13 or UPC-A from different scans");
  add_number(command, "--security", settings.security, 0, 3, "From 0, for the most reads, to 3, for the fewest wrong");
  add_number(command, "--confirm", settings.confirm_reads, 1, 15, "Agreeing reads that confirm a number");
  add_number(command, "--confirm-margin", settings.confirm_margin, 0, 31,
             "Their least sum of votes, less rivals'; 0 for no test");
  add_number(command, "--addon-wait", settings.addon_wait, 0, 255, "Reads to wait for an add-on; 255 waits to the end");
  add_number(command, "--timeout", settings.timeout_samples, 0, 0xFFFFFF,
             "Samples with no read that end a presentation; 0 for never");
  command
      .add_option_function<std::string>(
          "--same-symbol",
          [&settings](const std::string& word) {
            const auto samples = number_of("--same-symbol", word, 0U, 0xFFFF * kSameSymbolUnit);
            settings.same_symbol_time = static_cast<std::uint16_t>((samples + kSameSymbolUnit - 1) / kSameSymbolUnit);
          },
          "Samples for which a number must be absent to be reported again; see also --addon-wait")
      ->type_name("N")
      ->default_str("0");
}

void add_addon_rules(CLI::App& command, Settings& settings) {
  const std::map<std::string, std::uint8_t> modes{{"automatic", 0},
                                                  {"ignore", 0},
                                                  {"require", AddonMode::kRequire},
                                                  {"wait-by-prefix", AddonMode::kByPrefix},
                                                  {"require-by-prefix", AddonMode::kRequire | AddonMode::kByPrefix}};
  add_choice(command, "--addon-mode", settings.addon_mode, modes, "Which numbers wait for an add-on, or must have one")
      ->default_str("automatic");
  std::map<std::string, std::uint8_t> prefixes;
  for (std::size_t bit = 0; bit < kAddonPrefixes.size(); ++bit) {
    for (const unsigned prefix : kAddonPrefixes[bit]) prefixes.emplace(fmt::format("{:x}", prefix), 1U << bit);
  }
  add_mask(command, "--addon-prefixes", settings.addon_prefixes, prefixes,
           "For the modes by prefix; each brings its group")
      ->default_str("977,978,979");
  add_number(command, "--confirm-addon", settings.confirm_addon_reads, 1, 15,
             "Agreeing reads that confirm an add-on; by default as --confirm")
      ->default_str("");
}

void add_settings(CLI::App& command, Settings& settings) {
  add_reading_rules(command, settings);
  add_addon_rules(command, settings);
}

// Fills in the defaults that follow other options, and refuses settings that would have no effect.
void complete_settings(const CLI::App& command, const std::string& config, Settings& settings) {
  if (command.count("--confirm-addon") == 0) settings.confirm_addon_reads = settings.confirm_reads;
  if (command.count("--addon-mode") > 0 && command["--addon-mode"]->as<std::string>() == "ignore") settings.addons = 0;
  if ((settings.addon_mode & AddonMode::kRequire) != 0 && settings.addons == 0)
    throw CLI::ValidationError("an add-on cannot be required with --addon-lengths none");
  if (command.count("--addon-prefixes") > 0 && (settings.addon_mode & AddonMode::kByPrefix) == 0)
    throw CLI::ValidationError("--addon-prefixes needs --addon-mode wait-by-prefix or require-by-prefix");
  if (command.count("--confirm-margin") > 0 && settings.confirm_margin != 0 &&
      !configuration(config).parameters.grading)
    throw CLI::ValidationError("the configuration " + config + " measures no margin for --confirm-margin");
  if (settings.join_halves && !configuration(config).parameters.joining)
    throw CLI::ValidationError("the configuration " + config + " cannot join halves");
  if (settings.strict && (settings.join_halves || settings.upce1 || settings.reduced_quiet))
    throw CLI::ValidationError("--strict rules out joined halves, --upce1 and --reduced-quiet");
}

void add_format(CLI::App& command, Format& format) {
  command.add_flag_callback(
      "--no-identifier", [&format] { format.identifier = false; }, "Leave out the ]E identifier");
  command.add_flag_callback(
      "--no-check-digit", [&format] { format.check_digit = false; }, "Leave out the check digit");
  command.add_flag("--upca-12", format.upca_12, "Send UPC-A and expanded UPC-E as 12 digits");
  command.add_flag("--upce-short", format.upce_short, "Send UPC-E as its 8 printed digits");
  command.add_flag("--ean8-padded", format.ean8_padded, "Send EAN-8 as 13 digits");
  command.add_flag("--separate-addon", format.separate_addon, "Send an add-on as a message of its own");
  const std::map<std::string, LineEnding> endings{
      {"none", LineEnding::kNone}, {"cr", LineEnding::kCr}, {"lf", LineEnding::kLf}, {"crlf", LineEnding::kCrLf}};
  add_choice(command, "--line-ending", format.line_ending, endings, "What ends each message")->default_str("none");
}

// What decode and replay share.
void add_file_options(CLI::App& command, DecodeOptions& options) {
  command.add_option("FILE", options.files, "PNG, JPEG, PGM or a list of numbers; - is standard input")
      ->required()
      ->type_name("");
  command.add_flag("--json", options.json, "Print one JSON object a line");
  add_settings(command, options.settings);
  add_format(command, options.format);
  add_number(command, "--angles", options.angles, 1, 90, "Sweep an image in this many directions; 1 is its rows");
}

bool trusts_single_pass(const CLI::App& command, const Settings& settings) {
  return command.count("--confirm") == 0 && settings.timeout_samples == 0;
}

CLI::App* add_decode(CLI::App& program, DecodeOptions& options) {
  CLI::App& command = *program.add_subcommand("decode", "Read the symbols in images or lists of samples");
  add_choice(command, "--engine", options.engine,
             std::map<std::string, EngineKind>{
                 {"model", EngineKind::kModel}, {"rtl", EngineKind::kRtl}, {"both", EngineKind::kBoth}},
             "What decodes; both is lockstep")
      ->default_str("model");
  add_config(command, options.config, "The core's configuration");
  command.add_flag("--per-scan", options.per_scan, "Print each scan's reads, before the voter");
  add_file_options(command, options);
  command.footer(
      "Each row of an image is a scan, and each file is one presentation.\n\n"
      "Examples:\n"
      "  eanupc decode label.png\n"
      "  eanupc decode --engine both --config small --json photos/*.jpg\n"
      "  eanupc decode --per-scan --types ean13,upca - < samples.txt");
  return &command;
}

CLI::App* add_replay(CLI::App& program, ReplayOptions& options) {
  CLI::App& command = *program.add_subcommand("replay", "Decode files on a board, and compare it with the model");
  command.add_option("--port", options.port, "The board's serial port")->required()->type_name("DEVICE");
  add_number(command, "--baud", options.baud, 1200, 3'000'000, "The BAUD that the board was built with");
  add_number(command, "--port-timeout", options.port_timeout, 0.01, 3600.0, "Seconds to wait for an answer");
  add_file_options(command, options);
  command.footer(
      "The board tells its configuration. Results are printed as by decode, if board and model agree.\n\n"
      "Examples:\n"
      "  eanupc replay label.png --port /dev/ttyUSB1\n"
      "  eanupc replay --json --security 2 --port /dev/ttyUSB0 photos/*.jpg");
  return &command;
}

CLI::App* add_generate(CLI::App& program, GenerateOptions& options) {
  CLI::App& command = *program.add_subcommand("generate", "Write synthetic scans of a number");
  ScanConditions& c = options.conditions;
  command.add_option("DIGITS[+ADDON]", options.number, "A missing check digit is added")->required()->type_name("");
  command.add_option("-o,--output", options.output, "A .png, .pgm, .txt or .csv file; - is standard output")
      ->required()
      ->type_name("FILE");
  add_choice(command, "--type", options.type, type_names(), "By default 13 digits are EAN-13, 12 UPC-A and 8 EAN-8");
  add_number(command, "--scans", options.scans, 1, static_cast<int>(kMostScans), "How many scans");
  add_seed(command, options.seed);
  add_number(command, "--pitch", c.pitch, 1.0, 4000.0, "Samples a module");
  add_number(command, "--speed", c.speed, 0.1, 10.0, "Speed at the symbol's right end, over that at its left");
  add_number(command, "--blur", c.blur, 0.0, 5.0, "Deviation of the spot, in modules");
  add_number(command, "--ink", c.ink, -1.0, 1.0, "Ink spread: growth of each bar, in modules");
  add_number(command, "--jitter", c.jitter, 0.0, 1.0, "Deviation of each edge, in modules");
  add_number(command, "--noise", c.noise, 0.0, 1.0, "Deviation of each sample, as a share of full scale");
  add_number(command, "--contrast", c.contrast, 0.0, 0.9, "Paper less ink, as a share of full scale");
  add_number(command, "--light", c.light, 0.01, 100.0, "Light at the symbol's right end, over that at its left");
  add_number(command, "--droop", c.droop, 1.0, 10000.0, "Time constant of an AC-coupled amplifier, in modules");
  add_number(command, "--specks", c.specks, 0, 1000, "Specks and voids in each scan");
  add_number(command, "--clutter", c.clutter, 0, 1000, "Random bars beyond each quiet zone");
  add_number(command, "--quiet", c.quiet, 0.01, 1000.0, "Quiet zones, in modules; by default the standard's, and 1");
  add_number(command, "--gap", c.addon_gap, 1, 100, "Gap before the add-on, in modules");
  command.add_flag("--inverse", c.inverse, "Light bars on a dark ground");
  command.add_flag("--reverse", c.reverse, "Scan from right to left");
  command.footer(
      "Examples:\n"
      "  eanupc generate 9780201379624+51495 -o book.png\n"
      "  eanupc generate 123455 --type upce --pitch 2 --blur 0.4 --noise 0.02 -o can.pgm\n"
      "  eanupc generate 54490109 --scans 1 -o - | eanupc decode -");
  return &command;
}

void add_regress(CLI::App& program, RegressOptions& options) {
  CLI::App& command = *program.add_subcommand("regress", "Run random scans through RTL and model in lockstep");
  constexpr std::uint64_t kMost = 1'000'000'000'000;
  add_number(command, "--scans", options.scans, std::uint64_t{1}, kMost,
             "How many scans; 10000, or with --case the 4 of one case");
  add_seed(command, options.seed);
  add_number(command, "--case", options.first_case, std::uint64_t{0}, kMost, "Start from this case");
  add_config(command, options.config, "Only this configuration; by default cases take each in turn");
  command.footer(
      "Examples:\n"
      "  eanupc regress --scans 100000 --seed 1\n"
      "  eanupc regress --seed 7 --config small --case 1234");
}

void add_subject(CLI::App& command, Subject& subject) {
  add_config(command, subject.config, "The core's configuration");
  add_settings(command, subject.settings);
}

CLI::App* add_sweep(CLI::App& program, SweepOptions& options) {
  CLI::App& command = *program.add_subcommand("sweep", "Plot read rate against blur, noise, ink spread and pitch");
  command.add_option("-o,--output", options.folder, "Where the four SVG files go")->required()->type_name("FOLDER");
  add_number(command, "--symbols", options.symbols, 1, 1'000'000, "Random symbols for each point");
  add_seed(command, options.seed);
  add_subject(command, options.subject);
  command.footer(
      "The counts go to standard output, with tabs between.\n\n"
      "Examples:\n"
      "  eanupc sweep -o plots\n"
      "  eanupc sweep -o plots --config small --symbols 100");
  return &command;
}

CLI::App* add_misreads(CLI::App& program, MisreadOptions& options) {
  CLI::App& command = *program.add_subcommand("misreads", "Count wrong results on harshly impaired symbols");
  add_number(command, "--count", options.count, 1, 1'000'000'000, "Results to gather, or with --halves trials to make");
  command.add_flag("--halves", options.halves, "Count false joins of halves instead");
  add_seed(command, options.seed);
  add_subject(command, options.subject);
  command.footer(
      "Examples:\n"
      "  eanupc misreads --count 100000 --security 0\n"
      "  eanupc misreads --halves");
  return &command;
}

std::string command_without_files(const std::vector<std::string>& arguments, std::vector<std::string> files) {
  std::string command = "eanupc";
  for (const std::string& argument : arguments) {
    if (!files.empty() && argument == files.front()) {
      files.erase(files.begin());
    } else if (argument != "--") {
      command += ' ' + shell_quoted(argument);
    }
  }
  return command;
}

ExitStatus parse_and_run(const std::vector<std::string>& arguments, const Console& console) {
  CLI::App program("An EAN/UPC bar code decoder for FPGAs, run in simulation.", "eanupc");
  program.set_version_flag("--version", "eanupc " EANUPC_VERSION);
  program.require_subcommand(0, 1);
  program.get_formatter()->column_width(36);
  program.footer(
      "Examples:\n"
      "  eanupc generate 9780201379624+51495 -o book.png\n"
      "  eanupc decode --engine both book.png\n"
      "  eanupc regress --scans 1000\n\n"
      "Exit status: 0 good, 1 nothing read, 2 bad usage or input, 3 hardware and model differ.");
  DecodeOptions decode_options;
  ReplayOptions replay_options;
  GenerateOptions generate_options;
  RegressOptions regress_options;
  SweepOptions sweep_options;
  MisreadOptions misread_options;
  const CLI::App* decoding = add_decode(program, decode_options);
  const CLI::App* replaying = add_replay(program, replay_options);
  const CLI::App* generating = add_generate(program, generate_options);
  add_regress(program, regress_options);
  const CLI::App* sweeping = add_sweep(program, sweep_options);
  const CLI::App* counting = add_misreads(program, misread_options);

  try {
    program.parse(std::vector<std::string>(arguments.rbegin(), arguments.rend()));
    if (misread_options.halves) misread_options.subject.settings.join_halves = true;
    complete_settings(*decoding, decode_options.config, decode_options.settings);
    complete_settings(*replaying, replay_options.config, replay_options.settings);
    complete_settings(*sweeping, sweep_options.subject.config, sweep_options.subject.settings);
    complete_settings(*counting, misread_options.subject.config, misread_options.subject.settings);
  } catch (const CLI::Success& success) {
    program.exit(success, console.out, console.err);
    return kExitGood;
  } catch (const CLI::ParseError& error) {
    console.err << fmt::format("eanupc: {}; see --help\n", error.what());
    return kExitBadInput;
  }
  if (program.get_subcommands().empty()) {
    console.err << program.help();
    return kExitBadInput;
  }
  if (*generating) return generate(generate_options, console);
  if (*sweeping) return sweep(sweep_options, console);
  if (*counting) return misreads(misread_options, console);
  if (*replaying) {
    replay_options.trust_single_pass = trusts_single_pass(*replaying, replay_options.settings);
    return replay(replay_options, console);
  }
  if (!*decoding) return regress(regress_options, console);
  decode_options.trust_single_pass = trusts_single_pass(*decoding, decode_options.settings);
  decode_options.command = command_without_files(arguments, decode_options.files);
  return decode(decode_options, console);
}

}  // namespace

std::string shell_quoted(const std::string& word) {
  const auto is_plain = [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 ||
           std::string_view("+,-./:=_").find(c) != std::string_view::npos;
  };
  if (!word.empty() && std::all_of(word.begin(), word.end(), is_plain)) return word;
  std::string quoted = "'";
  for (const char c : word) quoted += c == '\'' ? "'\\''" : std::string(1, c);
  return quoted + "'";
}

ExitStatus run_program(const std::vector<std::string>& arguments, const Console& console) {
  try {
    const ExitStatus status = parse_and_run(arguments, console);
    if (console.out.flush()) return status;
    console.err << "eanupc: standard output cannot be written\n";
    return std::max(status, kExitBadInput);
  } catch (const std::bad_alloc&) {
    console.err << "eanupc: out of memory\n";
    return kExitBadInput;
  }
}

}  // namespace eanupc
