// The matcher's arbiter alone, in cases that scans seldom give.
#include "Varbiter.h"
#include "eanupc/ports.h"
#include "support/bare_module.h"
#include "support/catch.h"
#include "support/records.h"

namespace eanupc {
namespace {

TEST_CASE("A vote that follows another within 50 samples is dropped and flagged, also where stamps wrap") {
  BareModule<Varbiter> arbiter;
  const auto is_voted = [&](int stamp) {
    arbiter->samples_i = arbiter->read_stamp_i = stamp & 0x7FFF;
    arbiter->no_spaces_i = arbiter->has_read_i = 1;
    arbiter->no_reads_i = 0;
    arbiter.tick_until([&] { return arbiter->pop_read_o != 0; });
    arbiter.tick();
    arbiter->has_read_i = 0;
    arbiter->no_reads_i = 1;
    arbiter.tick_until([&] { return arbiter->vote_valid_o != arbiter->dropped_vote_o; });
    return arbiter->vote_valid_o != 0;
  };
  arbiter->ready_i = arbiter->offering_i = arbiter->late_i = 0;
  const int first = GENERATE(100, 0x7FF0);
  CHECK(is_voted(first));
  CHECK_FALSE(is_voted(first + 49));
  CHECK(is_voted(first + 50));
  CHECK_FALSE(is_voted(first + 51));
}

TEST_CASE("Of two add-ons the longer or else the firmer has the vote, and equals that differ are in doubt") {
  constexpr std::uint64_t kTwo = static_cast<std::uint64_t>(AddonLength::kTwo) << 20;
  constexpr std::uint64_t kFive = static_cast<std::uint64_t>(AddonLength::kFive) << 20;
  constexpr std::uint64_t kDoubtful = 1 << 22;
  const auto [by_edges, by_matcher, expected] = GENERATE_COPY(table<std::uint64_t, std::uint64_t, std::uint64_t>({
      {kFive | 0x51495, kFive | 0x51495, kFive | 0x51495},
      {kFive | 0x51495, kFive | 0x91495, kFive | 0x51495 | kDoubtful},
      {kTwo | 0x27, kTwo | 0x26, kTwo | 0x27 | kDoubtful},
      {kFive | 0x51495, kFive | 0x91495 | kDoubtful, kFive | 0x51495},
      {kFive | 0x51495 | kDoubtful, kFive | 0x91495, kFive | 0x91495},
      {kTwo | 0x51, kFive | 0x51495 | kDoubtful, kFive | 0x51495 | kDoubtful},
      {kTwo | 0x51, 0, kTwo | 0x51},
  }));
  // With no margin, so that the edge read is checked.
  const auto read_with = [](std::uint64_t addon) {
    Read read;
    read.addon = addon & 0xFFFFF;
    read.addon_length = static_cast<AddonLength>(addon >> 20 & 3);
    read.addon_doubtful = (addon & kDoubtful) != 0;
    return read;
  };
  const Read edge_read = read_with(by_edges);
  const Read match = read_with(by_matcher);
  BareModule<Varbiter> arbiter;
  EANUPC_READ_FIELDS(EANUPC_PUT_FIELD, arbiter->read_i, edge_read)
  EANUPC_READ_FIELDS(EANUPC_PUT_FIELD, arbiter->match_i, match)
  arbiter->closing_stamp_i = 100;
  arbiter->read_stamp_i = arbiter->near_horizon_i = arbiter->horizon_i = 110;
  arbiter->has_read_i = arbiter->ready_i = arbiter->offering_i = arbiter->done_i = arbiter->matched_i = 1;
  arbiter->no_reads_i = arbiter->no_spaces_i = arbiter->walked_i = arbiter->late_i = 0;
  arbiter.tick_until([&] { return arbiter->vote_valid_o != 0; });
  Read vote;
  EANUPC_READ_FIELDS(EANUPC_GET_FIELD, arbiter->vote_o, vote)
  CHECK(vote.addon == read_with(expected).addon);
  CHECK(vote.addon_length == read_with(expected).addon_length);
  CHECK(vote.addon_doubtful == read_with(expected).addon_doubtful);
}

}  // namespace
}  // namespace eanupc
