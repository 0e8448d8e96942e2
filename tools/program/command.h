// What a subcommand needs to declare its options. CLI11 does the parsing, in command.cpp alone, as it is slow to
// compile.
#pragma once

#include <fmt/format.h>

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

#include "common/from_chars.h"
#include "program/program.h"

namespace CLI {  // NOLINT(readability-identifier-naming)
class App;
class Option;
}  // namespace CLI

namespace eanupc {

// Bad usage. It may be thrown while options are parsed, or when a command runs.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

class Option {
 public:
  explicit Option(CLI::Option* option) : option_(option) {}
  Option& required(bool is_required = true);
  Option& type_name(const std::string& name);
  Option& default_text(const std::string& text);

 private:
  CLI::Option* option_;
};

class Command {
 public:
  using Action = std::function<ExitStatus(const Console&)>;
  using Taker = std::function<void(const std::string&)>;

  Command(const std::string& name, const std::string& help);
  Command& subcommand(const std::string& name, const std::string& help);
  void footer(const std::string& text);
  void on_run(Action action) { action_ = std::move(action); }
  // Parses the arguments, and runs the subcommand that they name.
  ExitStatus run(const std::vector<std::string>& arguments, const Console& console);

  // A value that lives as long as the command, for its options to fill in.
  template <class Value>
  Value& keep() {
    const auto value = std::make_shared<Value>();
    kept_.push_back(value);
    return *value;
  }

  // The options that `add` gives the command stand under this heading in its help.
  void group(const std::string& heading, const std::function<void()>& add);

  // A name without dashes is a positional argument.
  Option flag(const std::string& name, bool& target, const std::string& help, bool value = true);
  Option text(const std::string& name, std::string& target, const std::string& help);
  Option texts(const std::string& name, std::vector<std::string>& target, const std::string& help);
  Option word(const std::string& name, const Taker& take, const std::string& help);
  // An option that may be given many times.
  Option words(const std::string& name, const Taker& take, const std::string& help);
  // Some of these words, with commas between. It sets their bits.
  Option mask(const std::string& name, std::uint8_t& target, const std::map<std::string, std::uint8_t>& bits,
              const std::string& help);

  template <class Target, class Value>
  Option choice(const std::string& name, Target& target, const std::map<std::string, Value>& choices,
                const std::string& help) {
    const auto take = [&target, choices](const std::string& chosen) { target = choices.at(chosen); };
    return one_of(name, keys_of(choices), take, help);
  }

  template <class Target, class Number>
  Option number(const std::string& name, Target& target, Number least, Number most, const std::string& help) {
    const auto take = [=, &target](const std::string& given) { target = number_of(name, given, least, most); };
    Option option = word(name, take, help).type_name("N");
    if constexpr (std::is_arithmetic_v<Target>) option.default_text(fmt::format("{}", +target));
    return option;
  }

  // A decimal number in a range. CLI11's own would read 010 as octal and let NaN pass.
  template <class Number>
  static Number number_of(const std::string& option, const std::string& given, Number least, Number most) {
    Number value{};
    if (!parse_number(given, value) || !(value >= least && value <= most)) {
      throw UsageError(fmt::format("{}: {} is not a {}number from {} to {}", option, given,
                                   std::is_integral_v<Number> ? "whole " : "", least, most));
    }
    return value;
  }

  [[nodiscard]] bool offers(const std::string& option) const;
  // These hold once the arguments are parsed.
  [[nodiscard]] bool has(const std::string& option) const;
  [[nodiscard]] bool has_only(const std::string& option) const;
  [[nodiscard]] std::string word_of(const std::string& option) const;
  // The command line without these positional arguments, quoted for a shell.
  [[nodiscard]] std::string line_without(std::vector<std::string> files) const;

 private:
  explicit Command(std::shared_ptr<CLI::App> app) : app_(std::move(app)) {}

  template <class Value>
  static std::vector<std::string> keys_of(const std::map<std::string, Value>& choices) {
    std::vector<std::string> keys;
    keys.reserve(choices.size());
    for (const auto& each : choices) keys.push_back(each.first);
    return keys;
  }
  Option one_of(const std::string& name, const std::vector<std::string>& choices, const Taker& take,
                const std::string& help);

  std::shared_ptr<CLI::App> app_;
  std::vector<std::unique_ptr<Command>> subcommands_;
  std::vector<std::shared_ptr<void>> kept_;
  std::vector<std::string> arguments_;
  Action action_;
};

}  // namespace eanupc
