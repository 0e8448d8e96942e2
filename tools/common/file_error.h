#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

namespace eanupc {

// The cause, without the file's name. `line` counts from 1, and is 0 if no line is at fault.
class FileError : public std::runtime_error {
 public:
  explicit FileError(const std::string& cause, std::size_t line = 0) : std::runtime_error(cause), line_(line) {}
  [[nodiscard]] std::string message(const std::string& file) const {
    return file + (line_ == 0 ? "" : ':' + std::to_string(line_)) + ": " + what();
  }

 private:
  std::size_t line_;
};

// Runs `work`, and puts the file's name before any fault of it.
template <class Work>
auto about_file(const std::string& file, Work work) {
  try {
    return work();
  } catch (const FileError& error) {
    throw FileError(error.message(file));
  }
}

class NotText : public FileError {
 public:
  NotText() : FileError("is binary, not text") {}
};

}  // namespace eanupc
