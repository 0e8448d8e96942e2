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
  };

  explicit Classifier(const Parameters& parameters) : grading_(parameters.grading), window_(parameters.widest()) {}

  void tick(const Inputs& in) {
    const Outputs now = in.element.valid ? classify(in.element) : Outputs{};
    windows_.tick(now.window);
    marks_.tick(in.marks);
    characters_.tick(now.character);
    grades_.tick(now.grade);
    out_ = {now.pair, windows_.out(), marks_.out(), characters_.out(), grades_.out()};
  }

  [[nodiscard]] const Outputs& out() const { return out_; }

 private:
  static constexpr int kWindowLatency = 2;
  static constexpr int kCharacterLatency = 5;
  static constexpr int kGradeLatency = 10;

  Outputs classify(const Element& element) {
    window_.add(element);
    Outputs now;
    now.pair = {true, element.width, static_cast<Width>(window_.pair(0))};
    now.window = {true, static_cast<Width>(window_.character())};
    now.character = {true, false, 0, false, element.last, ShapeCues::of(window_), element.bar};
    now.grade.valid = grading_;
    const CharacterDecoder decoded(window_);
    if (window_.reaches(3) && window_.fits() && decoded.legal()) {
      now.character.legal = true;
      now.character.digit = decoded.digit();
      now.character.set_a = decoded.set_a();
      if (grading_) now.grade = CharacterGrader::grade(decoded);
    }
    return now;
  }

  bool grading_;
  Window window_;
  Delay<WindowWidth, kWindowLatency> windows_;
  Delay<Marks, kCharacterLatency> marks_;
  Delay<Character, kCharacterLatency> characters_;
  Delay<Grade, kGradeLatency> grades_;
  Outputs out_;
};

}  // namespace eanupc
