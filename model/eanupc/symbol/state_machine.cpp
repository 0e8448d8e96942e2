#include "eanupc/symbol/state_machine.h"

namespace eanupc {
namespace {

// Outside the strict setting, the finder's test is enough for EAN-13 and UPC-A.
QuietZones least_quiet(SymbolType type, bool strict) {
  if (strict) return quiet_zones(type);
  return type == SymbolType::kEan8 || type == SymbolType::kUpcE ? QuietZones{5, 5} : QuietZones{0, 0};
}

// S is in eighths of a sample, so 8S/7 is a module in 64ths.
std::uint16_t module_size(int character) {
  return static_cast<std::uint16_t>(std::min(character + character / 8 + character / 64, 0xFFFF));
}

}  // namespace

void StateMachine::tick(const Classifier::Outputs& in, const Settings& settings) {
  send_verdict();
  marks_.tick(in.marks);

  // The hardware takes kCheckClocks over the checks. The model makes them at once, on the last of those.
  if (clocks_left_ > 0 && --clocks_left_ == 0) verdict_ = judge(job_, settings);

  guards_.record(in.pair, in.window);
  digits_.record(in.character, in.grade);
  const std::uint16_t position = position_.step(in.marks);
  if (in.character.valid) positions_.add(position);

  dispatcher_.tick(in.marks, in.character, finder_.out(), settings);
  finder_.tick(in.character, settings);
  if (dispatcher_.out().job.valid) {
    job_ = dispatcher_.out().job;
    clocks_left_ = kCheckClocks;
  }
  out_.candidate = static_cast<const Candidate&>(dispatcher_.out().job);
  out_.dropped = (finder_.out().dropped ? Drop::kLayout : 0) | (dispatcher_.out().dropped ? Drop::kCandidate : 0);
}

void StateMachine::send_verdict() {
  const Marks marks = marks_.out();
  if (marks.sample()) reverse_sweep_ = marks.reverse_sweep();
  out_.marks = marks;
  out_.read = verdict_.read;
  out_.rejection = verdict_.rejection;
  if (out_.read.valid) {
    out_.read.reverse = out_.read.reverse != reverse_sweep_;
    out_.read.scan = scan_;
  }
  verdict_ = {};
  if (marks.end_of_scan()) scan_ = marks.end_of_presentation() ? 0 : scan_ + 1;
}

StateMachine::Verdict StateMachine::judge(const Job& job, const Settings& settings) const {
  const GuardChecker::Verdict guards = guards_.check(job);
  if (!guards.guards_ok) return {{}, Rejection::kGuard};
  const DigitReader::Verdict digits = digits_.read(job);
  if (!digits.sets_ok) return {{}, Rejection::kSets};
  const SymbolType type = job.layout == SymbolType::kEan13 && digits.gtin[0] == '0' ? SymbolType::kUpcA : job.layout;
  const QuietZones least = least_quiet(type, job.strict);
  if (guards.left_quiet < least.left || guards.right_quiet < least.right) return {{}, Rejection::kQuietZone};
  if (!digits.check_ok) return {{}, Rejection::kCheckDigit};
  if ((settings.types & bit_of(type)) == 0) return {{}, Rejection::kTypeOff};

  const auto addon = static_cast<AddonLength>(job.addons & guards.addons_ok & digits.addons_ok);
  Read read = read_of({type, digits.gtin, digits.addon.substr(0, digits_in(addon)), ""});
  read.reverse = job.reverse;
  if (grading_) {
    read.position = positions_.at(job, Layout(job.layout).centre_guard(), 4);
    read.module_size = module_size(guards.character);
    read.margin = static_cast<std::uint8_t>(digits.margin);
  }
  return {read, Rejection::kNone};
}

}  // namespace eanupc
