// The names of files that are written for each input. In them, {} stands for the name of the input.
#pragma once

#include <string>
#include <vector>

namespace eanupc {

struct OutputName {
  std::string option;
  std::string pattern;
  std::string extension;
};

std::string named_after(std::string pattern, const std::string& file);

// Throws UsageError, by whichever path or link the input is named.
void refuse_input_as_output(const std::string& option, const std::string& name, const std::vector<std::string>& inputs);

// Throws UsageError for names that would lose a file: an input, another output, or one that was meant as an input.
void check_output_names(const std::vector<OutputName>& names, const std::vector<std::string>& files);

}  // namespace eanupc
