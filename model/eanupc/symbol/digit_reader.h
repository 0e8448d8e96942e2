#pragma once

#include <algorithm>
#include <array>
#include <bitset>
#include <string>

#include "eanupc/symbol/history.h"
#include "eanupc/symbol/ink_corrector.h"

namespace eanupc {

// Reads a candidate's characters from the history, and checks its sets and check digit.
class DigitReader {
 public:
  // Some characters, after ink correction.
  struct Text {
    std::string digits;
    std::string sets;  // 'B' stands for C as well, and '?' for an illegal character
    std::array<int, 12> margins{};
    std::bitset<12> as_printed;  // see InkCorrector

    // The least of the first few.
    [[nodiscard]] int margin(std::size_t length) const {
      return *std::min_element(margins.begin(), margins.begin() + length);
    }
  };

  struct Texts {
    Text survey;  // a first look at six characters of the left half, for their sets and the ink spread
    Text addon;   // whatever lies where five digits would
    Text main;
    // Without grading: ink spread may have swapped digits of the number, or of add-ons of these lengths.
    bool doubts_number = false;
    int doubtful_addons = 0;
  };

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

  [[nodiscard]] Texts texts(const Job& job) const;
  [[nodiscard]] Verdict read(const Job& job) const;

 private:
  class Pass;

  bool grading_;
  History<Character> characters_;
  History<Grade> grades_;
};

}  // namespace eanupc
