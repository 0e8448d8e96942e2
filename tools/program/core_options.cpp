#include "program/core_options.h"

#include <algorithm>

#include "common/file_error.h"
#include "eanupc/field_lists.h"
#include "eanupc/video.h"

namespace eanupc {
namespace {

std::map<std::string, std::uint8_t> addon_lengths() { return {{"none", 0}, {"2", 1}, {"5", 2}, {"both", 3}}; }

void add_reading_rules(Command& command, Settings& settings) {
  std::map<std::string, std::uint8_t> types;
  for (const auto& [name, type] : type_names()) types.emplace(name, bit_of(type));
  command.mask("--types", settings.types, types, "Read only these types, with commas between");
  command
      .choice("--inverse", settings.polarities, std::map<std::string, std::uint8_t>{{"off", 1}, {"on", 2}, {"both", 3}},
              "Read light-on-dark symbols")
      .default_text("off");
  command.flag("--strict", settings.strict, "Decide as the standard's reference decode does");
  command.flag("--reduced-quiet", settings.reduced_quiet, "Read EAN-13 and UPC-A with no quiet zones");
  command.flag("--upce1", settings.upce1, "Read UPC-E with a leading 1, which looks like half an EAN-13");
  command.flag("--join-halves", settings.join_halves, "Join halves of an EAN-13 or UPC-A from different scans");
  types.emplace("none", 0);
  command.mask("--match-types", settings.match_types, types,
               "The types that the matcher may read; by default all, but with a camera not upce");
  command
      .choice("--match-addons", settings.match_addons, addon_lengths(), "The add-ons that it may read; 2 is not safe")
      .default_text("5");
}

void add_voting_rules(Command& command, Settings& settings) {
  command.number("--security", settings.security, 0, 3, "From 0, for the most reads, to 3, for the fewest wrong");
  command.number("--confirm", settings.confirm_reads, 1, 15, "Agreeing reads that confirm a number");
  command.number("--confirm-margin", settings.confirm_margin, 0, 31,
                 "The least lead in votes over like numbers; 0 for no test");
  command.number("--timeout", settings.timeout_samples, 0, 0xFFFFFF,
                 "Samples with no read that end a presentation; 0 for never");
  command
      .word(
          "--same-symbol",
          [&settings](const std::string& word) {
            const auto samples = Command::number_of("--same-symbol", word, 0U, 0xFFFF * kSameSymbolUnit);
            settings.same_symbol_time = static_cast<std::uint16_t>((samples + kSameSymbolUnit - 1) / kSameSymbolUnit);
          },
          "Samples for which a number must be absent to be reported again; see also --addon-wait")
      .type_name("N")
      .default_text("0");
}

void add_addon_rules(Command& command, Settings& settings) {
  command.choice("--addon-lengths", settings.addons, addon_lengths(), "Read only these add-ons").default_text("both");
  command.number("--addon-wait", settings.addon_wait, 0, 255, "Reads to wait for an add-on; 255 waits to the end");
  const std::map<std::string, std::uint8_t> modes{{"automatic", 0},
                                                  {"ignore", 0},
                                                  {"require", AddonMode::kRequire},
                                                  {"wait-by-prefix", AddonMode::kByPrefix},
                                                  {"require-by-prefix", AddonMode::kRequire | AddonMode::kByPrefix}};
  command.choice("--addon-mode", settings.addon_mode, modes, "Which numbers wait for an add-on, or must have one")
      .default_text("automatic");
  std::map<std::string, std::uint8_t> prefixes;
  for (std::size_t bit = 0; bit < kAddonPrefixes.size(); ++bit) {
    for (const unsigned prefix : kAddonPrefixes[bit]) prefixes.emplace(fmt::format("{:x}", prefix), 1U << bit);
  }
  command
      .mask("--addon-prefixes", settings.addon_prefixes, prefixes,
            "For the modes by prefix; 978 implies 979, and so on for each pair")
      .default_text("977,978,979");
  command
      .number("--confirm-addon", settings.confirm_addon_reads, 1, 15,
              "Agreeing reads that confirm an add-on; by default as --confirm, or twice that for a camera's still")
      .default_text("");
}

// The option has the setting's name, with hyphens.
[[noreturn]] void refuse_setting(const Configuration& core, std::string name) {
  if (name == "polarities") name = "inverse";
  std::replace(name.begin(), name.end(), '_', '-');
  throw UsageError("the configuration " + std::string(core.name) + " leaves out the setting of --" + name);
}

}  // namespace

const std::map<std::string, SymbolType>& type_names() {
  static const std::map<std::string, SymbolType> kNames{{"ean13", SymbolType::kEan13},
                                                        {"upca", SymbolType::kUpcA},
                                                        {"ean8", SymbolType::kEan8},
                                                        {"upce", SymbolType::kUpcE}};
  return kNames;
}

Symbol symbol_from(const std::string& text, std::optional<SymbolType> type) {
  try {
    return parse_symbol(text, type);
  } catch (const std::invalid_argument& error) {
    throw FileError(text + ": " + error.what());
  }
}

Option add_config(Command& command, std::string& config, const std::string& help) {
  std::map<std::string, std::string> names;
  for (const Configuration& each : configurations()) names.emplace(each.name, each.name);
  return command.choice("--config", config, names, help).default_text(config);
}

void check_takes_camera(const std::string& config) {
  if (!takes_camera(configuration(config).parameters))
    throw UsageError("the configuration " + config + " takes no grey levels, so it cannot follow a camera");
}

void add_camera_choice(Command& command, bool& camera, const std::string& help) {
  command.choice("--sensor", camera, std::map<std::string, bool>{{"line", false}, {"camera", true}}, help)
      .default_text("line");
}

Settings for_camera(const Command& command, const Settings& settings) {
  return command.has("--match-types") ? settings : camera_settings(settings);
}

void add_seed(Command& command, std::uint64_t& seed) {
  command.number("--seed", seed, std::uint64_t{0}, UINT64_MAX, "The same seed gives the same scans");
}

void add_settings(Command& command, Settings& settings) {
  command.group("Which symbols to read", [&] { add_reading_rules(command, settings); });
  command.group("When to report a number", [&] { add_voting_rules(command, settings); });
  command.group("Add-ons", [&] { add_addon_rules(command, settings); });
}

void add_format(Command& command, Format& format) {
  command.flag("--no-identifier", format.identifier, "Leave out the ]E identifier", false);
  command.flag("--no-check-digit", format.check_digit, "Leave out the check digit", false);
  command.flag("--upca-12", format.upca_12, "Send UPC-A and expanded UPC-E as 12 digits");
  command.flag("--upce-short", format.upce_short, "Send UPC-E as its 8 printed digits");
  command.flag("--ean8-padded", format.ean8_padded, "Send EAN-8 as 13 digits");
  command.flag("--separate-addon", format.separate_addon, "Send an add-on as a message of its own");
  const std::map<std::string, LineEnding> endings{
      {"none", LineEnding::kNone}, {"cr", LineEnding::kCr}, {"lf", LineEnding::kLf}, {"crlf", LineEnding::kCrLf}};
  command.choice("--line-ending", format.line_ending, endings, "What ends each message").default_text("none");
}

void check_has_settings(const Configuration& core, const Settings& settings) {
  Settings kept = settings_in_effect(core.parameters, settings);
  kept.confirm_margin = settings.confirm_margin;  // complete_settings() has a rule of its own for that
#define EANUPC_CHECK_KEPT(name, member, ...) \
  if (kept.member != settings.member) refuse_setting(core, #name);
  EANUPC_SETTINGS_FIELDS(EANUPC_CHECK_KEPT, )
#undef EANUPC_CHECK_KEPT
}

void complete_settings(const Command& command, const std::string& config, Settings& settings) {
  if (!command.has("--confirm-addon")) settings.confirm_addon_reads = settings.confirm_reads;
  if (command.word_of("--addon-mode") == "ignore") settings.addons = 0;
  if ((settings.addon_mode & AddonMode::kRequire) != 0 && settings.addons == 0)
    throw UsageError("an add-on cannot be required with --addon-lengths none");
  if (command.has("--addon-prefixes") && (settings.addon_mode & AddonMode::kByPrefix) == 0)
    throw UsageError("--addon-prefixes needs --addon-mode wait-by-prefix or require-by-prefix");
  if (command.has("--confirm-margin") && settings.confirm_margin != 0 && !configuration(config).parameters.grading)
    throw UsageError("the configuration " + config + " measures no margin for --confirm-margin");
  if (settings.join_halves && !configuration(config).parameters.joining)
    throw UsageError("the configuration " + config + " cannot join halves");
  if ((command.has("--match-types") || command.has("--match-addons")) && !configuration(config).parameters.matching)
    throw UsageError("the configuration " + config + " has no waveform matcher");
  // A command with --parameter checks for itself, once it knows the core.
  if (!command.offers("--parameter")) check_has_settings(configuration(config), settings);
  if (settings.strict && (settings.join_halves || settings.upce1 || settings.reduced_quiet))
    throw UsageError("--strict rules out joined halves, --upce1 and --reduced-quiet");
}

}  // namespace eanupc
