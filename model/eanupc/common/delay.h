#pragma once

#include <array>
#include <cstddef>
#include <vector>

namespace eanupc {

// A pipeline of `Clocks` registers. The model works a stage out in one go, and declares its latency with this.
template <class T, std::size_t Clocks>
class Delay {
 public:
  void tick(const T& value) { tick() = value; }
  // The new value is filled in where it lies. That is much faster than copying a record that has just been built.
  T& tick() {
    T& newest = stages_[oldest_];
    newest = {};
    oldest_ = oldest_ + 1 == Clocks ? 0 : oldest_ + 1;
    return newest;
  }
  [[nodiscard]] const T& out() const { return stages_[oldest_]; }

 private:
  std::array<T, Clocks> stages_{};
  std::size_t oldest_ = 0;
};

// As Delay, for a latency that depends on the parameters.
template <class T>
class ChosenDelay {
 public:
  explicit ChosenDelay(int clocks) : stages_(static_cast<std::size_t>(clocks)) {}

  void tick(const T& value) { tick() = value; }
  T& tick() {
    T& newest = stages_[oldest_];
    newest = {};
    oldest_ = oldest_ + 1 == stages_.size() ? 0 : oldest_ + 1;
    return newest;
  }
  [[nodiscard]] const T& out() const { return stages_[oldest_]; }

 private:
  std::vector<T> stages_;
  std::size_t oldest_ = 0;
};

}  // namespace eanupc
