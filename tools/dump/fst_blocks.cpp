#include "dump/fst_blocks.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>
#include <zlib.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <new>
#include <utility>

#include "common/file_error.h"
#include "dump/fst_bytes.h"

namespace eanupc::fst {
namespace {

// zlib passes bytes that are not in gzip's format through as they are, so one kind of file serves for both.
gzFile open_blocks(const std::string& path) {
  constexpr off_t kGzipStart = 1 + 2 * kWordBytes;  // after the type, and the lengths packed and unpacked
  const int descriptor = open(path.c_str(), O_RDONLY);
  if (descriptor < 0) throw FileError(fmt::format("cannot be opened: {}", std::strerror(errno)));
  BlockType first{};
  if (pread(descriptor, &first, 1, 0) == 1 && first == BlockType::kGzipFile) lseek(descriptor, kGzipStart, SEEK_SET);
  gzFile file = gzdopen(descriptor, "rb");
  if (file != nullptr) return file;
  close(descriptor);
  throw std::bad_alloc();
}

}  // namespace

BlockFile::BlockFile(const std::string& path) : file_(open_blocks(path), gzclose) {}

std::optional<BlockType> BlockFile::next() {
  if (gzseek(file_.get(), static_cast<z_off_t>(std::exchange(unread_, 0)), SEEK_CUR) < 0) fail("it is cut off");
  const std::string heading = read(1 + kWordBytes);
  if (heading.empty()) return std::nullopt;
  Cursor fields(heading);
  const auto type = static_cast<BlockType>(fields.byte());
  if (type == BlockType::kUnfinished) return std::nullopt;
  if (type > BlockType::kSignedIndexChanges)
    fail(fmt::format("a block has the unknown type {}", static_cast<int>(type)));
  if (fields.rest().size() < kWordBytes) fail("it is cut off");
  const std::uint64_t length = fields.word();
  if (length < kWordBytes || length > kMostBlockBytes) fail(fmt::format("a block claims to have {} bytes", length));
  unread_ = length - kWordBytes;
  return type;
}

std::string BlockFile::body() {
  std::string bytes = read(unread_);
  if (bytes.size() != std::exchange(unread_, 0)) fail("it is cut off");
  return bytes;
}

void BlockFile::rewind() {
  gzrewind(file_.get());
  unread_ = 0;
}

// In pieces, so that memory is taken only for bytes that are there.
std::string BlockFile::read(std::uint64_t count) {
  constexpr std::uint64_t kPieceBytes = 1 << 16;
  std::string bytes;
  while (bytes.size() < count && gzeof(file_.get()) == 0) {
    const std::size_t start = bytes.size();
    bytes.resize(std::min(count, start + kPieceBytes));
    const int taken = gzread(file_.get(), &bytes[start], bytes.size() - start);
    int error = Z_OK;
    gzerror(file_.get(), &error);
    if (error == Z_ERRNO) throw FileError(fmt::format("cannot be read: {}", std::strerror(errno)));
    if (error != Z_OK || taken < 0) fail("it does not unpack");
    bytes.resize(start + taken);
  }
  return bytes;
}

}  // namespace eanupc::fst
