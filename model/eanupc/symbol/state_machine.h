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
      : grading_(parameters.grading), finder_(parameters.joining), digits_(parameters.grading) {}

  void tick(const Classifier::Outputs& in, const Settings& settings);
  [[nodiscard]] const Outputs& out() const { return out_; }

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

  [[nodiscard]] Verdict judge(const Job& job, const Settings& settings) const;
  void join(Verdict& verdict);
  void send_verdict();

  bool grading_;
  Finder finder_;
  Dispatcher dispatcher_;
  GuardChecker guards_;
  DigitReader digits_;
  Joiner joiner_;
  Position position_;
  History<std::uint16_t> positions_;

  Job job_;
  int clocks_left_ = 0;
  std::optional<Verdict> verdict_;
  Delay<Marks, kLatency - 1> marks_;
  bool reverse_sweep_ = false;
  std::uint16_t scan_ = 0;
  Outputs out_;
};

}  // namespace eanupc
