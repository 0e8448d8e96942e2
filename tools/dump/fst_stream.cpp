#include "dump/fst_stream.h"

#include <fcntl.h>
#include <fstapi.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <utility>

#include "common/file_error.h"

namespace eanupc {
namespace {

[[noreturn]] void convert_and_exit(const std::string& path, int descriptor) {
  const int nowhere = open("/dev/null", O_WRONLY);
  dup2(nowhere, STDOUT_FILENO);
  dup2(nowhere, STDERR_FILENO);
  const rlimit no_core_file{0, 0};
  setrlimit(RLIMIT_CORE, &no_core_file);

  FILE* const vcd = fdopen(descriptor, "w");
  void* const reader = fstReaderOpen(path.c_str());
  if (vcd == nullptr || reader == nullptr || fstReaderProcessHier(reader, vcd) == 0) _exit(1);
  fstReaderSetFacProcessMaskAll(reader);
  const bool whole = fstReaderIterBlocks(reader, nullptr, nullptr, vcd) != 0 && fstReaderGetFseekFailed(reader) == 0;
  _exit(whole && std::fflush(vcd) == 0 ? 0 : 1);
}

}  // namespace

bool is_fst(const std::string& path) {
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored)) return false;
  // The type of the first block, and the top of its length of 64 bits.
  std::array<char, 4> start{1, 1, 1, 1};
  std::ifstream(path, std::ios::binary).read(start.data(), start.size());
  const auto type = static_cast<unsigned char>(start[0]);
  return (type == FST_BL_HDR || type == FST_BL_ZWRAPPER) && start[1] == 0 && start[2] == 0 && start[3] == 0;
}

FstStream::FstStream(const std::string& path) {
  const auto failure = [] { return FileError(std::string("cannot be unpacked: ") + std::strerror(errno)); };
  std::array<int, 2> ends{};
  if (pipe(ends.data()) != 0) throw failure();
  converter_ = fork();
  if (converter_ == 0) {
    close(ends[0]);
    convert_and_exit(path, ends[1]);
  }
  close(ends[1]);
  pipe_ = ends[0];
  if (converter_ > 0) return;
  close(pipe_);
  throw failure();
}

FstStream::~FstStream() {
  close(pipe_);
  if (converter_ == 0) return;
  kill(converter_, SIGKILL);
  waitpid(converter_, nullptr, 0);
}

FstStream::int_type FstStream::underflow() {
  if (converter_ == 0) return traits_type::eof();
  ssize_t count = 0;
  do {
    count = read(pipe_, buffer_.data(), buffer_.size());
  } while (count < 0 && errno == EINTR);
  if (count > 0) {
    setg(buffer_.data(), buffer_.data(), buffer_.data() + count);
    return traits_type::to_int_type(buffer_[0]);
  }
  int status = -1;
  if (count == 0) waitpid(std::exchange(converter_, 0), &status, 0);
  if (status != 0) throw FileError("is an FST that is damaged, or that its simulator never closed");
  return traits_type::eof();
}

}  // namespace eanupc
