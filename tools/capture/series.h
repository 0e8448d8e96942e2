// A list of numbers that may be too long for memory.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <memory>
#include <vector>

#include "capture/spool.h"

namespace eanupc {

inline constexpr std::size_t kMostRecordSamples = 1'000'000'000;

// Throws FileError if a record of this length is past the limit.
void check_record_length(double samples);

// An infinity stands for an over-range mark, and NaN for a value that is missing. Copies share the spool.
class Series {
 public:
  class Cursor {
   public:
    explicit Cursor(const Series& series) : series_(series) {}
    // Past the end, values are missing.
    double next() {
      if (at_ == values_.size()) load();
      return values_[at_++];
    }

   private:
    void load();

    const Series& series_;
    std::vector<double> values_;
    std::size_t at_ = 0;
    std::size_t loaded_ = 0;
  };

  explicit Series(std::shared_ptr<Spool> spool) : spool_(std::move(spool)) {}
  // An empty series in the same spool.
  [[nodiscard]] Series sibling() const { return Series(spool_); }

  void push(double value) {
    if (std::isfinite(value)) {
      lowest_ = std::min(lowest_, value);
      highest_ = std::max(highest_, value);
      whole_ = whole_ && value == std::trunc(value);
    } else {
      ++(std::isnan(value) ? missing_ : over_range_);
    }
    tail_.push_back(value);
    if (tail_.size() == kBlockValues) store_tail();
  }

  // The values from `first`, to `end` or to the end of their block if that comes sooner.
  void read(std::size_t first, std::size_t end, std::vector<double>& values) const;

  template <class Visit>
  void each(Visit visit) const {
    std::vector<double> values;
    for (std::size_t first = 0; first < size(); first += values.size()) {
      read(first, size(), values);
      for (const double value : values) visit(value);
    }
  }

  [[nodiscard]] std::size_t size() const { return blocks_.size() * kBlockValues + tail_.size(); }
  [[nodiscard]] std::size_t missing() const { return missing_; }
  [[nodiscard]] std::size_t over_range() const { return over_range_; }
  // Of the finite values; 0 if there are none.
  [[nodiscard]] double lowest() const { return lowest_ <= highest_ ? lowest_ : 0; }
  [[nodiscard]] double highest() const { return lowest_ <= highest_ ? highest_ : 0; }
  [[nodiscard]] bool is_whole_numbers() const { return whole_; }
  [[nodiscard]] double span() const { return highest() - lowest(); }

 private:
  static constexpr std::size_t kBlockValues = 4096;

  // A block is stored in the narrowest type that loses nothing.
  struct Block {
    std::size_t place;
    void (*unpack)(const Spool& spool, std::size_t place, std::size_t first, std::vector<double>& values);
  };

  void store_tail();
  template <class Stored>
  bool store_tail_as();

  std::shared_ptr<Spool> spool_;
  std::vector<Block> blocks_;
  std::vector<double> tail_;
  bool whole_ = true;
  double lowest_ = HUGE_VAL;
  double highest_ = -HUGE_VAL;
  std::size_t missing_ = 0;
  std::size_t over_range_ = 0;
};

}  // namespace eanupc
