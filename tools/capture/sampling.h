// Turns the rows of one channel into finite, evenly spaced samples.
#pragma once

#include "capture/input_options.h"
#include "capture/recording.h"

namespace eanupc {

struct Sampled {
  Series samples;
  std::optional<double> time_step;  // seconds
  std::vector<std::string> notes;
  std::vector<std::size_t> scan_ends;  // no scan is empty
  std::vector<std::string> doubts;     // as in Findings
};

class Sampler {
 public:
  Sampler(const Recording& recording, const InputOptions& options);
  // Rows count only while `valid` is active, if it is given. Throws FileError if there would be too many samples.
  [[nodiscard]] Sampled sample(const Channel& channel, const Channel* valid) const;

 private:
  enum class Spacing {
    kEven,
    kRounded,    // even, but for rounding
    kRepeating,  // even, but for rounding that is coarser than a step
    kUneven,
    kBunched,  // uneven, and most rows share their time, so it cannot place them
  };

  static Spacing spacing_of(const Series& times);
  [[nodiscard]] bool follows_times(const Series& values) const;
  void resample(Sampled& sampled, const Channel* valid) const;

  const Recording& recording_;
  const InputOptions& options_;
  std::optional<Series> times_;  // they go back where a record ends
  double mean_step_ = 0;         // from row to row within a record
  bool come_in_bursts_ = false;
  Spacing spacing_ = Spacing::kEven;
};

// Gives, row by row, whether a valid signal is active. A name that ends in _n is active low.
class Gate {
 public:
  explicit Gate(const Channel* valid);
  bool next();

 private:
  std::optional<Series::Cursor> cursor_;
  double threshold_ = 0;
  bool active_low_ = false;
};

}  // namespace eanupc
