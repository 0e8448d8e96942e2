// Files of scans: reading them as users save them, and writing them.
#pragma once

#include <cstddef>
#include <iosfwd>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "waveform/scan.h"

namespace eanupc {

using Capture = std::vector<Scan>;

inline constexpr std::size_t kMostFileBytes = std::size_t{512} << 20;
inline constexpr std::size_t kMostSamples = 200'000'000;
inline constexpr std::size_t kMostScans = 65'536;  // the core's scan index has 16 bits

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

// The format is told from the content. These throw FileError.
Capture parse_capture(std::string_view bytes);
Capture read_capture(std::istream& stream);
Capture read_capture(const std::string& path);
std::string read_file(const std::string& path);

// The format is told from the name: .png, .pgm, or a list of numbers for .txt, .csv and "-".
std::string encode_capture(const Capture& capture, const std::string& name);
// Writes the whole file, or leaves what was there.
void replace_file(const std::string& path, std::string_view bytes);

}  // namespace eanupc
