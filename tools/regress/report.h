// What a regression, or a shard of one, found. Reports add up, and are stored as JUnit XML.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace eanupc {

inline constexpr int kReportFormatVersion = 1;
inline constexpr std::uint64_t kMostRegressionScans = 1'000'000'000'000;
inline constexpr std::uint64_t kMostShards = 100'000;

struct Shard {
  std::uint64_t number = 1;  // from 1
  std::uint64_t count = 1;
};

struct Regression {
  // The first case of each of `shards` even parts, numbered from 0.
  [[nodiscard]] std::uint64_t start_of(std::uint64_t part, std::uint64_t shards) const;
  [[nodiscard]] int scans_in(std::uint64_t index) const;
  [[nodiscard]] std::uint64_t scans_of(const Shard& shard) const;
  [[nodiscard]] std::string command() const;
  [[nodiscard]] std::string command_for(std::uint64_t index) const;

  std::uint64_t seed = 1;
  std::uint64_t scans = 0;
  std::uint64_t first_case = 0;
  std::string config;   // if empty, cases take each in turn
  bool camera = false;  // each "scan" is a clip for the imager
};

// Counts of what a regression met, by group and name.
using Coverage = std::map<std::string, std::map<std::string, std::uint64_t>>;

struct Verdict {
  std::string fault;  // empty if it passed
  bool mismatch = false;
};

struct Failure {
  std::uint64_t index;
  Verdict verdict;
};

struct RegressionReport {
  static constexpr std::size_t kMostListed = 20;

  void add(const Failure& failure);
  RegressionReport& operator+=(const RegressionReport& other);

  Regression regression;
  Shard shard;
  Coverage coverage;
  std::uint64_t mismatches = 0;
  std::uint64_t failed_checks = 0;
  std::vector<Failure> failures;  // the first few, in order
};

// The same cases give the same bytes, however they were shared out.
std::string to_junit(const RegressionReport& report);
// These throw FileError. Each report comes with the name of its file.
RegressionReport parse_junit(std::string_view text);
RegressionReport merge_shards(const std::vector<std::pair<std::string, RegressionReport>>& shards);

}  // namespace eanupc
