#pragma once

#include <fstream>

#include "capture/capture.h"
#include "capture/y4m.h"

namespace eanupc {

// A file that may hold a video or a capture. Only one of the two may be asked for, and only once.
class InputFile {
 public:
  // The name "-" is standard input. Faults are thrown as FileError.
  InputFile(const std::string& name, std::istream& standard_input);

  [[nodiscard]] bool is_video() const { return start_ == kY4mSignature; }
  Y4mReader video(const InputOptions& options);
  Capture capture(const InputOptions& options);

 private:
  std::string path_;
  std::ifstream file_;
  std::istream& stream_;
  std::string start_;
};

}  // namespace eanupc
