// Writes signals as VCD or FST, as a stream.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace eanupc {

enum class WaveFormat { kFst, kVcd };

struct WaveFile {
  std::string path;
  WaveFormat format;
};

struct WaveSignal {
  enum class Kind { kInput, kOutput, kNumber, kText };  // text is ASCII, in a vector

  std::string scope;
  std::string name;
  int bits;
  Kind kind;

  // The name with its range, and `separator` between them.
  [[nodiscard]] std::string reference(std::string_view separator) const {
    return bits == 1 ? name : name + std::string(separator) + '[' + std::to_string(bits - 1) + ":0]";
  }
};

// Whether a scope starts at this signal, and so the one before it ends. The index may be that of the end.
inline bool opens_scope(const std::vector<WaveSignal>& signals, std::size_t index) {
  return index == 0 || index == signals.size() || signals[index].scope != signals[index - 1].scope;
}

// Faults are thrown as FileError. What was at the path stays there until finish().
class WaveWriter {
 public:
  virtual ~WaveWriter() = default;
  virtual void advance(std::uint64_t nanoseconds) = 0;
  // `digits` has a 0, 1 or x for each bit of the signal with this index, from the highest.
  virtual void change(std::size_t signal, const std::string& digits) = 0;
  virtual void finish() = 0;
};

// The signals of a scope must be together.
std::unique_ptr<WaveWriter> open_wave_writer(const WaveFile& file, const std::vector<WaveSignal>& signals);

}  // namespace eanupc
