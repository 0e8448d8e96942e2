#pragma once

#include <algorithm>
#include <array>

#include "eanupc/signals.h"

namespace eanupc {

// The votes for the add-ons that were read with one number. eanupc_addon_votes gives the rules.
class AddonVotes {
 public:
  struct Place {
    AddonLength length = AddonLength::kNone;
    std::uint32_t digits = 0;
    int votes = 0;
  };

  // Only the first `places` are used. An add-on that is not trusted has no vote.
  void count(const Read& read, bool trusted, int places) {
    Place* const first = places_.data();
    Place* const end = first + places;
    bool had_five = false;
    for (Place* place = first; place != end; ++place) {
      if (read.addon_length == AddonLength::kFive && place->length != AddonLength::kFive) place->votes = 0;
      had_five = had_five || (place->votes != 0 && place->length == AddonLength::kFive);
      if (place->votes == 0) *place = {read.addon_length, read.addon};
    }
    if (!trusted || read.addon_length == AddonLength::kNone || (read.addon_length == AddonLength::kTwo && had_five))
      return;

    Place* own =
        std::find_if(first, end, [&](const Place& place) { return place.votes != 0 && place.digits == read.addon; });
    if (own == end) own = std::find_if(first, end, [](const Place& place) { return place.votes == 0; });
    if (own != end && own->votes < kMostVotes) {
      ++own->votes;
      return;
    }
    for (Place* other = first; other != end; ++other) {
      if (other != own && other->votes > 0) --other->votes;
    }
  }

  [[nodiscard]] const Place& operator[](int place) const { return places_.at(place); }
  [[nodiscard]] int leader() const { return places_[1].votes > places_[0].votes ? 1 : 0; }
  [[nodiscard]] int lead() const { return std::abs(places_[0].votes - places_[1].votes); }
  // Both have too many votes to be misreads of each other.
  [[nodiscard]] bool has_pair(int least_lead) const { return places_[1 - leader()].votes >= least_lead + kMostAgainst; }

 private:
  static constexpr int kMostVotes = 15;
  static constexpr int kMostAgainst = 7;

  std::array<Place, 2> places_;
};

}  // namespace eanupc
