#include "program/output_names.h"

#include <sys/stat.h>

#include <filesystem>

#include "capture/capture.h"
#include "program/command.h"

namespace eanupc {

namespace fs = std::filesystem;

std::string named_after(std::string pattern, const std::string& file) {
  const std::size_t gap = pattern.find("{}");
  return gap == std::string::npos ? pattern : pattern.replace(gap, 2, file == "-" ? "stdin" : fs::path(file).stem());
}

InputFiles::InputFiles(const std::vector<std::string>& names) {
  for (const std::string& name : names) {
    struct stat file {};
    if (stat(name.c_str(), &file) == 0) identities_.emplace(file.st_dev, file.st_ino);
  }
}

void InputFiles::refuse_as_output(const std::string& option, const std::string& name) const {
  struct stat file {};
  if (stat(name.c_str(), &file) == 0 && identities_.count({file.st_dev, file.st_ino}) > 0)
    throw UsageError(fmt::format("{}: {} is an input", option, name));
}

void check_output_names(const std::vector<OutputName>& names, const std::vector<std::string>& files) {
  std::error_code ignored;
  const InputFiles inputs(files);
  std::set<fs::path> outputs;
  for (const auto& [option, pattern, extension] : names) {
    if (pattern == "-") throw UsageError(fmt::format("{} needs the name of a file", option));
    if (files.size() > 1 && pattern.find("{}") == std::string::npos)
      throw UsageError(
          fmt::format("{0}: for several files, put {{}} for each one's name, as in {0} {{}}{1}", option, extension));
    for (const std::string& file : files) {
      const fs::path name = named_after(pattern, file);
      const fs::path path = fs::weakly_canonical(fs::absolute(name, ignored), ignored);
      const bool is_foreign = fs::is_regular_file(name, ignored) && name.extension() != extension;
      inputs.refuse_as_output(option, name);
      if (is_foreign)
        throw UsageError(fmt::format("{}: {} is there already, and is no {} file", option, name.string(), extension));
      if (extension == ".svg" && name.has_extension() && extension_of(name.string()) != extension)
        throw UsageError(fmt::format("{}: a plot is an SVG, so {} must end in .svg", option, name.string()));
      if (!outputs.insert(path).second)
        throw UsageError(fmt::format("{}: {} would be written twice", option, name.string()));
    }
  }
}

}  // namespace eanupc
