// Test vectors, and the Verilog bench that checks a core against them. docs/formats.md gives the format.
#pragma once

#include <fmt/format.h>

#include <iosfwd>
#include <string>

#include "golden/vector_design.h"

namespace eanupc {

inline constexpr int kVectorFormatVersion = 1;
inline constexpr std::string_view kVectorFileName = "vectors.txt";
inline constexpr std::string_view kVectorBenchName = "eanupc_vectors_tb.v";

// Whether an input counts only on a clock with sample_valid_i.
bool is_sample_payload(std::string_view port);

template <class Model>
class VectorWriter {
 public:
  // Writes the header.
  VectorWriter(std::ostream& stream, VectorDesign<Model> design);

  // `out` is what follows the clock edge that takes `in`. `unknown` has a flag for each input that is to be x, or is
  // empty.
  void write(const typename Model::Inputs& in, const typename Model::Outputs& out,
             const std::vector<bool>& unknown = {});
  // Writes the last line, without which a reader must refuse the file.
  void finish();

  [[nodiscard]] const VectorDesign<Model>& design() const { return design_; }
  [[nodiscard]] std::uint64_t cycles() const { return cycles_; }

 private:
  std::ostream& stream_;
  VectorDesign<Model> design_;
  fmt::memory_buffer row_;
  std::uint64_t cycles_ = 0;
};

template <class Model>
std::string vector_bench(const VectorDesign<Model>& design);

}  // namespace eanupc
