#include "waves/fst_encoder.h"

#include <lz4.h>
#include <zlib.h>

#include <map>
#include <new>

#include "dump/fst_format.h"

namespace eanupc {
namespace {

template <class Byte>
void put_byte(std::string& bytes, Byte byte) {
  bytes += static_cast<char>(byte);
}

void put_word(std::string& bytes, std::uint64_t value) {
  for (int shift = 56; shift >= 0; shift -= 8) put_byte(bytes, value >> shift);
}

void put_varint(std::string& bytes, std::uint64_t value) {
  for (; value > 0x7F; value >>= 7) put_byte(bytes, value | 0x80);
  put_byte(bytes, value);
}

// The last byte has 7 bits in two's complement, so it holds -64 to 63.
void put_signed_varint(std::string& bytes, std::int64_t value) {
  for (; value < -64 || value > 63; value >>= 7) put_byte(bytes, value | 0x80);
  put_byte(bytes, value & 0x7F);
}

// With zeros after it, to fill `size` bytes. One zero is the least.
void put_text(std::string& bytes, std::string_view text, std::size_t size = 0) {
  bytes.append(text).append(size > text.size() ? size - text.size() : 1, '\0');
}

void write_block(std::ostream& stream, fst::BlockType type, const std::string& body) {
  std::string heading;
  put_byte(heading, type);
  put_word(heading, fst::kWordBytes + body.size());
  stream << heading << body;
}

// Packed by zlib, or as it is if that would be no shorter. A reader tells which by the length.
std::string packed_if_shorter(const std::string& plain) {
  constexpr int kLevel = 4;  // higher ones gain little on waveforms, and are much slower
  uLongf size = compressBound(plain.size());
  std::string packed(size, '\0');
  const auto* const source = reinterpret_cast<const Bytef*>(plain.data());
  if (compress2(reinterpret_cast<Bytef*>(packed.data()), &size, source, plain.size(), kLevel) != Z_OK)
    throw std::bad_alloc();
  return size < plain.size() ? packed.substr(0, size) : plain;
}

std::string packed_by_lz4(const std::string& plain) {
  const int size = static_cast<int>(plain.size());
  std::string packed(LZ4_compressBound(size), '\0');
  packed.resize(LZ4_compress_default(plain.data(), packed.data(), size, static_cast<int>(packed.size())));
  return packed;
}

// `wait` counts the times since the signal's last change.
void put_change(std::string& run, std::uint64_t wait, const std::string& digits) {
  const bool is_binary = digits.find('x') == std::string::npos;
  if (digits.size() == 1) {
    const std::uint64_t value = digits[0] == '1' ? 1 : 0;
    put_varint(run, is_binary ? wait << 2 | value << 1 : wait << 4 | fst::kOtherStates.find('x') << 1 | 1);
  } else if (is_binary) {
    put_varint(run, wait << 1);
    for (std::size_t bit = 0; bit < digits.size(); ++bit) {
      if (bit % 8 == 0) put_byte(run, 0);
      if (digits[bit] == '1') run.back() = static_cast<char>(run.back() | 0x80 >> bit % 8);
    }
  } else {
    put_varint(run, wait << 1 | 1);
    run += digits;
  }
}

// The letter of the packing, the runs, their index and its length. Equal runs are stored once, which halves a trace
// that has the model's outputs beside the core's.
void put_runs(std::string& body, const std::vector<std::string_view>& runs) {
  std::size_t last_start = body.size();
  put_byte(body, fst::Packing::kZlib);
  std::string index;
  std::map<std::string_view, std::int64_t> owners;  // signals, which count from 1
  std::int64_t signal = 0;
  for (const std::string_view run : runs) {
    ++signal;
    if (run.empty()) {
      put_varint(index, 1 << 1);  // one signal with no changes
    } else if (const auto [owner, is_new] = owners.emplace(run, signal); !is_new) {
      put_signed_varint(index, -owner->second * 2 + 1);
    } else {
      put_signed_varint(index, static_cast<std::int64_t>(body.size() - last_start) * 2 + 1);
      last_start = body.size();
      const std::string stored = packed_if_shorter(std::string(run));
      put_varint(body, stored.size() == run.size() ? 0 : run.size());
      body += stored;
    }
  }
  body += index;
  put_word(body, index.size());
}

void put_times(std::string& body, const std::vector<std::uint64_t>& times) {
  std::string steps;
  std::uint64_t before = 0;
  for (const std::uint64_t time : times) {
    put_varint(steps, time - before);
    before = time;
  }
  const std::string stored = packed_if_shorter(steps);
  body += stored;
  put_word(body, steps.size());
  put_word(body, stored.size());
  put_word(body, times.size());
}

std::string geometry_of(const std::vector<WaveSignal>& signals) {
  std::string widths;
  for (const WaveSignal& signal : signals) put_varint(widths, signal.bits);
  std::string body;
  put_word(body, widths.size());
  put_word(body, signals.size());
  return body + packed_if_shorter(widths);
}

std::string hierarchy_of(const std::vector<WaveSignal>& signals) {
  enum class Direction : std::uint8_t { kNone, kInput, kOutput };
  constexpr std::uint8_t kModule = 0;
  std::string entries;
  for (std::size_t index = 0; index < signals.size(); ++index) {
    const WaveSignal& signal = signals[index];
    if (opens_scope(signals, index)) {
      put_byte(entries, fst::Entry::kScope);
      put_byte(entries, kModule);
      put_text(entries, signal.scope);
      put_text(entries, "");  // the module that it is an instance of
    }
    put_byte(entries, fst::VariableType::kWire);
    put_byte(entries, signal.kind == WaveSignal::Kind::kInput    ? Direction::kInput
                      : signal.kind == WaveSignal::Kind::kOutput ? Direction::kOutput
                                                                 : Direction::kNone);
    put_text(entries, signal.reference(" "));
    put_varint(entries, signal.bits);
    put_varint(entries, 0);  // a new signal, and not another name for one
    if (opens_scope(signals, index + 1)) put_byte(entries, fst::Entry::kEndOfScope);
  }
  std::string body;
  put_word(body, entries.size());
  return body + packed_by_lz4(entries);
}

}  // namespace

FstEncoder::FstEncoder(std::ostream& stream, const std::vector<WaveSignal>& signals)
    : stream_(stream), signals_(signals), tracks_(signals.size()) {
  for (std::size_t signal = 0; signal < signals.size(); ++signal)
    tracks_[signal].digits.assign(signals[signal].bits, 'x');
  write_header();  // to keep its place
  start_block();
}

void FstEncoder::advance(std::uint64_t nanoseconds) {
  constexpr std::size_t kMostTimesInBlock = 200'000;  // a few megabytes of changes
  if (times_.empty()) first_time_ = nanoseconds;
  if (times_.size() == kMostTimesInBlock) {
    write_changes();
    start_block();
  }
  times_.push_back(nanoseconds);
}

void FstEncoder::change(std::size_t signal, const std::string& digits) {
  Track& track = tracks_[signal];
  const std::size_t now = times_.size() - 1;
  put_change(track.run, now - track.last_change, digits);
  track.last_change = now;
  track.digits = digits;
}

void FstEncoder::finish() {
  write_changes();
  write_block(stream_, fst::BlockType::kGeometry, geometry_of(signals_));
  write_block(stream_, fst::BlockType::kLz4Hierarchy, hierarchy_of(signals_));
  stream_.seekp(0);
  write_header();
}

// A block starts at the time at which the last one ended, so that a viewer finds every moment in one of them.
void FstEncoder::start_block() {
  if (!times_.empty()) times_ = {times_.back()};
  frame_.clear();
  for (Track& track : tracks_) {
    frame_ += track.digits;
    track.run.clear();
    track.last_change = 0;
  }
}

void FstEncoder::write_changes() {
  std::vector<std::string_view> runs;
  std::size_t run_bytes = 0;
  for (const Track& track : tracks_) run_bytes += runs.emplace_back(track.run).size();

  std::string body;
  put_word(body, times_.front());
  put_word(body, times_.back());
  put_word(body, run_bytes);

  const std::string stored_frame = packed_if_shorter(frame_);
  put_varint(body, frame_.size());
  put_varint(body, stored_frame.size());
  put_varint(body, tracks_.size());
  body += stored_frame;

  put_varint(body, tracks_.size());
  put_runs(body, runs);
  put_times(body, times_);
  write_block(stream_, fst::BlockType::kSignedIndexChanges, body);
  ++change_blocks_;
}

void FstEncoder::write_header() {
  constexpr double kByteOrderMark = 2.7182818284590452354;  // e, as this machine stores a double
  constexpr std::int8_t kNanoseconds = -9;                  // as a power of ten
  constexpr std::size_t kVersionBytes = 128;
  constexpr std::size_t kDateBytes = 119;
  constexpr std::uint8_t kVerilog = 0;
  std::uint64_t scopes = 0;
  for (std::size_t index = 0; index < signals_.size(); ++index) scopes += opens_scope(signals_, index) ? 1 : 0;

  std::string body;
  put_word(body, first_time_);
  put_word(body, times_.empty() ? 0 : times_.back());
  body.append(reinterpret_cast<const char*>(&kByteOrderMark), sizeof kByteOrderMark);
  put_word(body, 0);  // the writer's memory, which no reader needs
  put_word(body, scopes);
  put_word(body, signals_.size());  // variables
  put_word(body, signals_.size());
  put_word(body, change_blocks_);
  put_byte(body, kNanoseconds);
  put_text(body, "eanupc " EANUPC_VERSION, kVersionBytes);
  put_text(body, "", kDateBytes);  // none, so that a run always gives the same bytes
  put_byte(body, kVerilog);
  put_word(body, 0);  // an offset to all times
  write_block(stream_, fst::BlockType::kHeader, body);
}

}  // namespace eanupc
