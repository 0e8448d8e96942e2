#pragma once

#include <string>

#include "eanupc/symbol/history.h"
#include "eanupc/symbol/ink_corrector.h"

namespace eanupc {

// Reads a candidate's characters from the history, and checks its sets and check digit.
class DigitReader {
 public:
  struct Verdict {
    bool sets_ok = false;
    bool check_ok = false;
    std::uint8_t addons_ok = 0;    // a bit for each length
    std::uint8_t addons_firm = 0;  // the same, for enough margin
    std::string gtin;              // if the sets are right: 13 digits, or 7 of a left half, or 6 of a right one
    std::string addon;             // 5 digits
    int margin = 0;
  };

  explicit DigitReader(bool grading) : grading_(grading) {}

  void record(const Character& character, const Grade& grade) {
    if (character.valid) characters_.add(character);
    if (grade.valid) grades_.add(grade);
  }

  [[nodiscard]] Verdict read(const Job& job) const;

 private:
  class Pass;

  bool grading_;
  History<Character> characters_;
  History<Grade> grades_;
};

}  // namespace eanupc
