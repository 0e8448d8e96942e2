// Room for records that are too long for memory.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace eanupc {

// A file in $TMPDIR that has no name, so that nothing is left if the program is killed. It throws FileError.
class TemporaryFile {
 public:
  TemporaryFile();
  TemporaryFile(const TemporaryFile&) = delete;
  TemporaryFile& operator=(const TemporaryFile&) = delete;
  ~TemporaryFile();

  void append(std::string_view bytes);
  [[nodiscard]] int descriptor() const { return descriptor_; }

 private:
  int descriptor_;
  std::size_t size_ = 0;
};

// Keeps the first bytes in memory, and the rest in a temporary file.
class Spool {
 public:
  // Returns where the bytes are. One read must not span two appends.
  std::size_t append(std::string_view bytes);
  void read(std::size_t place, void* to, std::size_t count) const;

 private:
  std::string memory_;
  std::optional<TemporaryFile> file_;
  std::size_t size_ = 0;
};

}  // namespace eanupc
