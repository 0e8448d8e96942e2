// Reads an FST file as the VCD that it stands for.
#pragma once

#include <sys/types.h>

#include <array>
#include <streambuf>
#include <string>

namespace eanupc {

// Whether this is a regular file that starts as an FST does.
bool is_fst(const std::string& path);

// The FST library trusts its input, and exits or crashes on a damaged file. So it runs in a process of its own,
// and reading to the end throws FileError if that process failed.
class FstStream : public std::streambuf {
 public:
  explicit FstStream(const std::string& path);
  FstStream(const FstStream&) = delete;
  FstStream& operator=(const FstStream&) = delete;
  ~FstStream() override;

 protected:
  int_type underflow() override;

 private:
  pid_t converter_ = 0;  // 0 once it has ended
  int pipe_ = -1;
  std::array<char, 1 << 16> buffer_{};
};

}  // namespace eanupc
