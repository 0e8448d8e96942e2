// Reads an FST a block at a time, so its length does not matter. It offers what VcdReader does, but for reals.
#pragma once

#include "dump/dump.h"
#include "dump/fst_blocks.h"
#include "dump/fst_changes.h"

namespace eanupc {

// Whether this is a regular file that starts as an FST does.
bool is_fst(const std::string& path);

// Faults of the file are thrown as FileError.
class FstReader {
 public:
  // Reads the header and the hierarchy.
  explicit FstReader(const std::string& path);

  [[nodiscard]] const std::vector<DumpSignal>& signals() const { return header_.signals(); }
  // The unit of time in seconds.
  [[nodiscard]] double timescale() const { return timescale_; }

  // Takes in all the changes at the next time in the file, which may be none. Returns false at the end.
  bool step();

  // These are as the latest step left them. A value is unknown until it is given.
  [[nodiscard]] std::uint64_t time() const { return time_; }
  [[nodiscard]] const std::vector<Logic>& values() const { return values_; }  // by code

 private:
  void read_hierarchy(fst::Cursor entries);
  void declare(fst::VariableType type, fst::Cursor& fields);
  std::optional<std::uint64_t> next_time();

  fst::BlockFile file_;
  DumpHeader header_;
  double timescale_ = 0;
  std::vector<fst::Signal> stored_signals_;  // by code

  std::optional<fst::ChangeBlock> block_;
  bool past_last_block_ = false;
  bool started_ = false;
  std::uint64_t time_ = 0;
  std::vector<Logic> values_;
};

}  // namespace eanupc
