// Compares a trace of the core's ports with the model: a VCD, an FST, or the CSV of a Vivado ILA.
#pragma once

#include <iosfwd>

#include "golden/port_map.h"

namespace eanupc {

struct TraceVerdict {
  bool agrees;
  std::string text;  // the first line says what agreed or differed, and any others what was left out or assumed
};

// These throw FileError if the trace is bad, or has nothing to compare. An FST must be a file.
TraceVerdict compare_trace(std::istream& text, const TraceOptions& options);
TraceVerdict compare_trace(const std::string& path, const TraceOptions& options);

}  // namespace eanupc
