#include "regress/shrink.h"

#include "harness/mismatch.h"

namespace eanupc {
namespace {

// The checks on the printed number hold only for whole scans, so for them this is all that can go.
void simplify_scenario(Case& failing, bool mismatch, const DecoderFactory& make) {
  const auto attempt = [&](const auto& change) {
    Case simpler = failing;
    change(simpler.scenario);
    Coverage unused;
    const Verdict verdict = simpler.run(make, unused);
    if (!verdict.fault.empty() && verdict.mismatch == mismatch) failing = simpler;
  };
  attempt([](Scenario& scenario) { scenario.disturbed = false; });
  attempt([](Scenario& scenario) { scenario.gap_chance = 0; });
  attempt([](Scenario& scenario) { scenario.stall_chance = 0; });
  attempt([](Scenario& scenario) { scenario.oscillates = false; });
  for (std::size_t scan = failing.scenario.scans.size(); scan-- > 0 && failing.scenario.scans.size() > 1;) {
    attempt([&](Scenario& scenario) {
      scenario.scans.erase(scenario.scans.begin() + scan);
      scenario.reversed.erase(scenario.reversed.begin() + scan);
    });
  }
}

// RTL and model must agree on any inputs at all, so any clock can go. Ever shorter stretches are tried.
void remove_clocks(StoredCase& stored, const DecoderFactory& make) {
  constexpr std::int64_t kSetUpClocks = 500;  // what a fresh core costs
  std::int64_t budget = 1'000'000;
  const auto attempt = [&](const auto& change) {
    StoredCase smaller = stored;
    change(smaller.clocks);
    budget -= kSetUpClocks + static_cast<std::int64_t>(smaller.clocks.size());
    try {
      static_cast<void>(smaller.replay(make));
      return false;
    } catch (const Mismatch& mismatch) {
      smaller.clocks.resize(mismatch.cycle());
      stored = std::move(smaller);
      return true;
    } catch (const BrokenContract&) {
      return false;  // that is another failure
    }
  };
  attempt([](auto& clocks) {
    for (Decoder::Inputs& in : clocks) in.settings = {};
  });
  for (std::size_t length = stored.clocks.size() / 2; length > 0; length /= 2) {
    for (std::size_t at = 0; at + length < stored.clocks.size() && budget > 0;) {
      if (!attempt([&](auto& clocks) { clocks.erase(clocks.begin() + at, clocks.begin() + at + length); }))
        at += length;
    }
  }
}

}  // namespace

StoredCase shrink(Case failing, const DecoderFactory& make) {
  Coverage unused;
  const bool mismatch = failing.run(make, unused).mismatch;
  simplify_scenario(failing, mismatch, make);
  StoredCase stored;
  failing.run(make, unused, &stored);
  if (mismatch) remove_clocks(stored, make);
  return stored;
}

}  // namespace eanupc
