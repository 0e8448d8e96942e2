#include "stimulus/converter.h"

#include <algorithm>

namespace eanupc {
namespace {

// Switches half-way between each peak and valley. A signal of two levels passes unchanged.
class Digitiser {
 public:
  // Peaks and valleys count if they stand more than `hysteresis` apart.
  Digitiser(int hysteresis, const LevelSink& take) : hysteresis_(hysteresis), take_(take) {}

  void push(int value) {
    const Point point{count_++, value};
    if (falls_.empty() || value < falls_.back().value) falls_.push_back(point);
    if (rises_.empty() || value > rises_.back().value) rises_.push_back(point);
    if (heading_ >= 0 && value > peak()) falls_.assign(1, point);
    if (heading_ <= 0 && value < valley()) rises_.assign(1, point);

    if (heading_ >= 0 && value + hysteresis_ < peak()) {
      end_slope();
      heading_ = -1;
      rises_.assign(1, point);
    } else if (heading_ <= 0 && value - hysteresis_ > valley()) {
      end_slope();
      heading_ = 1;
      falls_.assign(1, point);
    }
  }

  void finish() {
    end_slope();
    send_until(count_, heading_ >= 0);
    take_(levels_);
  }

 private:
  static constexpr std::size_t kPieceLevels = 1 << 16;

  struct Point {
    std::size_t index;
    int value;
  };

  [[nodiscard]] int peak() const { return falls_.front().value; }
  [[nodiscard]] int valley() const { return rises_.front().value; }

  void end_slope() {
    if (heading_ == 0) return;
    const bool light = heading_ < 0;
    const int middle = (peak() + valley()) / 2;
    const std::vector<Point>& slope = light ? falls_ : rises_;
    const auto is_past = [&](const Point& point) { return (point.value > middle) != light; };
    send_until(std::find_if(slope.begin(), slope.end(), is_past)->index, light);
  }

  void send_until(std::size_t end, bool light) {
    for (; sent_ < end; ++sent_) {
      if (levels_.size() == kPieceLevels) {
        take_(levels_);
        levels_.clear();
      }
      levels_.push_back(light ? 1 : 0);
    }
  }

  int hysteresis_;
  const LevelSink& take_;
  // The peak and each new low since, and the valley and each new high since. Only these can be the first past a level.
  std::vector<Point> falls_;
  std::vector<Point> rises_;
  int heading_ = 0;
  std::size_t count_ = 0;
  std::size_t sent_ = 0;
  std::vector<Level> levels_;
};

void digitise(const ScanPieces& source, const LevelSink& take) {
  int darkest = kFullScale;
  int lightest = 0;
  source([&](const Scan& piece) {
    for (const int sample : piece) {
      darkest = std::min(darkest, sample);
      lightest = std::max(lightest, sample);
    }
  });
  Digitiser digitiser((lightest - darkest) / 5, take);
  source([&](const Scan& piece) {
    for (const int sample : piece) digitiser.push(sample);
  });
  digitiser.finish();
}

}  // namespace

std::vector<Level> convert(const Scan& scan, int sample_bits) {
  std::vector<Level> levels;
  convert_in_pieces([&](const auto& take) { take(scan); }, sample_bits,
                    [&](const std::vector<Level>& piece) { levels.insert(levels.end(), piece.begin(), piece.end()); });
  return levels;
}

void convert_in_pieces(const ScanPieces& source, int sample_bits, const LevelSink& take) {
  if (sample_bits == 1) return digitise(source, take);
  std::vector<Level> levels;
  source([&](const Scan& piece) {
    levels.resize(piece.size());
    std::transform(piece.begin(), piece.end(), levels.begin(),
                   [&](int sample) { return sample >> (16 - sample_bits); });
    take(levels);
  });
}

}  // namespace eanupc
