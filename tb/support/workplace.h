#pragma once

#include <filesystem>
#include <sstream>

#include "capture/capture.h"
#include "common/draft.h"
#include "program/program.h"
#include "support/shell.h"

namespace eanupc {

// A scratch folder that is the current one while it lasts, and in which the program is run.
class Workplace : public ScratchFolder {
 public:
  Workplace() { std::filesystem::current_path(path("")); }
  Workplace(const Workplace&) = delete;
  Workplace& operator=(const Workplace&) = delete;
  ~Workplace() {
    std::error_code ignored;
    std::filesystem::current_path(before_, ignored);
  }

  static void save(const std::string& name, const Scans& scans) { replace_file(name, encode_capture(scans, name)); }

  // The output has both streams.
  static ShellResult run(const std::vector<std::string>& arguments, const DecoderFactory& factory = make_decoder) {
    std::stringstream streams;
    const int status = run_program(arguments, {streams, streams, streams, false, factory});
    return {status, streams.str()};
  }

 private:
  std::filesystem::path before_ = std::filesystem::current_path();
};

}  // namespace eanupc
