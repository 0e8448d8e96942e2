// The blocks of an FST file, in order, whether or not the whole file is packed. Every fault is thrown as FileError.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

#include "dump/fst_format.h"

struct gzFile_s;

namespace eanupc::fst {

class BlockFile {
 public:
  explicit BlockFile(const std::string& path);

  // Moves to the next block. There is none at the end, or where the simulator stopped without closing the file.
  std::optional<BlockType> next();
  // Of the block that next() has just found.
  std::string body();
  // Goes back to before the first block.
  void rewind();

 private:
  // Fewer bytes only at the end of the file.
  std::string read(std::uint64_t count);

  std::unique_ptr<gzFile_s, int (*)(gzFile_s*)> file_;
  std::uint64_t unread_ = 0;  // bytes of the current block
};

}  // namespace eanupc::fst
