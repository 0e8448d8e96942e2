#include "golden/result_changes.h"

#include <algorithm>

namespace eanupc {
namespace {

// In cycles. It keeps a result that is gone from being matched with a like one of a much later presentation.
constexpr std::uint64_t kFarthestMove = 1000;

}  // namespace

ResultChanges changes_between(const std::vector<OfferedResult>& before, const std::vector<OfferedResult>& after) {
  ResultChanges changes;
  auto next = after.begin();  // the first that is not accounted for
  for (const OfferedResult& old : before) {
    while (next != after.end() && next->cycle + kFarthestMove < old.cycle) changes.added.push_back(*next++);
    const auto too_late = std::find_if(
        next, after.end(), [&](const OfferedResult& each) { return each.cycle > old.cycle + kFarthestMove; });
    const auto same =
        std::find_if(next, too_late, [&](const OfferedResult& each) { return each.fields == old.fields; });
    if (same == too_late) {
      changes.gone.push_back(old);
      continue;
    }
    ++changes.kept;
    if (same->cycle != old.cycle) ++changes.moved;
    changes.added.insert(changes.added.end(), next, same);
    next = same + 1;
  }
  changes.added.insert(changes.added.end(), next, after.end());
  return changes;
}

}  // namespace eanupc
