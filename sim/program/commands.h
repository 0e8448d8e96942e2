// The subcommands. program.cpp fills in their options from the command line.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "measure/tally.h"
#include "program/program.h"
#include "waveform/synthesiser.h"

namespace eanupc {

struct DecodeOptions {
  std::vector<std::string> files;
  EngineKind engine = EngineKind::kModel;
  std::string config = "standard";
  Settings settings;
  bool trust_single_pass = true;
  Format format;
  int angles = 1;
  bool json = false;
  bool per_scan = false;
  std::string command;  // the command line without its files, quoted for a shell
};

struct ReplayOptions : DecodeOptions {
  std::string port;
  int baud = 115'200;
  double port_timeout = 2;  // seconds
};

struct GenerateOptions {
  std::string number;
  std::optional<SymbolType> type;
  std::string output;
  ScanConditions conditions;
  int scans = 12;
  std::uint64_t seed = 1;
};

struct RegressOptions {
  std::optional<std::uint64_t> scans;
  std::uint64_t seed = 1;
  std::optional<std::uint64_t> first_case;
  std::string config;  // empty for all
};

struct SweepOptions {
  Subject subject;
  std::string folder;
  std::uint64_t symbols = 400;
  std::uint64_t seed = 1;
};

struct MisreadOptions {
  Subject subject;
  std::uint64_t count = 10'000;
  std::uint64_t seed = 1;
  bool halves = false;
};

ExitStatus decode(const DecodeOptions& options, const Console& console);
ExitStatus replay(const ReplayOptions& options, const Console& console);
ExitStatus generate(const GenerateOptions& options, const Console& console);
ExitStatus regress(const RegressOptions& options, const Console& console);
ExitStatus sweep(const SweepOptions& options, const Console& console);
ExitStatus misreads(const MisreadOptions& options, const Console& console);

std::string shell_quoted(const std::string& word);

}  // namespace eanupc
