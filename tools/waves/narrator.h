#pragma once

#include <fmt/format.h>

#include <array>
#include <string>

#include "eanupc/decoder.h"

namespace eanupc {

// Puts the core's outputs into words. An output lasts one clock, too short for a viewer to write a name in it, so
// each text stands until the next.
class Narrator {
 public:
  explicit Narrator(const Parameters& parameters)
      : width_unit_(parameters.is_binary() ? 1 : 8),
        has_matcher_(parameters.matching),
        check_clocks_(StateMachine::latency_of(parameters) - kClocksToCandidate) {}

  void follow(const Decoder::Outputs& out) {
    if (const Element& sent = out.edges.element; sent.valid)
      element = fmt::format("{} {:.1f}", sent.bar ? "bar" : "space", sent.width / width_unit_);
    if (const Character& character = out.classified.character; character.valid) {
      digit = character.legal ? static_cast<char>('0' + character.digit) : '-';
      set = !character.legal ? "-" : character.set_a ? "A" : "B/C";
    }
    follow_checks(out);
    if (has_matcher_) follow_matcher(out);
    if (out.result.valid) result = out.result.no_read ? "no read" : to_string(symbol_of(out.result));
  }

  std::string element;
  std::string digit;
  std::string set;
  std::string state = "searching";
  std::string verdict;
  std::string match;
  std::string result;

 private:
  static constexpr int kClocksToCandidate = StateMachine::kLatency - StateMachine::kCheckClocks - 1;

  void follow_checks(const Decoder::Outputs& out) {
    if (checking_for_ > 0 && --checking_for_ == 0) state = "searching";
    if (out.read.valid) verdict = to_string(symbol_of(out.read));
    if (out.rejection != Rejection::kNone) {
      const bool is_known = static_cast<int>(out.rejection) < kRejectionCodes;  // faulty RTL can give any code
      verdict = fmt::format("rejected: {}", is_known ? name_of(out.rejection) : "?");
    }
    if (!out.candidate.valid) return;
    checking_for_ = check_clocks_;
    state = fmt::format("checking {}", out.candidate.half ? "half" : name_of(out.candidate.layout));
    verdict.clear();
  }

  void follow_matcher(const Decoder::Outputs& out) {
    constexpr std::array kOutcomes{"read",       "no fit",      "bad sets", "bad shade", "bad check digit",
                                   "low margin", "type is off", "?"};
    if (out.match_candidate.valid) match = "matching";
    if (out.match.verdict.valid) match = kOutcomes.at(static_cast<std::size_t>(out.match.verdict.outcome));
    if ((out.dropped & Drop::kMatch) != 0) match = "no time";
  }

  double width_unit_;
  bool has_matcher_;
  int check_clocks_;  // a half that joins nothing has no verdict to mark its end
  int checking_for_ = 0;
};

}  // namespace eanupc
