#include "eanupc/symbol/state_machine.h"

namespace eanupc {
namespace {

// Outside the strict setting, the finder's test is enough for EAN-13 and UPC-A.
QuietZones least_quiet(SymbolType type, bool strict) {
  if (strict) return quiet_zones(type);
  return type == SymbolType::kEan8 || type == SymbolType::kUpcE ? QuietZones{5, 5} : QuietZones{0, 0};
}

SymbolType type_of(SymbolType layout, const std::string& gtin) {
  return layout == SymbolType::kEan13 && gtin[0] == '0' ? SymbolType::kUpcA : layout;
}

// S is in eighths of a sample, so 8S/7 is a module in 64ths.
std::uint16_t module_size(int character) {
  return static_cast<std::uint16_t>(std::min(character + character / 8 + character / 64, 0xFFFF));
}

}  // namespace

void StateMachine::tick(const Classifier::Outputs& in, const Settings& settings) {
  send_verdict();
  marks_.tick(in.marks);

  // The hardware takes many clocks over the checks. The model makes them at once, on the last of those.
  checking_ = clocks_left_ > 0;
  if (clocks_left_ > 0 && --clocks_left_ == 0) verdict_ = judge(job_, settings);

  if (!serial_) {
    guards_.record(in.pair, in.window);
  } else if (in.character.valid) {
    guards_.record({true, in.width, in.pair.width}, {true, in.window.width});  // no check uses sums across runs
  }
  digits_.record(in.character, in.grade);
  const std::uint16_t position = position_.step(in.marks);
  if (in.character.valid) positions_.add(position);

  dispatcher_.tick(in.marks, in.character, finder_.out(), settings);
  finder_.tick(in.character, settings);
  if (dispatcher_.out().job.valid) {
    job_ = dispatcher_.out().job;
    clocks_left_ = check_clocks_;
  }
  out_.candidate = static_cast<const Candidate&>(dispatcher_.out().job);
  out_.dropped = (finder_.out().dropped ? Drop::kLayout : 0) | (dispatcher_.out().dropped ? Drop::kCandidate : 0);
}

void StateMachine::send_verdict() {
  const Marks marks = marks_.out();
  if (marks.sample()) reverse_sweep_ = marks.reverse_sweep();
  out_.marks = marks;
  out_.read = {};
  out_.rejection = Rejection::kNone;
  if (verdict_) {
    Sighting& sighting = verdict_->sighting;
    sighting.reverse = sighting.reverse != reverse_sweep_;
    join(*verdict_);
    Read& read = verdict_->read;
    read.reverse = sighting.reverse;
    read.scan = scan_;
    if (grading_) {
      read.position = static_cast<std::uint16_t>(sighting.position);
      read.module_size = module_size(sighting.character);
    }
    if (read.valid) out_.read = read;
    out_.rejection = verdict_->rejection;
    verdict_.reset();
  }
  joiner_.end(marks);
  if (marks.end_of_scan()) scan_ = marks.end_of_presentation() ? 0 : scan_ + 1;
}

void StateMachine::join(Verdict& verdict) {
  if (verdict.read.valid && job_.layout == SymbolType::kEan13) joiner_.add_whole(verdict.sighting);
  const auto whole = verdict.half ? joiner_.add(*verdict.half, verdict.sighting) : std::nullopt;
  if (!whole) return;
  const SymbolType type = type_of(SymbolType::kEan13, whole->digits);
  verdict.rejection = !has_right_check_digit(whole->digits) ? Rejection::kCheckDigit
                      : (verdict.types & bit_of(type)) == 0 ? Rejection::kTypeOff
                                                            : Rejection::kNone;
  if (verdict.rejection != Rejection::kNone) return;
  verdict.read = read_of({type, whole->digits, "", ""});
  verdict.read.margin = static_cast<std::uint8_t>(whole->margin);
  verdict.read.source = Source::kHalves;
}

StateMachine::Verdict StateMachine::judge(const Job& job, const Settings& settings) const {
  Verdict verdict;
  const auto rejected = [&](Rejection why) {
    verdict.rejection = job.half ? Rejection::kNone : why;  // clutter makes many halves
    return verdict;
  };
  const GuardChecker::Verdict guards = guards_.check(job);
  if (!guards.guards_ok) return rejected(Rejection::kGuard);
  const DigitReader::Verdict digits = digits_.read(job);
  if (!digits.sets_ok) return rejected(Rejection::kSets);
  verdict.sighting = {positions_.at(job, Layout(job.layout).centre_guard(), 4), guards.character, job.reverse,
                      job.inverse};
  if (job.half) {
    verdict.half = {digits.gtin, digits.margin};
    verdict.sighting.reverse = job.reverse != verdict.half->is_right();
    verdict.types = settings.types;
    return verdict;
  }

  const SymbolType type = type_of(job.layout, digits.gtin);
  const QuietZones least = least_quiet(type, job.strict);
  if (guards.left_quiet < least.left || guards.right_quiet < least.right) return rejected(Rejection::kQuietZone);
  if (!digits.check_ok) return rejected(Rejection::kCheckDigit);
  if ((settings.types & bit_of(type)) == 0) return rejected(Rejection::kTypeOff);

  const auto addon = static_cast<AddonLength>(job.addons & guards.addons_ok & digits.addons_ok);
  verdict.read = read_of({type, digits.gtin, digits.addon.substr(0, digits_in(addon)), ""});
  verdict.read.margin = static_cast<std::uint8_t>(digits.margin);
  // A poor scan can lose two narrow bars of an add-on of five, which leaves one of two and a space of 7X.
  const bool may_be_five = addon == AddonLength::kTwo && guards.crowded && digits.margin < 8;
  verdict.read.addon_doubtful = grading_ && !job.strict && ((bit_of(addon) & ~digits.addons_firm) != 0 || may_be_five);
  return verdict;
}

}  // namespace eanupc
