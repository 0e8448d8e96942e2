#include "dump/fst_changes.h"

namespace eanupc::fst {
namespace {

// What the index says of some signals.
struct IndexEntry {
  enum class Kind {
    kUnchanged,  // `number` signals have no run
    kOwnRun,     // a signal's run starts `number` bytes after the last run did
    kSharedRun,  // a signal has the run of the earlier signal `number`, which counts from 1
  };

  Kind kind;
  std::uint64_t number;
};

// The lowest bit of an entry is clear for signals that do not change. `last_shared` is kept from entry to entry.
IndexEntry read_index_entry(BlockType type, Cursor& index, std::uint64_t& last_shared) {
  using Kind = IndexEntry::Kind;
  const bool is_odd = (index.rest().front() & 1) != 0;
  if (type == BlockType::kSignedIndexChanges && is_odd) {
    const std::int64_t number = (index.signed_varint() - 1) / 2;
    if (number > 0) return {Kind::kOwnRun, static_cast<std::uint64_t>(number)};
    if (number < 0) last_shared = -number;  // and 0 stands for the same signal again
    return {Kind::kSharedRun, last_shared};
  }
  const std::uint64_t number = index.varint() / 2;
  if (is_odd) return {Kind::kOwnRun, number};
  if (number == 0 && type != BlockType::kSignedIndexChanges) return {Kind::kSharedRun, index.varint()};
  return {Kind::kUnchanged, number};
}

// The frame and the times are left as they are if zlib would not make them shorter.
std::string unpack_if_shorter(std::string_view stored, std::uint64_t size) {
  return stored.size() == size ? std::string(stored) : unpack(Packing::kZlib, stored, size);
}

Logic logic_of_digits(std::string_view digits) {
  Logic value;
  if (!parse_logic(digits, value)) fail("a value has a digit that is no state of a bit");
  return value;
}

// The last byte is filled from its highest bit.
Logic logic_of_bytes(std::string_view bytes, std::size_t bits) {
  const std::size_t spare_bits = 8 * bytes.size() - bits;
  std::uint64_t ones = 0;
  for (const std::uint8_t byte : bytes.substr(0, bytes.size() - 1)) ones = ones << 8 | byte;
  return {ones << (8 - spare_bits) | static_cast<std::uint8_t>(bytes.back()) >> spare_bits, 0};
}

// Takes the value of a change out of its run. One that is not logic is unknown.
Logic read_value(const Signal& signal, std::uint64_t lead, Cursor& run) {
  const bool is_binary = (lead & 1) == 0;
  if (signal.digits == 0) {
    run.bytes(run.varint());
    return {};
  }
  if (signal.digits == 1)
    return is_binary ? Logic{lead >> 1 & 1, 0} : logic_of_digits(kOtherStates.substr(lead >> 1 & 7, 1));
  const std::string_view value = run.bytes(is_binary ? (signal.digits + 7) / 8 : signal.digits);
  if (!signal.is_logic) return {};
  return is_binary ? logic_of_bytes(value, signal.digits) : logic_of_digits(value);
}

std::uint64_t times_before_change(const Signal& signal, std::uint64_t lead) {
  if (signal.digits != 1) return lead >> 1;
  return (lead & 1) == 0 ? lead >> 2 : lead >> 4;
}

}  // namespace

ChangeBlock::ChangeBlock(BlockType type, std::string body, const std::vector<Signal>& signals)
    : signals_(signals), body_(std::move(body)), runs_(signals.size()) {
  Cursor fields(body_);
  start_time_ = fields.word();
  fields.bytes(2 * kWordBytes);  // the last time, and the bytes of the changes

  frame_bytes_ = fields.varint();
  const std::uint64_t stored_frame_bytes = fields.varint();
  frame_signals_ = fields.varint();
  stored_frame_ = fields.bytes(stored_frame_bytes);
  const std::uint64_t changing_signals = fields.varint();
  if (frame_signals_ > signals.size() || changing_signals > signals.size())
    fail("a block has more signals than the hierarchy");

  time_count_ = fields.last_word();
  const std::uint64_t stored_time_bytes = fields.last_word();
  const std::uint64_t time_bytes = fields.last_word();
  time_steps_ = unpack_if_shorter(fields.last_bytes(stored_time_bytes), time_bytes);
  unread_times_ = Cursor(time_steps_);
  read_next_time();

  const Cursor index(fields.last_bytes(fields.last_word()));
  open_runs(type, fields.rest(), index);
  for (std::size_t signal = 0; signal < runs_.size(); ++signal) queue_next_change(signal);
}

// `changes` starts with the letter of the packing, from which the first run is counted.
void ChangeBlock::open_runs(BlockType type, std::string_view changes, Cursor index) {
  struct Start {
    std::size_t signal;
    std::size_t offset;
  };
  struct Share {
    std::size_t signal;
    std::size_t owner;
  };
  std::vector<Start> starts;
  std::vector<Share> shares;
  std::size_t offset = 0;
  std::uint64_t last_shared = 0;
  for (std::size_t signal = 0; !index.empty();) {
    const auto [kind, number] = read_index_entry(type, index, last_shared);
    const std::uint64_t count = kind == IndexEntry::Kind::kUnchanged ? number : 1;
    if (count > runs_.size() - signal) fail("an index has more signals than the hierarchy");
    if (kind == IndexEntry::Kind::kOwnRun) {
      if (number >= changes.size() - offset) fail("an index points outside its block");
      offset += number;
      starts.push_back({signal, offset});
    } else if (kind == IndexEntry::Kind::kSharedRun) {
      if (number == 0 || number > signal) fail("an index shares changes that it has not given");
      shares.push_back({signal, static_cast<std::size_t>(number - 1)});
    }
    signal += count;
  }

  const auto packing = static_cast<Packing>(Cursor(changes).byte());
  for (std::size_t run = 0; run < starts.size(); ++run) {
    const std::size_t end = run + 1 < starts.size() ? starts[run + 1].offset : changes.size();
    const Cursor stored(changes.substr(starts[run].offset, end - starts[run].offset));
    runs_[starts[run].signal].rest = unpack_run(packing, stored);
  }
  for (const Share& share : shares) runs_[share.signal] = runs_[share.owner];
}

Cursor ChangeBlock::unpack_run(Packing packing, Cursor stored) {
  const std::uint64_t size = stored.varint();
  if (size == 0) return stored;
  if (size > kMostBlockBytes - unpacked_bytes_) fail("a block claims more changes than any can hold");
  unpacked_bytes_ += size;
  return Cursor(unpacked_runs_.emplace_back(unpack(packing, stored.rest(), size)));
}

std::uint64_t ChangeBlock::apply_frame(std::vector<Logic>& values) const {
  const std::string frame = unpack_if_shorter(stored_frame_, frame_bytes_);
  Cursor rest(frame);
  for (std::size_t signal = 0; signal < frame_signals_; ++signal) {
    const std::string_view digits = rest.bytes(signals_[signal].digits);
    if (signals_[signal].is_logic) values[signal] = logic_of_digits(digits);
  }
  return start_time_;
}

void ChangeBlock::apply_next_time(std::vector<Logic>& values) {
  while (!due_.empty() && due_.top().first == times_applied_) {
    const std::size_t signal = due_.top().second;
    due_.pop();
    values[signal] = read_value(signals_[signal], runs_[signal].lead, runs_[signal].rest);
    queue_next_change(signal);
  }
  ++times_applied_;
  read_next_time();
}

void ChangeBlock::queue_next_change(std::size_t signal) {
  Run& run = runs_[signal];
  if (run.rest.empty()) return;
  run.lead = run.rest.varint();
  const std::uint64_t wait = times_before_change(signals_[signal], run.lead);
  if (wait >= time_count_ - times_applied_) fail("a change comes after the last time of its block");
  due_.emplace(times_applied_ + wait, signal);
}

void ChangeBlock::read_next_time() {
  if (times_applied_ == time_count_) {
    next_time_.reset();
  } else {
    next_time_ = next_time_.value_or(0) + unread_times_.varint();
  }
}

}  // namespace eanupc::fst
