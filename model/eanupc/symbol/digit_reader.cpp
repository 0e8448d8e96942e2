#include "eanupc/symbol/digit_reader.h"

#include <utility>

namespace eanupc {
namespace {

bool is_addon(const DigitReader::Text& text, std::size_t length) {
  return text.sets.substr(0, length) == addon_sets(text.digits.substr(0, length));
}

}  // namespace

// One pass over a candidate. The order of the characters matters, as the ink estimate learns from them.
class DigitReader::Pass {
 public:
  Pass(const DigitReader& reader, const Job& job)
      : reader_(reader), job_(job), ink_(reader.grades_.at(job, Layout(job.layout).centre_guard(), 4), job.strict) {}

  void add(Text& text, int first, bool learn) {
    const Character& character = reader_.characters_.at(job_, first, 4);
    const Grade& grade = reader_.grades_.at(job_, first, 4);
    const auto decision = reader_.grading_ ? ink_.decide(character, grade) : InkCorrector::Decision{character.digit, 0};
    if (learn) ink_.learn(character, grade);
    text.margins.at(text.digits.size()) = decision.margin;
    text.digits += static_cast<char>('0' + decision.digit);
    text.sets += !character.legal ? '?' : character.set_a != job_.inverse ? 'A' : 'B';
  }

 private:
  const DigitReader& reader_;
  const Job& job_;
  InkCorrector ink_;
};

DigitReader::Texts DigitReader::texts(const Job& job) const {
  const Layout layout(job.layout);
  const int left = layout.left_characters();
  Pass pass(*this, job);

  // EAN-8 repeats two characters, which makes its sets those of a leading 0.
  Text survey;
  for (int number = 0; number < 6; ++number)
    pass.add(survey, layout.character_at(number % left), number < 5 || !layout.is_upce());
  Text addon;
  for (int number = 0; number < 5; ++number) pass.add(addon, layout.addon_character_at(number), false);
  Text main;
  for (int number = 0; number < layout.characters(); ++number)
    pass.add(main, layout.character_at(number), number >= left);
  return {std::move(survey), std::move(addon), std::move(main)};
}

DigitReader::Verdict DigitReader::read(const Job& job) const {
  const Layout layout(job.layout);
  const int left = layout.left_characters();
  const auto [survey, addon, main] = texts(job);

  Verdict verdict;
  verdict.addon = addon.digits;
  verdict.addons_ok =
      (is_addon(addon, 2) ? bit_of(AddonLength::kTwo) : 0) | (is_addon(addon, 5) ? bit_of(AddonLength::kFive) : 0);
  // An add-on has no check digit, so a character that only just decodes is not trusted. The sets of two
  // digits catch even less than those of five.
  verdict.addons_firm =
      (addon.margin(2) >= 8 ? bit_of(AddonLength::kTwo) : 0) | (addon.margin(5) >= 3 ? bit_of(AddonLength::kFive) : 0);
  // UPC-E's last digit may act only through its rule, so its margin counts from the survey.
  verdict.margin = std::min(main.margin(main.digits.size()), layout.is_upce() ? survey.margins[5] : 15);

  if (job.half) {
    // A half is read from its outer guard inwards.
    const auto first = value_of_sets(kEan13Sets, survey.sets);
    verdict.sets_ok = first || survey.sets == "BBBBBB";
    verdict.gtin = first ? std::to_string(*first) + main.digits : std::string(main.digits.rbegin(), main.digits.rend());
    return verdict;
  }

  const bool leading_1 = layout.is_upce() && job.upce1 && survey.sets[0] == 'A';
  const auto carried =
      value_of_sets(layout.is_upce() ? kUpcESets : kEan13Sets, leading_1 ? swapped_sets(survey.sets) : survey.sets);
  verdict.sets_ok =
      carried && (job.layout != SymbolType::kEan8 || *carried == 0) && main.sets.find('A', left) == std::string::npos;
  if (!verdict.sets_ok) return verdict;

  const std::string implied = std::to_string(*carried);
  verdict.gtin = layout.is_upce() ? expand_upce(main.digits, leading_1 ? '1' : '0') + implied : implied + main.digits;
  verdict.gtin.insert(0, 13 - verdict.gtin.size(), '0');
  verdict.check_ok = has_right_check_digit(verdict.gtin);
  return verdict;
}

}  // namespace eanupc
