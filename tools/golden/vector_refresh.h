// Gives vectors from any release the expected outputs of this one.
#pragma once

#include <iosfwd>

#include "golden/result_changes.h"

namespace eanupc {

struct Refreshed {
  std::string former_release;  // empty if the vectors did not say
  std::uint64_t cycles = 0;
  ResultChanges results;
};

// Writes new vectors with the stimulus of the old, and their bench. Faults of the old ones are thrown as FileError.
Refreshed refresh_vectors(std::istream& old_vectors, std::ostream& vectors, std::ostream& bench);

}  // namespace eanupc
