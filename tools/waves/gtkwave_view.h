// The saved view (.gtkw) with which GTKWave shows a trace of the core.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "waves/wave_writer.h"

namespace eanupc {

inline constexpr std::string_view kCoreScope = "eanupc_decoder";
inline constexpr std::string_view kNamesScope = "names";
inline constexpr std::string_view kModelScope = "model";

// The first line of a view. GTKWave leaves it out when it saves one, so a view with it holds no work of the user's.
inline constexpr std::string_view kViewHeading = "[*] Written by eanupc, which may write it again.\n";

// Times are in nanoseconds.
struct ViewFocus {
  std::uint64_t first = 0;
  std::uint64_t last = 0;
  std::optional<std::uint64_t> marker;
  std::vector<std::string> differing;  // ports to show at the top, with the model's values
};

// Every signal is in it, in the group of its stage.
std::string gtkwave_view(const std::vector<WaveSignal>& signals, const ViewFocus& focus);

}  // namespace eanupc
