// What a board should answer to a replay, and whether it did.
#pragma once

#include <functional>
#include <stdexcept>

#include "harness/driver.h"
#include "replay/protocol.h"

namespace eanupc {

class BoardDiffers : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct Expectation {
  Answer answer;
  Observations seen;
};

// `on_progress` gets how many scans are done.
Expectation expect(Engine<Decoder>& model, const Replay& replay, const std::function<void(std::size_t)>& on_progress);

// Throws BoardDiffers, with each field that differs in the first result that does.
void compare(const Answer& board, const Answer& model);

}  // namespace eanupc
