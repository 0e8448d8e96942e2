#pragma once

#include <cstddef>
#include <string>

#include "eanupc/signals.h"

namespace eanupc {

enum class LineEnding : std::uint8_t { kNone, kCr, kLf, kCrLf };

// The defaults give the messages of ISO/IEC 15420, annex B.
struct Format {
  bool identifier = true;
  bool check_digit = true;
  bool upca_12 = false;  // UPC-A, and UPC-E when expanded, lose the leading 0 of their 13 digits
  bool upce_short = false;
  bool ean8_padded = false;
  bool separate_addon = false;
  LineEnding line_ending = LineEnding::kNone;
};

// The cycle model of eanupc_formatter.
class Formatter {
 public:
  struct Inputs {
    bool reset = false;
    Format format;
    Result result;
    bool byte_ready = true;
  };
  struct Outputs {
    bool result_ready = false;
    bool byte_valid = false;
    std::uint8_t byte = 0;
    bool byte_last = false;
  };

  void tick(const Inputs& in);
  [[nodiscard]] const Outputs& out() const { return out_; }

 private:
  void compose(const Symbol& symbol, const Format& format);
  void leave_place();

  bool busy_ = false;
  bool looked_ = false;
  std::string text_;  // with a blank in each place that is skipped, as that takes time
  std::size_t first_message_end_ = 0;
  std::size_t place_ = 0;
  Outputs out_;
};

}  // namespace eanupc
