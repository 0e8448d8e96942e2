#include "eanupc/matcher/arbiter.h"

#include <utility>

namespace eanupc {
namespace {

using Command = CandidateFinder::Command;

constexpr Stamp kVoteSpacing = 50;  // the voter needs this many clocks between reads
constexpr int kGoodMargin = 8;      // an edge read that the matcher need not check

bool is_settled(const Queue<StampedRead>& reads) { return reads.has_head() || reads.is_empty(); }

// A bare UPC-E or a half has so few spaces that it could be the next symbol, and be read before the horizon.
bool is_partner(const StampedRead& edges, const CandidateFinder& finder) {
  const Read& read = edges.read;
  const bool is_short =
      (read.type == SymbolType::kUpcE && read.addon_length == AddonLength::kNone) || read.source == Source::kHalves;
  return edges.stamp <= (is_short ? finder.near_horizon() : finder.horizon());
}

// The read with the better margin, and the longer or else firmer add-on. Equals that differ are in doubt.
Read merged(const Read& edges, const Read& matched) {
  const auto rank = [](const Read& read) { return std::pair(read.addon_length, !read.addon_doubtful); };
  Read read = matched.margin > edges.margin ? matched : edges;
  const Read& addon = rank(matched) > rank(edges) ? matched : edges;
  read.addon_length = addon.addon_length;
  read.addon = addon.addon;
  read.addon_doubtful = addon.addon_doubtful || (rank(matched) == rank(edges) && matched.addon != edges.addon);
  return read;
}

}  // namespace

Arbiter::Commands Arbiter::tick(const Parts& parts) {
  out_.launches = out_.votes = out_.dropped_candidate = out_.dropped_vote = false;
  switch (state_) {
    case State::kIdle:
      pick(parts);
      break;
    case State::kChoose:
      return choose(parts);
    case State::kWalk:
      await_candidate(parts);
      break;
    case State::kLaunch:
      return launch(parts);
    case State::kMatch:
      return await_match(parts);
    case State::kMerge:
      return merge(parts);
    case State::kVote:
      vote();
      break;
  }
  return {};
}

void Arbiter::pick(const Parts& parts) {
  const auto& [reads, finder, reader, samples] = parts;
  const bool has_space = finder.state() == CandidateFinder::State::kReady;
  if (finder.is_empty() && reads.is_empty()) {
    out_.decided = samples;
  } else if ((has_space || finder.is_empty()) && is_settled(reads)) {
    takes_read_ = reads.has_head() && (!has_space || reads.head().stamp < finder.stamp());
    state_ = State::kChoose;
  }
}

Arbiter::Commands Arbiter::choose(const Parts& parts) {
  if (takes_read_) out_.vote = parts.reads.head();
  out_.decided = takes_read_ ? out_.vote.stamp : parts.finder.stamp();
  state_ = takes_read_ ? State::kVote : State::kWalk;
  return {takes_read_ ? Command::kFence : Command::kWalk, takes_read_};
}

void Arbiter::await_candidate(const Parts& parts) {
  const CandidateFinder::State finder = parts.finder.state();
  if (finder == CandidateFinder::State::kOffering && is_settled(parts.reads)) {
    partnered_ = parts.reads.has_head() && is_partner(parts.reads.head(), parts.finder);
    state_ = State::kLaunch;
  } else if (finder == CandidateFinder::State::kClosing || finder == CandidateFinder::State::kEmpty) {
    state_ = State::kIdle;
  }
}

Arbiter::Commands Arbiter::launch(const Parts& parts) {
  if (partnered_ && parts.reads.head().read.margin >= kGoodMargin) {
    state_ = State::kIdle;
    return {Command::kSkip};
  }
  if (parts.finder.is_late()) return give_up(true);
  out_.launches = true;
  state_ = State::kMatch;
  return {};
}

Arbiter::Commands Arbiter::await_match(const Parts& parts) {
  if (!parts.reader.trace.done) return parts.finder.is_late() ? give_up(true) : Commands{};
  if (!parts.reader.read.valid) return give_up(false);
  state_ = State::kMerge;
  return {};
}

Arbiter::Commands Arbiter::merge(const Parts& parts) {
  const MatchJob candidate = parts.finder.job();
  const Stamp stamp = parts.finder.stamp();
  Read read = parts.reader.read;
  read.position = static_cast<std::uint16_t>(wrapped_time(8 * stamp - candidate.start - candidate.span / 2) / 8);
  // If the two disagree, one is wrong, and neither is sent.
  const Read& edges = partnered_ ? parts.reads.head().read : read;
  const bool agreed = edges.type == read.type && edges.gtin == read.gtin;
  out_.vote = {merged(edges, read), stamp};
  state_ = agreed ? State::kVote : State::kIdle;
  return {Command::kClaim, partnered_};
}

Arbiter::Commands Arbiter::give_up(bool dropped) {
  out_.dropped_candidate = dropped;
  state_ = State::kWalk;
  return {Command::kResume, false, dropped};
}

void Arbiter::vote() {
  out_.votes = out_.vote.stamp >= earliest_vote_;
  out_.dropped_vote = !out_.votes;
  if (out_.votes) earliest_vote_ = out_.vote.stamp + kVoteSpacing;
  state_ = State::kIdle;
}

}  // namespace eanupc
