#include "waves/wave_writer.h"

#include <fstapi.h>

#include <algorithm>

#include "common/draft.h"

namespace eanupc {
namespace {

// A trace is written a second time after a mismatch, and an FST is not written in order.
class WaveDraft : public Draft {
 public:
  explicit WaveDraft(const std::string& name) : Draft(name, "the trace " + name + ' ') {
    if (is_in_place()) fail("it is not a regular file");
  }
};

bool opens_scope(const std::vector<WaveSignal>& signals, std::size_t index) {
  return index == 0 || index == signals.size() || signals[index].scope != signals[index - 1].scope;
}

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
      : draft_(path), writer_(fstWriterCreate(draft_.path(), 1), fstWriterClose) {
    if (!writer_) draft_.fail();
    fstWriterSetVersion(writer_.get(), "eanupc " EANUPC_VERSION);
    fstWriterSetTimescale(writer_.get(), -9);
    for (std::size_t index = 0; index < signals.size(); ++index) {
      const WaveSignal& signal = signals[index];
      if (opens_scope(signals, index))
        fstWriterSetScope(writer_.get(), FST_ST_VCD_MODULE, signal.scope.c_str(), nullptr);
      const fstVarDir way = signal.kind == WaveSignal::Kind::kInput    ? FST_VD_INPUT
                            : signal.kind == WaveSignal::Kind::kOutput ? FST_VD_OUTPUT
                                                                       : FST_VD_IMPLICIT;
      handles_.push_back(
          fstWriterCreateVar(writer_.get(), FST_VT_VCD_WIRE, way, signal.bits, signal.reference(" ").c_str(), 0));
      if (opens_scope(signals, index + 1)) fstWriterSetUpscope(writer_.get());
    }
  }

  void advance(std::uint64_t nanoseconds) override {
    constexpr std::uint64_t kTimesInBlock = 200'000;  // left to itself, the library holds 128 MB or more
    if (++times_ % kTimesInBlock == 0) fstWriterFlushContext(writer_.get());
    fstWriterEmitTimeChange(writer_.get(), nanoseconds);
    time_ = nanoseconds;
  }

  void change(std::size_t signal, const std::string& digits) override {
    fstWriterEmitValueChange(writer_.get(), handles_[signal], digits.c_str());
  }

  // The library does not report a failed write, so the file is opened again to see that it is whole.
  void finish() override {
    writer_.reset();
    const Context reader(fstReaderOpen(draft_.path()), fstReaderClose);
    if (!reader || fstReaderGetEndTime(reader.get()) != time_) draft_.fail("it came out short; the disk may be full");
    draft_.publish();
  }

 private:
  using Context = std::unique_ptr<void, void (*)(void*)>;

  WaveDraft draft_;
  Context writer_;
  std::vector<fstHandle> handles_;
  std::uint64_t times_ = 0;
  std::uint64_t time_ = 0;
};

}  // namespace

std::unique_ptr<WaveWriter> open_wave_writer(const WaveFile& file, const std::vector<WaveSignal>& signals) {
  if (file.format == WaveFormat::kVcd) return std::make_unique<VcdWriter>(file.path, signals);
  return std::make_unique<FstWriter>(file.path, signals);
}

}  // namespace eanupc
