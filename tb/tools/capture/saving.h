// Makes files as instruments save them, and decodes them.
#pragma once

#include <fmt/format.h>

#include <sstream>

#include "capture/capture.h"
#include "support/catch.h"
#include "support/program.h"
#include "support/scans.h"

namespace eanupc {

inline constexpr const char* kNumber = "5901234123457";
inline constexpr const char* kOtherNumber = "8711253001202";

inline Scan sweep(double pitch = 6, double noise = 0.01, const std::string& number = kNumber) {
  ScanConditions conditions;
  conditions.pitch = pitch;
  conditions.noise = noise;
  return scan_of({symbol(number)}, conditions);
}

// One sample, in the forms that a row may give it.
struct Reading {
  int index;
  double time;  // 2 microseconds a row, from before a trigger
  int counts;   // of 12 bits
  double volts;
  int bit;
};

inline std::string rows(const std::function<std::string(const Reading&)>& row, const Scan& scan = sweep()) {
  std::string text;
  for (int index = 0; index < static_cast<int>(scan.size()); ++index)
    text += row({index, (index - 900) * 2e-6, scan[index] >> 4, scan[index] * 2.0 / kFullScale, scan[index] >> 15});
  return text;
}

// The pattern takes {i}, {t}, {c}, {v} and {b}.
inline std::string rows(const std::string& pattern, const Scan& scan = sweep()) {
  return rows(
      [&](const Reading& r) {
        return fmt::format(fmt::runtime(pattern), fmt::arg("i", r.index), fmt::arg("t", r.time),
                           fmt::arg("c", r.counts), fmt::arg("v", r.volts), fmt::arg("b", r.bit));
      },
      scan);
}

// A row only where the bit changes.
inline std::string changes(const std::function<std::string(const Reading&)>& row, const Scan& scan = sweep()) {
  int last = -1;
  return rows([&](const Reading& r) { return std::exchange(last, r.bit) != r.bit ? row(r) : ""; }, scan);
}

inline std::string replaced(std::string text, const std::string& from, const std::string& to) {
  for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size())
    text.replace(at, from.size(), to);
  return text;
}

// Checks that the file gives just this number, and returns what --verbose says.
inline std::string expect_read(const std::string& file, Words options = {}, const std::string& number = kNumber) {
  options.insert(options.begin(), {"decode", "--verbose", "-"});
  const Run result = run(options, file);
  INFO(file.substr(0, 300) << '\n' << result.err);
  CHECK_THAT(result.out, has(' ' + number + ' '));
  CHECK(std::count(result.out.begin(), result.out.end(), '\n') == 1);
  return result.err;
}

// Checks that the file is refused, and returns the message.
inline std::string refusal(const std::string& file, Words options = {}) {
  options.insert(options.begin(), {"decode", "-"});
  const Run result = run(options, file);
  CHECK(result.status == kExitBadInput);
  CHECK(result.out.empty());
  return result.err;
}

inline Capture capture_of(const std::string& file, const InputOptions& options = {}) {
  std::istringstream stream(file);
  return read_capture(stream, options);
}

inline std::vector<double> values_of(const std::string& file, const InputOptions& options = {}) {
  std::vector<double> values;
  capture_of(file, options).read_unscaled(0, [&](const std::vector<double>& piece) {
    values.insert(values.end(), piece.begin(), piece.end());
  });
  return values;
}

}  // namespace eanupc
