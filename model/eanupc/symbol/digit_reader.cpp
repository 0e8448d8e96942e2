#include "eanupc/symbol/digit_reader.h"

namespace eanupc {
namespace {

struct Text {
  std::string digits;
  std::string sets;  // 'B' stands for C as well, and '?' for an illegal character
  int margin = 15;
};

bool is_addon(const Text& text, std::size_t length) {
  return text.sets.substr(0, length) == addon_sets(text.digits.substr(0, length));
}

}  // namespace

// One pass over a candidate. The order of the characters matters, as the ink estimate learns from them.
class DigitReader::Pass {
 public:
  Pass(const DigitReader& reader, const Job& job)
      : reader_(reader), job_(job), ink_(reader.grades_.at(job, Layout(job.layout).centre_guard(), 4), job.strict) {}

  void add(Text& text, int first, bool learn, int least_margin = 0) {
    const Character& character = reader_.characters_.at(job_, first, 4);
    const Grade& grade = reader_.grades_.at(job_, first, 4);
    const auto decision = reader_.grading_ ? ink_.decide(character, grade) : InkCorrector::Decision{character.digit, 0};
    if (learn) ink_.learn(character, grade);
    text.digits += static_cast<char>('0' + decision.digit);
    text.sets += !character.legal || decision.margin < least_margin ? '?' : character.set_a != job_.inverse ? 'A' : 'B';
    text.margin = std::min(text.margin, decision.margin);
  }

 private:
  const DigitReader& reader_;
  const Job& job_;
  InkCorrector ink_;
};

DigitReader::Verdict DigitReader::read(const Job& job) const {
  const Layout layout(job.layout);
  const int left = layout.left_characters();
  Pass pass(*this, job);

  // EAN-8 repeats two characters, which makes its sets those of a leading 0.
  Text survey;
  for (int number = 0; number < 6; ++number) pass.add(survey, layout.character_at(number % left), true);
  // An add-on has no check digit, so a character that only just decodes is not trusted.
  const int least_addon_margin = grading_ && !job.strict ? 2 : 0;
  Text addon;
  for (int number = 0; number < 5; ++number)
    pass.add(addon, layout.addon_character_at(number), false, least_addon_margin);
  Text main;
  for (int number = 0; number < layout.characters(); ++number)
    pass.add(main, layout.character_at(number), number >= left);

  Verdict verdict;
  verdict.addon = addon.digits;
  verdict.addons_ok =
      (is_addon(addon, 2) ? bit_of(AddonLength::kTwo) : 0) | (is_addon(addon, 5) ? bit_of(AddonLength::kFive) : 0);
  verdict.margin = layout.is_upce() ? std::min(main.margin, survey.margin) : main.margin;

  const auto carried = value_of_sets(layout.is_upce() ? kUpcESets : kEan13Sets, survey.sets);
  verdict.sets_ok =
      carried && (job.layout != SymbolType::kEan8 || *carried == 0) && main.sets.find('A', left) == std::string::npos;
  if (!verdict.sets_ok) return verdict;

  const std::string implied = std::to_string(*carried);
  verdict.gtin = layout.is_upce() ? expand_upce(main.digits) + implied : implied + main.digits;
  verdict.gtin.insert(0, 13 - verdict.gtin.size(), '0');
  verdict.check_ok = has_right_check_digit(verdict.gtin);
  return verdict;
}

}  // namespace eanupc
