#include "eanupc/parameters.h"

#include <stdexcept>
#include <string>

namespace eanupc {
namespace {

void require(bool holds, const char* rule) {
  if (!holds) throw std::invalid_argument(rule);
}

bool is_power_of_two_within(int value, int most) { return value >= 2 && value <= most && (value & (value - 1)) == 0; }

}  // namespace

const std::vector<Configuration>& configurations() {
  static const std::vector<Configuration> kAll{
#include "eanupc/configurations.inc"
  };
  return kAll;
}

const Configuration& configuration(std::string_view name) {
  for (const Configuration& each : configurations()) {
    if (each.name == name) return each;
  }
  throw std::invalid_argument("there is no configuration named " + std::string(name));
}

const Parameters& checked(const Parameters& parameters) {
  const Parameters& p = parameters;
  require(p.is_binary() || (p.sample_bits >= 8 && p.sample_bits <= 12), "SAMPLE_BITS must be 1, or 8 to 12");
  require(p.width_bits >= 10 && p.width_bits <= 18, "WIDTH_BITS must be 10 to 18");
  require(!p.grading || !p.is_binary(), "GRADING needs analogue samples");
  require(!p.joining || p.grading, "JOINING needs GRADING");
  require(!p.matching || (p.grading && p.width_bits == 14), "MATCHING needs GRADING, and WIDTH_BITS of 14");
  require(p.minimal || is_power_of_two_within(p.vote_slots, 8), "VOTE_SLOTS must be 2, 4 or 8");
  require(p.minimal || is_power_of_two_within(p.queue_depth, 256), "QUEUE_DEPTH must be a power of 2 from 2 to 256");
  require(p.min_sample_clocks >= 1 && p.min_sample_clocks <= (p.matching ? 1 : 255),
          "MIN_SAMPLE_CLOCKS must be 1, or without MATCHING up to 255");
  require(!p.minimal || (p.is_binary() && p.is_serial()),
          "MINIMAL needs SAMPLE_BITS of 1, and MIN_SAMPLE_CLOCKS of 4 or more");
  require(!p.minimal || (p.vote_slots == 1 && p.queue_depth == 1), "VOTE_SLOTS and QUEUE_DEPTH must be 1 with MINIMAL");
  return parameters;
}

Settings settings_in_effect(const Parameters& parameters, const Settings& settings) {
  if (!parameters.minimal) return settings;
  Settings kept;
  kept.types = settings.types;
  kept.addons = settings.addons;
  kept.confirm_reads = settings.confirm_reads;
  kept.confirm_addon_reads = settings.confirm_addon_reads;
  kept.addon_wait = settings.addon_wait;
  kept.single_pass = settings.single_pass;
  kept.timeout_samples = settings.timeout_samples;
  kept.same_symbol_time = settings.same_symbol_time;
  return kept;
}

}  // namespace eanupc
