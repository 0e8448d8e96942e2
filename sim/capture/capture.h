// Files of scans: reading them as users save them, and writing them.
#pragma once

#include <cstddef>
#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include "capture/file_error.h"
#include "waveform/scan.h"

namespace eanupc {

using Scans = std::vector<Scan>;
// A file as it is fed to the core. Only pass it on: scans made in memory are Scans.
using Capture = Scans;

inline constexpr std::size_t kMostFileBytes = std::size_t{512} << 20;
inline constexpr std::size_t kMostSamples = 200'000'000;
inline constexpr std::size_t kMostScans = 65'536;  // the core's scan index has 16 bits

// The format is told from the content. These throw FileError.
Capture parse_capture(std::string_view bytes);
Capture read_capture(std::istream& stream);
Capture read_capture(const std::string& path);
std::string read_file(const std::string& path);

// The format is told from the name: .png, .pgm, or a list of numbers for .txt, .csv and "-".
std::string encode_capture(const Scans& scans, const std::string& name);
// Writes the whole file, or leaves what was there.
void replace_file(const std::string& path, std::string_view bytes);

}  // namespace eanupc
