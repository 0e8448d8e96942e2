// Options that many commands share: the core's configuration and settings, and the formatter's.
#pragma once

#include "measure/tally.h"
#include "program/command.h"

namespace eanupc {

const std::map<std::string, SymbolType>& type_names();
// As parse_symbol(), but it throws FileError with the text before the cause.
Symbol symbol_from(const std::string& text, std::optional<SymbolType> type);
// A UPC-E that starts with 1, which is outside the standard.
inline bool is_upce1(const Symbol& symbol) { return symbol.type == SymbolType::kUpcE && symbol.gtin[1] == '1'; }

Option add_config(Command& command, std::string& config, const std::string& help = "The core's configuration");
// Throws UsageError unless the imager can feed that configuration.
void check_has_settings(const Configuration& core, const Settings& settings);
void check_takes_camera(const std::string& config);
// For a command that measures one sensor or the other.
void add_camera_choice(Command& command, bool& camera, const std::string& help);
// As camera_settings(), but for what the command's options have set.
Settings for_camera(const Command& command, const Settings& settings);
void add_seed(Command& command, std::uint64_t& seed);
void add_settings(Command& command, Settings& settings);
void add_format(Command& command, Format& format);

// Fills in the defaults that follow other options, and refuses settings that would have no effect.
void complete_settings(const Command& command, const std::string& config, Settings& settings);

}  // namespace eanupc
