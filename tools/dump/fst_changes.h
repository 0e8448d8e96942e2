// One block of an FST's changes, played in order of time. Every fault is thrown as FileError.
//
//   three words  the first time, the last, and the bytes of all changes once unpacked
//   frame        varints for its bytes unpacked and packed, and for its signals; then each value at the start, as
//   digits changes      a varint for the signals, and a letter for the packing; then a run of changes for each that has
//   any index        where each signal's run is; then a word for the index's bytes times        a varint for each, less
//   the one before; then words for the bytes unpacked and packed, and their count
//
// A run is a varint for its bytes once unpacked, or 0 if it is not packed, and then its changes. Each change starts
// with a varint, its "lead", whose top bits count the times since the signal's last change:
//
//   one bit    times << 2 | value << 1, or for another state times << 4 | code << 1 | 1
//   a vector   times << 1, and 8 bits to a byte from the highest; or times << 1 | 1, and a digit for each bit
//   a string   times << 1, a varint for its length, and its bytes
#pragma once

#include <deque>
#include <functional>
#include <queue>

#include "dump/dump.h"
#include "dump/fst_bytes.h"

namespace eanupc::fst {

struct Signal {
  std::size_t digits;  // in a value: one a bit, 8 for the bytes of a real, and 0 for a string, whose length varies
  bool is_logic;       // the values of any other are passed over
};

class ChangeBlock {
 public:
  // `signals` must outlast the block.
  ChangeBlock(BlockType type, std::string body, const std::vector<Signal>& signals);
  ChangeBlock(const ChangeBlock&) = delete;
  ChangeBlock& operator=(const ChangeBlock&) = delete;

  // Gives each signal the value that it has as the block starts, and returns that time.
  std::uint64_t apply_frame(std::vector<Logic>& values) const;

  // There is none once all the changes have been applied.
  [[nodiscard]] std::optional<std::uint64_t> next_time() const { return next_time_; }
  void apply_next_time(std::vector<Logic>& values);

 private:
  struct Run {
    Cursor rest;
    std::uint64_t lead = 0;  // of the next change, whose value starts `rest`
  };
  using Due = std::pair<std::uint64_t, std::size_t>;  // the number of a time in this block, and a signal

  void open_runs(BlockType type, std::string_view changes, Cursor index);
  Cursor unpack_run(Packing packing, Cursor stored);
  void queue_next_change(std::size_t signal);
  void read_next_time();

  const std::vector<Signal>& signals_;
  std::string body_;

  std::uint64_t start_time_ = 0;
  std::uint64_t frame_bytes_ = 0;
  std::uint64_t frame_signals_ = 0;
  std::string_view stored_frame_;

  std::string time_steps_;
  Cursor unread_times_;
  std::uint64_t time_count_ = 0;
  std::uint64_t times_applied_ = 0;
  std::optional<std::uint64_t> next_time_;

  std::deque<std::string> unpacked_runs_;
  std::uint64_t unpacked_bytes_ = 0;
  std::vector<Run> runs_;                                           // by signal
  std::priority_queue<Due, std::vector<Due>, std::greater<>> due_;  // the next change of each, earliest first
};

}  // namespace eanupc::fst
