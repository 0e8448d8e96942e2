#pragma once

#include <cstddef>
#include <string>

#include "eanupc/signals.h"

namespace eanupc {

// The cycle model of eanupc_formatter: sends each result as the message of ISO/IEC 15420, annex B.
class Formatter {
 public:
  struct Inputs {
    bool reset = false;
    bool separate_addon = false;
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
  void compose(const Symbol& symbol, bool separate_addon);

  std::string text_;
  std::size_t first_message_ = 0;  // its length
  std::size_t sent_ = 0;
  Outputs out_;
};

}  // namespace eanupc
