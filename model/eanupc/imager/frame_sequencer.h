#pragma once

#include <utility>

#include "eanupc/imager/search.h"

namespace eanupc::imager {

// A page of the band store, and what it holds.
struct Page {
  bool index = false;
  Plan plan;  // not valid if it had no region, or its frame was bad
  bool ends_presentation = false;
};

// Moves the work on at each boundary between frames: a frame is surveyed, searched during the next, gathered during the
// one after, and played during a fourth. A frame that finds a part still at work goes without that part, and is late.
class FrameSequencer {
 public:
  struct Outputs {
    bool search = false;
    bool stop_search = false;
    bool play = false;
    bool late = false;
  };

  void tick(const FrameEvents& frame, const Search::Outputs& search, bool player_busy) {
    const bool player_free = !player_busy && !out_.play;
    out_ = {};
    if (frame.ends && state_ == State::kFilling) {
      state_ = State::kFull;
      if (!frame.good) page_.plan = {};
    }
    if (frame.ends_presentation) {
      // That has to reach the decoder, so it takes a page even if that has no bands.
      state_ = State::kFull;
      page_.ends_presentation = out_.stop_search = true;
      searching_ = false;
      waiting_plan_ = {};
    }
    if (state_ == State::kFull && player_free) {
      state_ = State::kFree;
      played_ = std::exchange(page_, {!page_.index, {}});
      out_.play = true;
    }
    if (frame.starts && state_ == State::kFree) {
      state_ = State::kFilling;
      page_.plan = std::exchange(waiting_plan_, {});
    } else if (frame.starts) {
      out_.late = true;
    }

    if (frame.good && !frame.ends_presentation) {
      // A region has had its turn once it is found, so its plan must not be overwritten.
      out_.search = !searching_ && !waiting_plan_.valid;
      out_.late = out_.late || !out_.search;
    }
    if (searching_ && search.plan.valid) waiting_plan_ = search.plan;
    searching_ = out_.search || (searching_ && !search.plan.valid && !search.no_region);
  }

  [[nodiscard]] const Outputs& out() const { return out_; }
  [[nodiscard]] bool is_searching() const { return searching_; }
  [[nodiscard]] bool is_busy() const { return searching_ || state_ == State::kFull || out_.play; }
  [[nodiscard]] bool is_gathering() const { return state_ == State::kFilling && page_.plan.valid; }
  [[nodiscard]] const Page& gathered() const { return page_; }
  [[nodiscard]] const Page& played() const { return played_; }

 private:
  enum class State { kFree, kFilling, kFull };

  State state_ = State::kFree;  // of page_
  Page page_;
  Page played_;
  Plan waiting_plan_;
  bool searching_ = false;
  Outputs out_;
};

}  // namespace eanupc::imager
