#include "common/draft.h"

#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <filesystem>

#include "common/file_error.h"

namespace eanupc {

namespace fs = std::filesystem;

Draft::Draft(const std::string& target, std::string subject)
    : subject_(std::move(subject)), target_(target), path_(target) {
  static std::atomic<unsigned> drafts = 0;
  std::error_code error;
  if (fs::exists(target, error) && !fs::is_regular_file(target, error)) return;
  target_ = fs::weakly_canonical(target, error);
  if (error) fail(error.message());
  // Not named after the target, whose name may be as long as a name can be.
  path_ = fs::path(target_).replace_filename(".eanupc-" + std::to_string(getpid()) + '-' + std::to_string(drafts++) +
                                             ".part");
}

Draft::~Draft() {
  if (!is_in_place()) unlink(path());
}

std::ostream& Draft::stream() {
  if (!stream_.is_open()) stream_.open(path_, std::ios::binary);
  if (!stream_.is_open()) fail();
  return stream_;
}

void Draft::flush() {
  if (!stream_.flush()) fail();
}

void Draft::publish() {
  if (stream_.is_open()) stream_.close();
  if (!stream_) fail();
  std::error_code error;
  if (!is_in_place()) fs::rename(path_, target_, error);
  if (error) fail(error.message());
}

void Draft::fail(const std::string& cause) const {
  const std::string why = cause.empty() ? std::generic_category().message(errno) : cause;
  throw FileError(subject_ + "cannot be written: " + why);
}

void replace_file(const std::string& path, std::string_view bytes) {
  Draft draft(path);
  draft.stream() << bytes;
  draft.publish();
}

}  // namespace eanupc
