// Chooses the passage of a file that is worth a picture, and keeps an outline of the rest.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "plot/attempts.h"

namespace eanupc {

inline constexpr std::int64_t kMostPassageSamples = 200'000;
static_assert(kMostPassageSamples < ScanRecord::kContext);

// What is left open is chosen: the best read, or else the attempt that got furthest.
struct PassageRequest {
  std::optional<std::uint64_t> scan;
  std::optional<Stretch> samples;
};

struct Passage {
  std::uint64_t scan = 0;
  Stretch samples;
  std::vector<double> levels;
  std::vector<PlacedElement> elements;
  std::vector<Attempt> attempts;
};

// How far the core got in each scan, and along the first scan.
struct Outline {
  static constexpr int kBlockSamples = 64;

  std::vector<Reach> scans;
  std::vector<Reach> blocks;
  double last_sample = 0;  // of the first scan
};

class PassageChooser {
 public:
  explicit PassageChooser(const PassageRequest& request) : request_(request) {}

  void consider(const ScanRecord& record);

  // There is none if the file has no such scan or samples.
  [[nodiscard]] const std::optional<Passage>& passage() const { return passage_; }
  [[nodiscard]] const Outline& outline() const { return outline_; }

 private:
  void add_to_outline(const ScanRecord& record, const std::vector<Attempt>& attempts);

  PassageRequest request_;
  std::optional<Passage> passage_;
  std::pair<int, std::size_t> merit_;  // of its best attempt, and then its elements
  Outline outline_;
};

}  // namespace eanupc
