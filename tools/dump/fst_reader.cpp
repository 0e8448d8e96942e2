#include "dump/fst_reader.h"

#include <fmt/format.h>

#include <array>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <iterator>

namespace eanupc {
namespace {

using fst::BlockType;

bool holds_changes(BlockType type) {
  return type == BlockType::kChanges || type == BlockType::kSharedChanges || type == BlockType::kSignedIndexChanges;
}

bool holds_hierarchy(BlockType type) {
  return type == BlockType::kGzipHierarchy || type == BlockType::kLz4Hierarchy || type == BlockType::kTwiceLz4Hierarchy;
}

bool is_real(fst::VariableType type) {
  using Type = fst::VariableType;
  return type == Type::kReal || type == Type::kRealParameter || type == Type::kRealTime || type == Type::kShortReal;
}

double timescale_of(std::string_view header) {
  constexpr std::size_t kWordsBeforeUnit = 8;
  fst::Cursor fields(header);
  fields.bytes(kWordsBeforeUnit * fst::kWordBytes);
  return std::pow(10.0, static_cast<std::int8_t>(fields.byte()));
}

std::string unpack_hierarchy(BlockType type, std::string_view body) {
  fst::Cursor fields(body);
  const std::uint64_t size = fields.word();
  if (type == BlockType::kGzipHierarchy) return unpack(fst::Packing::kZlib, fields.rest(), size);
  if (type == BlockType::kLz4Hierarchy) return unpack(fst::Packing::kLz4, fields.rest(), size);
  const std::uint64_t size_between = fields.varint();
  return unpack(fst::Packing::kLz4, unpack(fst::Packing::kLz4, fields.rest(), size_between), size);
}

// Until a simulator closes an FST, the hierarchy is in a file of its own. So a run that crashed can still be read, as
// far as its last whole block.
std::string hierarchy_beside(const std::string& path) {
  const std::string beside = path + ".hier";
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(beside, ignored)) fst::fail("it ends before its hierarchy");
  std::ifstream stream(beside, std::ios::binary);
  return {std::istreambuf_iterator<char>(stream), {}};
}

}  // namespace

bool is_fst(const std::string& path) {
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored)) return false;
  // The type of the first block, and the top of its length.
  std::array<char, 4> start{1, 1, 1, 1};
  std::ifstream(path, std::ios::binary).read(start.data(), start.size());
  const auto type = static_cast<BlockType>(start[0]);
  return (type == BlockType::kHeader || type == BlockType::kGzipFile) && start[1] == 0 && start[2] == 0 &&
         start[3] == 0;
}

// The hierarchy comes last, so the file is gone through twice.
FstReader::FstReader(const std::string& path) : file_(path) {
  if (file_.next() != BlockType::kHeader) fst::fail("it has no header");
  timescale_ = timescale_of(file_.body());

  std::optional<std::string> hierarchy;
  bool has_changes = false;
  while (const std::optional<BlockType> type = file_.next()) {
    if (holds_hierarchy(*type)) hierarchy = unpack_hierarchy(*type, file_.body());
    has_changes = has_changes || holds_changes(*type);
  }
  if (!has_changes) fst::fail("it has no changes");
  if (!hierarchy) hierarchy = hierarchy_beside(path);
  read_hierarchy(fst::Cursor(*hierarchy));
  values_.resize(stored_signals_.size());
  file_.rewind();
}

void FstReader::read_hierarchy(fst::Cursor entries) {
  while (!entries.empty()) {
    const std::uint8_t first = entries.byte();
    switch (static_cast<fst::Entry>(first)) {
      case fst::Entry::kScope:
        entries.byte();  // its kind
        header_.enter(entries.text());
        entries.text();  // its module
        break;
      case fst::Entry::kEndOfScope:
        header_.leave();
        break;
      case fst::Entry::kAttribute:  // two bytes for its kind, a name and a number
        entries.bytes(2);
        entries.text();
        entries.varint();
        break;
      case fst::Entry::kEndOfAttribute:
        break;
      default:
        declare(static_cast<fst::VariableType>(first), entries);
    }
  }
}

void FstReader::declare(fst::VariableType type, fst::Cursor& fields) {
  fields.byte();  // its direction
  const std::string_view reference = fields.text();
  const std::uint64_t bits = fields.varint();
  const std::uint64_t same_as = fields.varint();  // an earlier signal, which counts from 1, or 0 for a new one
  if (bits > kMostDumpBits) fst::fail(fmt::format("a variable has {} bits", bits));
  if (same_as > stored_signals_.size()) fst::fail("a variable is another name for a signal that is not there");

  if (same_as == 0) {
    const bool is_logic =
        bits > 0 && !is_real(type) && type != fst::VariableType::kString && type != fst::VariableType::kExtendedPort;
    stored_signals_.push_back({is_real(type) ? sizeof(double) : static_cast<std::size_t>(bits), is_logic});
  }
  const std::size_t code = (same_as == 0 ? stored_signals_.size() : same_as) - 1;
  header_.declare(reference, is_real(type) ? 64 : static_cast<int>(bits), is_real(type), code);
}

bool FstReader::step() {
  std::optional<std::uint64_t> next = next_time();
  if (!next) return false;
  // The frames of later blocks only repeat what is known.
  time_ = started_ ? *next : block_->apply_frame(values_);
  started_ = true;
  // A time can be given twice, as where one block ends and the next starts.
  for (; next == time_; next = next_time()) block_->apply_next_time(values_);
  if (next && *next < time_) fst::fail(fmt::format("it goes back in time, from {} to {}", time_, *next));
  return true;
}

// Moves on to the next block of changes, if the current one has no more.
std::optional<std::uint64_t> FstReader::next_time() {
  while (!past_last_block_ && !(block_ && block_->next_time())) {
    const std::optional<BlockType> type = file_.next();
    past_last_block_ = !type;
    if (!type || !holds_changes(*type)) continue;
    block_.reset();  // before the next one takes its memory
    block_.emplace(*type, file_.body(), stored_signals_);
  }
  return past_last_block_ ? std::nullopt : block_->next_time();
}

}  // namespace eanupc
