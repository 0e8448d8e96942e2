#include "regress/report.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "common/file_error.h"
#include "regress/scenario.h"

namespace eanupc {

std::uint64_t Regression::start_of(std::uint64_t part, std::uint64_t shards) const {
  const std::uint64_t cases = (scans + kScansInCase - 1) / kScansInCase;
  return first_case + cases * part / shards;
}

int Regression::scans_in(std::uint64_t index) const {
  return static_cast<int>(std::min<std::uint64_t>(kScansInCase, scans - kScansInCase * (index - first_case)));
}

std::uint64_t Regression::scans_of(const Shard& shard) const {
  const auto scans_before = [&](std::uint64_t part) {
    return std::min(scans, kScansInCase * (start_of(part, shard.count) - first_case));
  };
  return scans_before(shard.number) - scans_before(shard.number - 1);
}

std::string Regression::command() const {
  return fmt::format("eanupc regress --seed {}{}{} --case {} --scans {}", seed, camera ? " --sensor camera" : "",
                     config.empty() ? "" : " --config " + config, first_case, scans);
}

std::string Regression::command_for(std::uint64_t index) const {
  return Regression{seed, static_cast<std::uint64_t>(scans_in(index)), index, config, camera}.command();
}

void RegressionReport::add(const Failure& failure) {
  ++(failure.verdict.mismatch ? mismatches : failed_checks);
  if (failures.size() < kMostListed) failures.push_back(failure);
}

RegressionReport& RegressionReport::operator+=(const RegressionReport& other) {
  for (const auto& [group, bins] : other.coverage) {
    for (const auto& [name, count] : bins) coverage[group][name] += count;
  }
  mismatches += other.mismatches;
  failed_checks += other.failed_checks;
  failures.insert(failures.end(), other.failures.begin(), other.failures.end());
  std::sort(failures.begin(), failures.end(), [](const Failure& a, const Failure& b) { return a.index < b.index; });
  failures.resize(std::min(failures.size(), kMostListed));
  return *this;
}

RegressionReport merge_shards(const std::vector<std::pair<std::string, RegressionReport>>& shards) {
  const auto& [first_file, first] = shards.at(0);
  const auto run_of = [](const RegressionReport& report) {
    return fmt::format("\"{}\" in {} shards", report.regression.command(), report.shard.count);
  };
  RegressionReport merged{first.regression, {}, {}, 0, 0, {}};
  std::map<std::uint64_t, std::string> files;
  for (const auto& [file, report] : shards) {
    if (run_of(report) != run_of(first))
      throw FileError(fmt::format("{} is of {}, and {} of {}", first_file, run_of(first), file, run_of(report)));
    if (const auto [other, is_new] = files.emplace(report.shard.number, file); !is_new)
      throw FileError(fmt::format("{} and {} are both shard {}", other->second, file, report.shard.number));
    merged += report;
  }
  std::vector<std::uint64_t> missing;
  for (std::uint64_t number = 1; number <= first.shard.count; ++number) {
    if (files.count(number) == 0) missing.push_back(number);
  }
  if (missing.empty()) return merged;
  const bool many = missing.size() > RegressionReport::kMostListed;
  missing.resize(std::min(missing.size(), RegressionReport::kMostListed));
  throw FileError(fmt::format("of {} shards, these are missing: {}{}", first.shard.count, fmt::join(missing, ", "),
                              many ? " and more" : ""));
}

}  // namespace eanupc
