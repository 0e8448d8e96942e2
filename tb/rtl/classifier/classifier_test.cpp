#include <algorithm>

#include "Vclassifier.h"
#include "eanupc/symbology/reference_decode.h"
#include "stimulus/random.h"
#include "support/benches.h"
#include "support/catch.h"

namespace eanupc {
namespace {

struct ClassifierStimulus : Classifier::Inputs {
  void apply(Classifier& stage) const { stage.tick(*this); }
};

struct ClassifierPorts {
  using Model = Resettable<Classifier, ClassifierStimulus>;
  static constexpr bool kAlways = false;

  template <class Top, class Visit>
  static void inputs(Top& top, const Model::Inputs& in, Visit visit) {
    EANUPC_PIN(rst_i, in.reset);
    EANUPC_PIN(marks_i, in.marks.bits);
    EANUPC_ELEMENT_PORTS(element, i, in.element)
    EANUPC_PIN(element_faint_i, in.element.faint);
  }
  template <class Top, class Visit>
  static void outputs(const Top& top, const Model::Outputs& out, Visit visit) {
    EANUPC_PIN(marks_o, out.marks.bits);
    EANUPC_WIDTH_PORTS(, o, out)
    EANUPC_RECORD_OUT(EANUPC_CHARACTER_FIELDS, character, out.character)
    EANUPC_RECORD_OUT(EANUPC_GRADE_FIELDS, grade, out.grade)
  }
};

using Four = std::array<std::int64_t, 4>;

class ClassifierBench {
 public:
  // `widths` are in the order of sets A and B, and are fed backwards for a reverse scan.
  std::pair<Character, Grade> classify(const Four& widths, bool reverse) {
    std::pair<Character, Grade> last;
    for (int clock = 0; clock < 4 + 10; ++clock) {
      ClassifierPorts::Model::Inputs in;
      const int index = reverse ? 3 - clock : clock;
      if (clock < 4) in.element = {true, index % 2 == 1, clock == 3, static_cast<Width>(widths.at(index))};
      lockstep.tick(in);
      if (lockstep.out().character.valid) last.first = lockstep.out().character;
      if (lockstep.out().grade.valid) last.second = lockstep.out().grade;
    }
    return last;
  }

  bool equals_reference(const Four& widths) {
    const auto expected = reference_character(widths);
    const auto equal = [&](bool reverse) {
      const Character got = classify(widths, reverse).first;
      return expected ? got.legal && got.digit == expected->digit && got.set_a == (expected->set == 'A') : !got.legal;
    };
    return equal(false) && equal(true);
  }

  Lockstep<Vclassifier, ClassifierPorts> lockstep{ClassifierPorts::Model(), 1};
};

TEST_CASE("The classifier equals the reference decode for all small widths") {
  ClassifierBench bench;
  for (int code = 0; code < 1 << 16; ++code) {
    const Four widths{code & 15, code >> 4 & 15, code >> 8 & 15, code >> 12};
    if (!bench.equals_reference(widths)) FAIL(Catch::Detail::stringify(widths));
  }
  SUCCEED();
}

TEST_CASE("The classifier equals the reference decode on and beside each threshold of wide characters") {
  ClassifierBench bench;
  Random random(1);
  int legal = 0;
  for (int trial = 0; trial < 20'000; ++trial) {
    // Whole fourteenths of S put the distances on the thresholds.
    const std::int64_t unit = random.integer(1, 584);
    std::array<int, 3> cuts{random.integer(1, 13), random.integer(1, 13), random.integer(1, 13)};
    std::sort(cuts.begin(), cuts.end());
    Four widths{cuts[0] * unit, (cuts[1] - cuts[0]) * unit, (cuts[2] - cuts[1]) * unit, (14 - cuts[2]) * unit};
    for (std::int64_t& width : widths)
      width = std::max<std::int64_t>(width + (trial % 2 == 0 ? 0 : random.integer(-1, 1)), 0);
    if (!bench.equals_reference(widths)) FAIL(Catch::Detail::stringify(widths));
    legal += reference_character(widths) ? 1 : 0;
  }
  CHECK(legal > 5000);
}

TEST_CASE("A character too wide to count is not legal") {
  CHECK(ClassifierBench().classify({3510, 2340, 1170, 1170}, false).first.legal);
  CHECK_FALSE(ClassifierBench().classify({3511, 2341, 1170, 1170}, false).first.legal);
}

TEST_CASE("The grade is the standard's decodability and the bars' width") {
  ClassifierBench bench;
  // 0 in set A, 320 to the module: bars of 3 modules are 8 sixteenths under 3.5.
  const Grade perfect = bench.classify({960, 640, 320, 320}, false).second;
  CHECK(perfect.margin == 15);
  CHECK(std::abs(CharacterGrader::darkness_of(perfect) + 8) <= 1);
  // An edge moved by 0.3 modules leaves 0.2 of the 0.5 to the threshold.
  CHECK(bench.classify({960 - 96, 640 + 96, 320, 320}, false).second.margin == 6);
}

TEST_CASE("The classifier keeps in lockstep on an element every clock and through resets") {
  ClassifierBench bench;
  Random random(2);
  ClassifierPorts::Model::Inputs in;
  int widest = 1;
  int cues = 0;
  for (int clock = 0; clock < 300'000; ++clock) {
    if (random.chance(0.02)) widest = (1 << random.integer(1, 14)) - 1;
    in.reset = random.chance(0.001);
    in.marks.bits = random.integer(0, 15);
    in.element.valid = random.chance(0.9);
    if (in.element.valid)
      in.element = {true, !in.element.bar, random.chance(0.03), static_cast<Width>(random.integer(0, widest))};
    in.element.faint = random.chance(0.2);
    bench.lockstep.tick(in);
    cues |= bench.lockstep.out().character.cues.bits;
  }
  CHECK(cues == 127);
}

}  // namespace
}  // namespace eanupc
