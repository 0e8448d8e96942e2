#pragma once

#include "eanupc/classifier/character_grader.h"
#include "eanupc/classifier/shape_cues.h"
#include "eanupc/common/delay.h"
#include "eanupc/parameters.h"

namespace eanupc {

// Stage 2: for every element, the character that would end on it, and cues about its surroundings.
class Classifier {
 public:
  struct Inputs {
    Marks marks;
    Element element;
  };
  struct Outputs {
    Pair pair;
    WindowWidth window;
    Marks marks;
    Character character;
    Grade grade;
    Width width = 0;  // of the element, if the pair and window are serial
  };

  explicit Classifier(const Parameters& parameters)
      : grading_(parameters.grading),
        element_clocks_(parameters.element_clocks()),
        window_(parameters.widest()),
        serial_(latency_of(parameters)) {}

  // Of the character and the marks.
  static int latency_of(const Parameters& parameters) {
    return parameters.is_serial() ? parameters.element_clocks() + 1 : kCharacterLatency;
  }

  void tick(const Inputs& in) {
    if (element_clocks_ > 1) return tick_serial(in);
    marks_.tick(in.marks);
    WindowWidth& window = windows_.tick();
    Character& character = characters_.tick();
    Grade& grade = grading_ ? grades_.tick() : coarse_grades_.tick();
    out_.pair = {};
    out_.window = windows_.out();
    out_.marks = marks_.out();
    out_.character = characters_.out();
    out_.grade = grading_ ? grades_.out() : coarse_grades_.out();
    if (!in.element.valid) return;
    window_.add(in.element);
    out_.pair = {true, in.element.width, static_cast<Width>(window_.pair(0))};
    window = {true, static_cast<Width>(window_.character())};
    classify(character, grade);
  }

  [[nodiscard]] const Outputs& out() const { return out_; }
  // An element that came in two clocks would be too soon.
  [[nodiscard]] bool is_busy() const { return busy_clocks_ > 0; }

  static constexpr int kWindowLatency = 2;
  static constexpr int kCharacterLatency = 5;
  static constexpr int kGradeLatency = 10;

 private:
  // One bit a clock gives the same, but all at once and later.
  void tick_serial(const Inputs& in) {
    if (busy_clocks_ > 0) --busy_clocks_;
    Outputs& later = serial_.tick();
    later.marks = in.marks;
    if (in.element.valid) {
      busy_clocks_ = element_clocks_ - 3;
      window_.add(in.element);
      if (window_.reaches(1)) later.pair = {true, in.element.width, static_cast<Width>(window_.pair(0))};
      if (window_.reaches(3)) later.window = {true, static_cast<Width>(window_.character())};
      later.width = in.element.width;
      classify(later.character, later.grade);
    }
    out_ = serial_.out();
  }

  void classify(Character& character, Grade& grade) const {
    character = {true, false, 0, false, window_.ends_run(), ShapeCues::of(window_), window_.ends_with_bar()};
    grade.valid = true;
    const CharacterDecoder decoded(window_);
    if (!window_.reaches(3) || !window_.fits() || !decoded.legal()) return;
    character.legal = true;
    character.digit = decoded.digit();
    character.set_a = decoded.set_a();
    grade = grading_ ? CharacterGrader::grade(decoded, window_.has_faint_element())
                     : CharacterGrader::coarse_grade(decoded);
  }

  bool grading_;
  int element_clocks_;
  int busy_clocks_ = 0;
  Window window_;
  ChosenDelay<Outputs> serial_;
  Delay<WindowWidth, kWindowLatency> windows_;
  Delay<Marks, kCharacterLatency> marks_;
  Delay<Character, kCharacterLatency> characters_;
  Delay<Grade, kGradeLatency> grades_;
  Delay<Grade, kCharacterLatency> coarse_grades_;
  Outputs out_;
};

}  // namespace eanupc
