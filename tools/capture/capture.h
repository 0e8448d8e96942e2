// Files of scans: reading them as users save them, and writing them.
#pragma once

#include <cstddef>
#include <functional>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "capture/input_options.h"
#include "capture/series.h"
#include "common/file_error.h"
#include "stimulus/grey_image.h"
#include "stimulus/scan.h"

namespace eanupc {

using Scans = std::vector<Scan>;

// These two limit what is held in memory, as images are.
inline constexpr std::size_t kMostFileBytes = std::size_t{512} << 20;
inline constexpr std::size_t kMostSamples = 200'000'000;
inline constexpr std::size_t kMostScans = 65'536;  // the core's scan index has 16 bits

// The values, in the file's unit, that become 0 and kFullScale. Black is the higher if high is dark.
struct SampleScale {
  double black = 0;
  double white = kFullScale;
};

inline constexpr double kMmInInch = 25.4;

struct ImageFacts {
  int white = 255;                    // as the file counts
  std::optional<double> dots_per_mm;  // if it records them
  int orientation = 1;                // as EXIF counts: 1 is upright
  bool has_colour = false;            // unless a JPEG is read as grey, which does not show it
};

// Volts are named in the file. Counts are any other whole numbers.
enum class ValueUnit { kUnknown, kCounts, kVolts };

// What was learnt in reading a file.
struct Findings {
  std::vector<std::string> notes;   // a line for each choice
  std::optional<double> time_step;  // seconds between the capture's samples
  bool both_polarities = false;     // it is not known which level is light
  bool chose_channel = false;       // from several, with no word from the user
  std::size_t averaged = 1;         // samples of the file in each
  std::optional<ImageFacts> image = std::nullopt;
  ValueUnit unit = ValueUnit::kUnknown;
  std::vector<std::string> doubts;  // choices that may be to blame if nothing is read
};

// The scans of one file. A record stays on disk if it is long, so a scan is read in pieces.
class Capture {
 public:
  explicit Capture(Scans scans, Findings findings = {});
  Capture(Series values, std::vector<std::size_t> scan_ends, SampleScale scale, Findings findings);

  [[nodiscard]] std::size_t scan_count() const { return scan_ends_.size(); }
  [[nodiscard]] std::size_t sample_count() const { return scan_ends_.empty() ? 0 : scan_ends_.back(); }
  [[nodiscard]] std::size_t scan_length(std::size_t scan) const { return scan_ends_[scan] - start_of(scan); }
  [[nodiscard]] const SampleScale& scale() const { return scale_; }
  [[nodiscard]] const Findings& findings() const { return findings_; }

  // From 0 for black to kFullScale for white.
  void read(std::size_t scan, const std::function<void(const Scan& piece)>& take) const;
  // The same samples in the file's unit, neither clipped nor inverted.
  void read_unscaled(std::size_t scan, const std::function<void(const std::vector<double>& piece)>& take) const;
  // All of it, in memory. Throws FileError past kMostSamples.
  [[nodiscard]] Scans scans() const;

 private:
  [[nodiscard]] std::size_t start_of(std::size_t scan) const { return scan == 0 ? 0 : scan_ends_[scan - 1]; }

  Scans rows_;                    // of an image
  std::optional<Series> values_;  // of any other file
  std::vector<std::size_t> scan_ends_;
  SampleScale scale_;
  Findings findings_;
};

// The format is told from the content. These throw FileError.
Capture read_capture(std::istream& stream, const InputOptions& options = {});
Capture read_capture(const std::string& path, const InputOptions& options = {});
std::string read_file(const std::string& path);

std::string encode_png(const GreyImage& image, std::optional<double> dots_per_mm = std::nullopt);
// As a PNG or a PGM, by the name.
std::string encode_image(const GreyImage& image, const std::string& name);
// In lower case, with its dot.
std::string extension_of(const std::string& name);

// The format is told from the name: .png, .pgm, or a list of numbers for .txt, .csv and "-".
std::string encode_capture(const Scans& scans, const std::string& name);

}  // namespace eanupc
