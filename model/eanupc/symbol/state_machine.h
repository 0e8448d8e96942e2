#pragma once

#include "eanupc/classifier/classifier.h"
#include "eanupc/symbol/digit_reader.h"
#include "eanupc/symbol/dispatcher.h"
#include "eanupc/symbol/guard_checker.h"
#include "eanupc/symbol/joiner.h"
#include "eanupc/symbol/position.h"

namespace eanupc {

// Stage 3: finds symbols among the characters, checks them, and gives a read or a rejection for each.
class StateMachine {
 public:
  struct Outputs {
    Candidate candidate;
    Marks marks;
    Read read;
    Rejection rejection = Rejection::kNone;
    std::uint8_t dropped = 0;
  };

  explicit StateMachine(const Parameters& parameters)
      : grading_(parameters.grading),
        serial_(parameters.is_serial()),
        check_clocks_(check_clocks_of(parameters)),
        finder_(parameters.joining),
        digits_(parameters.grading),
        marks_(latency_of(parameters) - 1) {}

  static int latency_of(const Parameters& parameters) { return kLatency - kCheckClocks + check_clocks_of(parameters); }

  void tick(const Classifier::Outputs& in, const Settings& settings);
  [[nodiscard]] const Outputs& out() const { return out_; }
  [[nodiscard]] bool is_checking() const { return checking_; }

  // Unless it is serial.
  static constexpr int kLatency = 35;
  static constexpr int kCheckClocks = 32;

 private:
  struct Verdict {
    Read read;
    Rejection rejection = Rejection::kNone;
    Sighting sighting;
    std::optional<Half> half;  // in place of a read
    std::uint8_t types = 0;    // the setting, for what the half may make
  };

  // A serial check measures the guards after it has read the digits, and takes a clock for each bit.
  static int check_clocks_of(const Parameters& parameters) {
    constexpr int kMeasurements = 23;
    constexpr int kClocksAroundThem = 3;
    if (!parameters.is_serial()) return kCheckClocks;
    return kCheckClocks + kMeasurements * (parameters.element_clocks() + 1) + kClocksAroundThem;
  }

  [[nodiscard]] Verdict judge(const Job& job, const Settings& settings) const;
  void join(Verdict& verdict);
  void send_verdict();

  bool grading_;
  bool serial_;
  int check_clocks_;
  Finder finder_;
  Dispatcher dispatcher_;
  GuardChecker guards_;
  DigitReader digits_;
  Joiner joiner_;
  Position position_;
  History<std::uint16_t> positions_;

  Job job_;
  int clocks_left_ = 0;
  bool checking_ = false;
  std::optional<Verdict> verdict_;
  ChosenDelay<Marks> marks_;
  bool reverse_sweep_ = false;
  std::uint16_t scan_ = 0;
  Outputs out_;
};

}  // namespace eanupc
