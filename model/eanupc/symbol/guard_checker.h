#pragma once

#include "eanupc/classifier/module_count.h"
#include "eanupc/symbol/history.h"

namespace eanupc {

// Measures a candidate's guards, delineators and quiet zones against the adjacent characters.
class GuardChecker {
 public:
  struct Verdict {
    bool guards_ok;
    std::uint8_t addons_ok;  // a bit for each length
    bool crowded;            // more print follows an add-on of two within 7.9X
    int left_quiet;          // whole modules, rounded down to an odd number up to 11
    int right_quiet;
    int character;  // the width of the last character of the left half
  };

  void record(const Pair& pair, const WindowWidth& window) {
    if (pair.valid) pairs_.add(pair);
    if (window.valid) windows_.add(static_cast<int>(window.width));
  }

  [[nodiscard]] Verdict check(const Job& job) const {
    const Layout layout(job.layout);
    const int first = layout.character_at(0);
    const int last = layout.character_at(layout.characters() - 1);
    const int end = layout.right_quiet_zone();
    const int centre = layout.centre_guard();
    const int after_centre = layout.is_upce() ? last : centre + 5;

    bool guards_ok = pair_is(2, job, 2, first) && pair_is(2, job, end - 3, last);
    for (int pair = 0; pair < 3; ++pair) {
      guards_ok =
          guards_ok && pair_is(2, job, centre + pair, centre - 4) && pair_is(2, job, centre + 1 + pair, after_centre);
    }
    const std::uint8_t addons_ok =
        (addon_ok(job, 2) ? bit_of(AddonLength::kTwo) : 0) | (addon_ok(job, 5) ? bit_of(AddonLength::kFive) : 0);
    return {guards_ok,
            addons_ok,
            is_crowded(job),
            quiet(job, 0, first),
            quiet(job, end, last),
            windows_.at(job, centre - 4, 4)};
  }

 private:
  [[nodiscard]] int element(const Job& job, int number) const {
    return static_cast<int>(pairs_.at(job, number, 1).newest);
  }

  [[nodiscard]] bool pair_is(int modules, const Job& job, int first, int character) const {
    const auto pair = static_cast<int>(pairs_.at(job, first, 2).width);
    return ModuleCount::of(2 * pair, windows_.at(job, character, 4)).modules == modules;
  }

  // Half a quiet zone is counted like a pair.
  [[nodiscard]] int quiet(const Job& job, int number, int character) const {
    return 2 * ModuleCount::of(element(job, number), windows_.at(job, character, 4)).modules - 1;
  }

  // An add-on of five that has lost a delineator's bar looks like one of two, with a space of 3X to 5X and
  // then more bars. So a tight quiet zone counts only at the end of a run, or before a dark area.
  [[nodiscard]] bool addon_is_closed(const Job& job, int digits) const {
    const Layout layout(job.layout);
    const int zone = layout.addon_quiet_zone(digits);
    const int last = layout.addon_character_at(digits - 1);
    if (job.strict) return quiet(job, zone, last) >= kAddonQuietZone;
    const auto modules = [&](int number) {
      return ModuleCount::of(2 * element(job, number), windows_.at(job, last, 4)).modules;
    };
    if (digits == 5) return modules(zone) >= 2;
    return modules(zone) == 6 || (modules(zone) >= 3 && (!job.beyond_addon || modules(zone + 1) >= 5));
  }

  [[nodiscard]] bool is_crowded(const Job& job) const {
    const Layout layout(job.layout);
    const int character = windows_.at(job, layout.addon_character_at(1), 4);
    return job.beyond_addon && 2 * element(job, layout.addon_quiet_zone(2)) < 2 * character + character / 4;
  }

  [[nodiscard]] bool addon_ok(const Job& job, int digits) const {
    const Layout layout(job.layout);
    const int gap = layout.right_quiet_zone();
    const auto place = [&](int number) { return layout.addon_character_at(number); };
    bool ok =
        7 * element(job, gap) < kAddonGapLimit * windows_.at(job, layout.character_at(layout.characters() - 1), 4) &&
        pair_is(2, job, gap + 1, place(0)) && pair_is(3, job, gap + 2, place(0)) && addon_is_closed(job, digits);
    for (int number = 1; number < digits; ++number) {
      ok = ok && (number == 1 || pair_is(2, job, place(number) - 2, place(number - 1))) &&
           pair_is(2, job, place(number) - 2, place(number));
    }
    return ok;
  }

  History<Pair> pairs_;
  History<int> windows_;
};

}  // namespace eanupc
