// Test vectors, and the Verilog bench that checks a core against them. docs/golden.md gives the format.
#pragma once

#include <fmt/format.h>

#include <iosfwd>
#include <string>

#include "eanupc/ports.h"

namespace eanupc {

inline constexpr int kVectorFormatVersion = 1;
inline constexpr std::string_view kVectorFileName = "vectors.txt";
inline constexpr std::string_view kVectorBenchName = "eanupc_vectors_tb.v";

// Whether an input counts only on a clock with sample_valid_i.
bool is_sample_payload(std::string_view port);

class VectorWriter {
 public:
  // Writes the header.
  VectorWriter(std::ostream& stream, const Configuration& core);

  // `out` is what follows the clock edge that takes `in`. With `unknown_payload`, the sample and its marks are x.
  void write(const Decoder::Inputs& in, const Decoder::Outputs& out, bool unknown_payload);
  // Writes the last line, without which a reader must refuse the file.
  void finish();

  [[nodiscard]] std::uint64_t cycles() const { return cycles_; }

 private:
  std::ostream& stream_;
  std::vector<InputPort> inputs_;
  std::vector<OutputPort> outputs_;
  fmt::memory_buffer row_;
  std::uint64_t cycles_ = 0;
};

std::string vector_bench(const Configuration& core);

}  // namespace eanupc
