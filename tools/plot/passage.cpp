#include "plot/passage.h"

#include <algorithm>
#include <cmath>

namespace eanupc {
namespace {

// With more modules in view, a character's text has no room.
constexpr double kMostModules = 280;
constexpr std::size_t kMostElements = 400;

// With its quiet zones, and the rest of the symbol if it was given up early.
Stretch surroundings(const Attempt& attempt) {
  const double module = attempt.characters.empty() ? attempt.module : attempt.characters[0].place.length() / 7;
  const double last = attempt.reach == Reach::kLost ? attempt.place.first + 110 * module : 0;
  return {attempt.place.first - 16 * module, std::max(last, attempt.place.last + 16 * module)};
}

// The best attempt, and as many of its neighbours as fit. The whole scan, if that is not much more.
Stretch around(const Attempt& best, const std::vector<Attempt>& attempts, Stretch scan) {
  Stretch view = surroundings(best);
  for (const Attempt& attempt : attempts) {
    const Stretch more = surroundings(attempt);
    const Stretch both{std::min(view.first, more.first), std::max(view.last, more.last)};
    if (both.length() <= kMostModules * best.module) view = both;
  }
  return scan.length() <= 1.5 * view.length() ? scan : view;
}

Stretch first_elements(const ScanRecord& record) {
  if (record.elements.size() <= kMostElements) return record.extent();
  return {record.elements[0].place.first, record.elements[kMostElements].place.last};
}

Passage cut(const ScanRecord& record, const std::vector<Attempt>& attempts, Stretch view) {
  const Stretch extent = record.extent();
  const double first = std::clamp(std::floor(view.first), extent.first, extent.last);
  Passage passage{record.scan, {first, std::clamp(std::ceil(view.last), first, extent.last)}, {}, {}, {}};
  const auto levels = record.levels.begin() + std::llround(first - extent.first);
  passage.levels.assign(levels, levels + std::llround(passage.samples.length()) + 1);
  for (const PlacedElement& element : record.elements) {
    if (element.place.overlaps(passage.samples)) passage.elements.push_back(element);
  }
  for (const Attempt& attempt : attempts) {
    if (attempt.place.overlaps(passage.samples)) passage.attempts.push_back(attempt);
  }
  return passage;
}

}  // namespace

void PassageChooser::consider(const ScanRecord& record) {
  const std::vector<Attempt> attempts = attempts_in(record);
  add_to_outline(record, attempts);
  if (request_.scan && *request_.scan != record.scan) return;
  if (request_.samples && !record.owns(request_.samples->first)) return;

  const Attempt* best = nullptr;
  for (const Attempt& attempt : attempts) {
    const bool eligible =
        request_.samples ? attempt.place.overlaps(*request_.samples) : record.owns(attempt.place.first);
    if (eligible && (best == nullptr || attempt.merit > best->merit)) best = &attempt;
  }
  const auto merit = best != nullptr ? std::pair(best->merit, std::size_t{0}) : std::pair(0, record.elements.size());
  if (passage_ && merit <= merit_) return;
  merit_ = merit;
  passage_ = cut(record, attempts,
                 request_.samples  ? *request_.samples
                 : best != nullptr ? around(*best, attempts, record.extent())
                                   : first_elements(record));
}

void PassageChooser::add_to_outline(const ScanRecord& record, const std::vector<Attempt>& attempts) {
  const auto block_of = [](double sample) {
    return static_cast<std::size_t>(std::max(sample, 0.0)) / Outline::kBlockSamples;
  };
  outline_.scans.resize(record.scan + 1);
  if (record.scan == 0) {
    outline_.last_sample = record.extent().last;
    outline_.blocks.resize(block_of(outline_.last_sample + 1) + 1);
  }
  for (const Attempt& attempt : attempts) {
    if (!record.owns(attempt.place.first) || attempt.slight) continue;
    outline_.scans.back() = std::max(outline_.scans.back(), attempt.reach);
    if (record.scan != 0) continue;
    for (std::size_t block = block_of(attempt.place.first); block <= block_of(attempt.place.last); ++block)
      outline_.blocks.at(block) = std::max(outline_.blocks.at(block), attempt.reach);
  }
}

}  // namespace eanupc
