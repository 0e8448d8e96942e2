#pragma once

#include "eanupc/common/delay.h"
#include "eanupc/imager/frame_sequencer.h"
#include "eanupc/imager/locator.h"
#include "eanupc/imager/scan_shaper.h"

namespace eanupc::imager {

// Plays each band of a page as one scan, once the decoder has finished the one before.
class BandPlayer {
 public:
  struct Inputs {
    bool play;
    const Page& page;  // it holds while the player is busy
    bool decoder_busy;
    bool result_waits;
    bool decoder_matches;
  };

  explicit BandPlayer(const ImagerParameters& parameters) : parameters_(parameters) {
    enter(State::kWipe, parameters.bands * parameters.bins);
  }

  void tick(const Inputs& in, BandStore& store, Locator& locator);

  [[nodiscard]] const Sample& out() const { return samples_.out(); }
  [[nodiscard]] bool is_busy() const { return state_ != State::kIdle; }
  [[nodiscard]] std::uint16_t scan() const { return scan_; }  // as the decoder counts them
  // It will do nothing until the decoder is no longer busy.
  [[nodiscard]] bool awaits_decoder() const { return state_ == State::kPause && clocks_left_ == 0; }

 private:
  static constexpr int kLatency = 17;

  // rtl/imager/eanupc_band_player.v says what each is for.
  enum class State { kWipe, kIdle, kAnnounce, kMeasure, kPause, kPlay, kDrain, kSettle };

  void enter(State state, int clocks);
  void move_on(const Inputs& in, BandStore& store, Locator& locator);
  void shape_next_band(const Inputs& in, BandStore& store, Locator& locator);
  // A sample is held until the next comes, as only then is it known not to be the last.
  Sample next_sample(const Page& page);

  ImagerParameters parameters_;
  State state_ = State::kWipe;
  int clocks_left_ = 0;  // in this state, after the present one
  std::uint16_t scan_ = 0;
  ShapedScan shaped_;
  std::optional<Level> held_;
  Delay<Sample, kLatency> samples_;
};

}  // namespace eanupc::imager
