#pragma once

#include <array>
#include <cstdint>

#include "eanupc/signals.h"
#include "eanupc/symbology/layout.h"

namespace eanupc {

// A candidate, with what the checks need to find it again.
struct Job : Candidate {
  std::uint8_t anchor = 0;  // the address of the quiet zone that closed the main symbol
  bool inverse = false;     // light on dark
  bool strict = false;
  bool upce1 = false;
  bool beyond_addon = false;  // the run has the element after the quiet zone of an add-on of two
};

// Remembers one value for each of the last 256 elements.
template <class T>
class History {
 public:
  void add(const T& value) { values_[next_++] = value; }

  // The value for `count` elements of a symbol from `first`. It is stored with the one scanned last.
  [[nodiscard]] const T& at(const Job& job, int first, int count) const {
    const int offset = job.reverse ? -first : first + count - 1 - Layout(job.layout).right_quiet_zone();
    return values_[static_cast<std::uint8_t>(job.anchor + offset)];
  }

 private:
  std::array<T, 256> values_{};
  std::uint8_t next_ = 0;
};

}  // namespace eanupc
