// The decoders that are compared. Each reads rows only, and only EAN/UPC.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "capture/capture.h"
#include "truth.h"

namespace eanupc {

struct Reader {
  std::string name;
  // The numbers that it reports for a whole image, or for one row with no need of a second to agree.
  std::function<Numbers(const Scans& rows)> read;
};

// The core comes first.
std::vector<Reader> readers();

}  // namespace eanupc
