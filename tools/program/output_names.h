// The names of files that are written for each input. In them, {} stands for the name of the input.
#pragma once

#include <sys/types.h>

#include <set>
#include <string>
#include <utility>
#include <vector>

namespace eanupc {

struct OutputName {
  std::string option;
  std::string pattern;
  std::string extension;
};

std::string named_after(std::string pattern, const std::string& file);

// The files that a command reads, by whichever path or link they are named.
class InputFiles {
 public:
  explicit InputFiles(const std::vector<std::string>& names);
  // Throws UsageError if it is one of them.
  void refuse_as_output(const std::string& option, const std::string& name) const;

 private:
  std::set<std::pair<dev_t, ino_t>> identities_;
};

// Throws UsageError for names that would lose a file: an input, another output, or one that was meant as an input.
void check_output_names(const std::vector<OutputName>& names, const std::vector<std::string>& files);

}  // namespace eanupc
