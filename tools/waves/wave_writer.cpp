#include "waves/wave_writer.h"

#include <algorithm>

#include "common/draft.h"
#include "waves/fst_encoder.h"

namespace eanupc {
namespace {

// A trace is written a second time after a mismatch, and an FST is not written in order.
class WaveDraft : public Draft {
 public:
  explicit WaveDraft(const std::string& name) : Draft(name, "the trace " + name + ' ') {
    if (is_in_place()) fail("it is not a regular file");
  }
};

class VcdWriter final : public WaveWriter {
 public:
  VcdWriter(const std::string& path, const std::vector<WaveSignal>& signals) : draft_(path), stream_(draft_.stream()) {
    text_ = "$version eanupc " EANUPC_VERSION " $end\n$timescale 1ns $end\n";
    for (std::size_t index = 0; index < signals.size(); ++index) {
      const WaveSignal& signal = signals[index];
      if (opens_scope(signals, index)) text_ += "$scope module " + signal.scope + " $end\n";
      codes_.push_back(code_of(index));
      text_ +=
          "$var wire " + std::to_string(signal.bits) + ' ' + codes_.back() + ' ' + signal.reference(" ") + " $end\n";
      if (opens_scope(signals, index + 1)) text_ += "$upscope $end\n";
    }
    text_ += "$enddefinitions $end\n";
  }

  void advance(std::uint64_t nanoseconds) override {
    if (text_.size() > 0x10000) flush();
    text_.append("#").append(std::to_string(nanoseconds)).append("\n");
  }

  void change(std::size_t signal, const std::string& digits) override {
    if (digits.size() == 1) {
      text_.append(digits);
    } else {
      text_.append("b").append(digits, std::min(digits.find_first_not_of('0'), digits.size() - 1)).append(" ");
    }
    text_.append(codes_[signal]).append("\n");
  }

  void finish() override {
    flush();
    draft_.publish();
  }

 private:
  // In letters, as some readers take a code that starts with $ or # for a keyword or a time.
  static std::string code_of(std::size_t index) {
    std::string code(1, static_cast<char>('A' + index % 26));
    while ((index /= 26) > 0) code += static_cast<char>('A' + index % 26);
    return code;
  }

  void flush() {
    if (!(stream_ << text_)) draft_.fail();
    text_.clear();
  }

  WaveDraft draft_;
  std::ostream& stream_;
  std::vector<std::string> codes_;
  std::string text_;
};

class FstWriter final : public WaveWriter {
 public:
  FstWriter(const std::string& path, const std::vector<WaveSignal>& signals)
      : draft_(path), stream_(draft_.stream()), encoder_(stream_, signals) {}

  void advance(std::uint64_t nanoseconds) override {
    encoder_.advance(nanoseconds);
    if (!stream_) draft_.fail();
  }

  void change(std::size_t signal, const std::string& digits) override { encoder_.change(signal, digits); }

  void finish() override {
    encoder_.finish();
    draft_.publish();
  }

 private:
  WaveDraft draft_;
  std::ostream& stream_;
  FstEncoder encoder_;
};

}  // namespace

std::unique_ptr<WaveWriter> open_wave_writer(const WaveFile& file, const std::vector<WaveSignal>& signals) {
  if (file.format == WaveFormat::kVcd) return std::make_unique<VcdWriter>(file.path, signals);
  return std::make_unique<FstWriter>(file.path, signals);
}

}  // namespace eanupc
