#include "measure/tally.h"

#include <algorithm>
#include <cmath>
#include <future>
#include <thread>

#include "stimulus/converter.h"

namespace eanupc {

void Tally::add(const Symbol& printed, const Observations& seen, int scan_count) {
  const Read truth = read_of(printed);
  const auto is_right = [&](const Read& read) {
    return read.type == truth.type && read.gtin == truth.gtin &&
           (read.addon_length == AddonLength::kNone ||
            (read.addon_length == truth.addon_length && read.addon == truth.addon));
  };
  ++presentations;
  scans += scan_count;
  for (const Read& read : seen.reads) ++(is_right(read) ? right_reads : wrong_reads);
  for (const Result& result : seen.results) {
    if (is_right(result)) {
      ++right_results;
      addons += result.addon_length == AddonLength::kNone ? 0 : 1;
    } else {
      wrong_results.push_back(to_string(printed) + " as " + to_string(symbol_of(result)));
    }
  }
}

Tally& Tally::operator+=(const Tally& other) {
  presentations += other.presentations;
  scans += other.scans;
  right_reads += other.right_reads;
  wrong_reads += other.wrong_reads;
  right_results += other.right_results;
  addons += other.addons;
  wrong_results.insert(wrong_results.end(), other.wrong_results.begin(), other.wrong_results.end());
  return *this;
}

Tally present(const Subject& subject, const Symbol& printed, const ScanSource& source) {
  const Parameters& parameters = configuration(subject.config).parameters;
  EngineOf<Decoder, Decoder> model(parameters);
  Driver driver(model, subject.settings, Pace::of(parameters));
  int scans = 0;
  for (Scan scan; !(scan = source(driver.seen, scans)).empty(); ++scans) {
    driver.feed(convert(scan, parameters.sample_bits), ScanEnd::kScan);
  }
  driver.feed({0}, ScanEnd::kPresentation);
  driver.settle();
  Tally tally;
  tally.add(printed, driver.seen, scans);
  return tally;
}

Tally run_trials(std::uint64_t first, std::uint64_t count, const std::function<Tally(std::uint64_t)>& trial) {
  const std::uint64_t workers = std::max(std::thread::hardware_concurrency(), 1U);
  const auto work = [&](std::uint64_t worker) {
    Tally share;
    for (std::uint64_t at = count * worker / workers; at < count * (worker + 1) / workers; ++at)
      share += trial(first + at);
    return share;
  };
  std::vector<std::future<Tally>> shares(workers);
  for (std::uint64_t worker = 0; worker < workers; ++worker)
    shares[worker] = std::async(std::launch::async, work, worker);
  Tally total;
  for (std::future<Tally>& share : shares) total += share.get();
  return total;
}

double upper_bound_95(std::uint64_t events) {
  const auto chance_of_no_more = [&](double mean) {
    double sum = 0;
    for (std::uint64_t count = 0; count <= events; ++count) {
      const auto k = static_cast<double>(count);
      sum += std::exp(k * std::log(mean) - mean - std::lgamma(k + 1));
    }
    return sum;
  };
  auto low = static_cast<double>(events);
  double high = 2 * low + 5;
  for (int halving = 0; halving < 50; ++halving) {
    const double middle = (low + high) / 2;
    (chance_of_no_more(middle) > 0.05 ? low : high) = middle;
  }
  return high;
}

}  // namespace eanupc
