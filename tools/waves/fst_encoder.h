// Lays signals out as an FST, which dump/fst_format.h and dump/fst_changes.h describe. It holds one block at a time.
#pragma once

#include <ostream>

#include "waves/wave_writer.h"

namespace eanupc {

// It goes back to fill in the header, so the stream must be that of a file. The caller checks it for faults.
class FstEncoder {
 public:
  FstEncoder(std::ostream& stream, const std::vector<WaveSignal>& signals);

  // As those of WaveWriter. The first call must be to advance().
  void advance(std::uint64_t nanoseconds);
  void change(std::size_t signal, const std::string& digits);
  void finish();

 private:
  struct Track {
    std::string digits;           // its latest value
    std::string run;              // its changes in this block
    std::size_t last_change = 0;  // as a place in times_
  };

  void start_block();
  void write_changes();
  void write_header();

  std::ostream& stream_;
  std::vector<WaveSignal> signals_;
  std::vector<Track> tracks_;
  std::string frame_;                 // all values as this block started
  std::vector<std::uint64_t> times_;  // in this block
  std::uint64_t first_time_ = 0;
  std::uint64_t change_blocks_ = 0;
};

}  // namespace eanupc
