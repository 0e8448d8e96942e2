#include "program/assignments.h"

#include "golden/parameter_names.h"

namespace eanupc {
namespace {

std::string parameter_names() {
  std::string names;
  for (const NamedParameter& each : kNamedParameters) names += (names.empty() ? "" : ", ") + std::string(each.name);
  return names;
}

}  // namespace

void add_assignments(Command& command, const std::string& option, const std::string& form, Assignments& target,
                     const std::string& help) {
  const auto take = [option, form, &target](const std::string& word) {
    const std::size_t equals = word.find('=');
    if (equals == 0 || equals == std::string::npos || equals + 1 == word.size())
      throw UsageError(fmt::format("{}: {} is not of the form {}", option, word, form));
    if (!target.emplace(word.substr(0, equals), word.substr(equals + 1)).second)
      throw UsageError(fmt::format("{}: {} is given twice", option, word.substr(0, equals)));
  };
  command.words(option, take, help).type_name(form);
}

void add_parameters(Command& command, Assignments& parameters) {
  add_assignments(command, "--parameter", "NAME=N", parameters,
                  "In place of the configuration's: " + parameter_names());
}

ImagerParameters take_imager_parameters(Assignments& parameters) {
  ImagerParameters imager;
  for (const auto& [name, value] : kNamedImagerParameters) {
    const auto given = parameters.extract(std::string(name));
    if (given) imager.*value = Command::number_of("--parameter " + given.key(), given.mapped(), 0, INT32_MAX);
  }
  try {
    checked(imager);
  } catch (const std::invalid_argument& error) {
    throw UsageError(fmt::format("--parameter: {}", error.what()));
  }
  return imager;
}

Configuration customised(const std::string& config, const Assignments& parameters) {
  Configuration core = configuration(config);
  try {
    for (const auto& [name, given] : parameters) {
      if (!set_named(core.parameters, name, Command::number_of("--parameter " + name, given, 0, INT32_MAX)))
        throw UsageError(fmt::format("--parameter: {} is not one of {}", name, parameter_names()));
    }
    checked(core.parameters);
  } catch (const std::invalid_argument& error) {
    throw UsageError(fmt::format("--parameter: {}", error.what()));
  }
  return core;
}

}  // namespace eanupc
