#include "capture/spool.h"

#include <fmt/format.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <system_error>

#include "common/file_error.h"

namespace eanupc {
namespace {

constexpr std::size_t kMemoryBytes = std::size_t{7} << 20;

std::string temporary_folder() {
  const char* folder = std::getenv("TMPDIR");
  return folder != nullptr && *folder != '\0' ? folder : "/tmp";
}

[[noreturn]] void fail() {
  const std::string cause = std::generic_category().message(errno);
  throw FileError(
      fmt::format("needs a temporary file in {}: {}; set TMPDIR to a folder with room", temporary_folder(), cause));
}

}  // namespace

TemporaryFile::TemporaryFile() {
  std::string name = temporary_folder() + "/eanupc-XXXXXX";
  descriptor_ = mkstemp(name.data());
  if (descriptor_ < 0) fail();
  unlink(name.c_str());
}

TemporaryFile::~TemporaryFile() { close(descriptor_); }

void TemporaryFile::append(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = pwrite(descriptor_, bytes.data(), bytes.size(), static_cast<off_t>(size_));
    if (written < 0) fail();
    bytes.remove_prefix(written);
    size_ += written;
  }
}

std::size_t Spool::append(std::string_view bytes) {
  if (!file_ && size_ + bytes.size() > kMemoryBytes) file_.emplace();
  if (file_) {
    file_->append(bytes);
  } else {
    memory_ += bytes;
  }
  size_ += bytes.size();
  return size_ - bytes.size();
}

void Spool::read(std::size_t place, void* to, std::size_t count) const {
  if (place < memory_.size()) {
    std::memcpy(to, &memory_[place], count);
  } else if (pread(file_->descriptor(), to, count, static_cast<off_t>(place - memory_.size())) !=
             static_cast<ssize_t>(count)) {
    fail();
  }
}

}  // namespace eanupc
