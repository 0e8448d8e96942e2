#pragma once

#include <algorithm>
#include <optional>
#include <string>

#include "eanupc/signals.h"

namespace eanupc {

// Where and how a symbol's centre guard was met.
struct Sighting {
  int position = 0;
  int character = 0;  // the width of the one beside the guard
  bool reverse = false;
  bool inverse = false;
};

struct Half {
  std::string digits;  // 7 of the left half, or 6 of the right
  int margin = 0;

  [[nodiscard]] bool is_right() const { return digits.size() == 6; }
};

// Keeps one half of an EAN-13 for a few scans, and joins the other half to it.
class Joiner {
 public:
  // Returns the 13 digits and their margin, if the halves belong together. The check digit may be wrong.
  std::optional<Half> add(const Half& half, const Sighting& sighting) {
    if (age_ == kStale) {
      keep(half, sighting, kTrusted - 1);
    } else if (!is_near(sighting)) {
      return std::nullopt;
    } else if (half.is_right() == kept_.is_right()) {
      keep(half, sighting, half.digits != kept_.digits ? 0 : std::min(trust_ + (age_ > 0 ? 1 : 0), kTrusted));
    } else if (trust_ == kTrusted) {
      const std::string digits = half.is_right() ? kept_.digits + half.digits : half.digits + kept_.digits;
      if (!has_right_check_digit(digits)) trust_ = 0;
      return Half{digits, std::min(half.margin, kept_.margin)};
    }
    return std::nullopt;
  }

  // A whole symbol needs no joining, and may be a rival of what is kept.
  void add_whole(const Sighting& sighting) {
    if (is_near(sighting)) age_ = kStale;
  }

  void end(Marks marks) {
    if (marks.end_of_scan()) age_ = marks.end_of_presentation() ? kStale : std::min(age_ + 1, kStale);
  }

 private:
  static constexpr int kStale = 7;
  static constexpr int kTrusted = 3;

  void keep(const Half& half, const Sighting& sighting, int trust) {
    kept_ = half;
    sighting_ = sighting;
    trust_ = trust;
    age_ = 0;
  }

  // Widths are in eighths of a sample, so this is seven modules in position, and an eighth in size.
  [[nodiscard]] bool is_near(const Sighting& other) const {
    const auto within = [&](int difference) {
      return (difference < 0 ? -difference - 1 : difference) < other.character / 8;
    };
    return within(other.position - sighting_.position) && within(other.character - sighting_.character) &&
           other.reverse == sighting_.reverse && other.inverse == sighting_.inverse;
  }

  Half kept_;
  Sighting sighting_;
  int trust_ = 0;
  int age_ = kStale;  // in scans
};

}  // namespace eanupc
