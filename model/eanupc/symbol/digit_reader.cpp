#include "eanupc/symbol/digit_reader.h"

#include "eanupc/symbol/ink_check.h"

namespace eanupc {
namespace {

bool is_addon(const DigitReader::Text& text, std::size_t length) {
  return text.sets.substr(0, length) == addon_sets(text.digits.substr(0, length));
}

// An add-on has no check digit, so a character that only just decodes is not trusted. The sets of two digits catch
// even less than those of five, so they need more unless they are seen as printed.
bool is_firm(const DigitReader::Text& addon, std::size_t length) {
  for (std::size_t place = 0; place < length; ++place) {
    if (addon.margins.at(place) < (length == 2 && !addon.as_printed[place] ? 8 : 3)) return false;
  }
  return true;
}

}  // namespace

// One pass over a candidate. The order of the characters matters, as the ink estimate learns from them.
class DigitReader::Pass {
 public:
  Pass(const DigitReader& reader, const Job& job)
      : reader_(reader), job_(job), layout_(job.layout), corrector_(guard(), job.strict), check_(guard(), job.strict) {}

  Texts run() {
    const int left = layout_.left_characters();
    Texts texts;
    // EAN-8 repeats two characters, which makes its sets those of a leading 0.
    for (int number = 0; number < 6; ++number) {
      const Stored stored = fetch(layout_.character_at(number % left));
      const bool steers_upce = layout_.is_upce() && number == 5;
      add(texts.survey, stored, !steers_upce);
      // A swap of UPC-E's last digit moves other digits, so it can pass the check digit alone. It counts twice.
      check_.add_to_number(stored.character, stored.grade, steers_upce);
    }
    for (int number = 0; number < 5; ++number) {
      const Stored stored = fetch(layout_.addon_character_at(number));
      add(texts.addon, stored, false);
      check_.add_to_addon(stored.character, stored.grade, number);
    }
    for (int number = 0; number < layout_.characters(); ++number) {
      const Stored stored = fetch(layout_.character_at(number));
      add(texts.main, stored, number >= left);
      check_.add_to_number(stored.character, stored.grade, true);
    }
    texts.doubts_number = !reader_.grading_ && check_.doubts_number();
    texts.doubtful_addons = reader_.grading_ ? 0 : check_.doubtful_addons();
    return texts;
  }

 private:
  struct Stored {
    const Character& character;
    const Grade& grade;
  };

  [[nodiscard]] Stored fetch(int first) const {
    return {reader_.characters_.at(job_, first, 4), reader_.grades_.at(job_, first, 4)};
  }
  [[nodiscard]] const Grade& guard() const { return fetch(layout_.centre_guard()).grade; }

  void add(Text& text, const Stored& stored, bool learn) {
    const auto& [character, grade] = stored;
    const auto decision = reader_.grading_ ? corrector_.decide(character, grade)
                                           : InkCorrector::Decision{check_.digit_of(character, grade), 0};
    if (learn) corrector_.learn(character, grade);
    text.margins.at(text.digits.size()) = decision.margin;
    text.as_printed[text.digits.size()] = decision.as_printed;
    text.digits += static_cast<char>('0' + decision.digit);
    text.sets += !character.legal ? '?' : character.set_a != job_.inverse ? 'A' : 'B';
  }

  const DigitReader& reader_;
  const Job& job_;
  Layout layout_;
  InkCorrector corrector_;  // with grading
  InkCheck check_;          // without
};

DigitReader::Texts DigitReader::texts(const Job& job) const { return Pass(*this, job).run(); }

DigitReader::Verdict DigitReader::read(const Job& job) const {
  const Layout layout(job.layout);
  const int left = layout.left_characters();
  const auto [survey, addon, main, doubts_number, doubtful_addons] = texts(job);

  Verdict verdict;
  verdict.addon = addon.digits;
  verdict.addons_ok =
      (is_addon(addon, 2) ? bit_of(AddonLength::kTwo) : 0) | (is_addon(addon, 5) ? bit_of(AddonLength::kFive) : 0);
  verdict.addons_ok &= ~doubtful_addons;
  verdict.addons_firm =
      (is_firm(addon, 2) ? bit_of(AddonLength::kTwo) : 0) | (is_firm(addon, 5) ? bit_of(AddonLength::kFive) : 0);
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
  verdict.sets_ok = carried && (job.layout != SymbolType::kEan8 || *carried == 0) &&
                    main.sets.find('A', left) == std::string::npos && !doubts_number;
  if (!verdict.sets_ok) return verdict;

  const std::string implied = std::to_string(*carried);
  verdict.gtin = layout.is_upce() ? expand_upce(main.digits, leading_1 ? '1' : '0') + implied : implied + main.digits;
  verdict.gtin.insert(0, 13 - verdict.gtin.size(), '0');
  verdict.check_ok = has_right_check_digit(verdict.gtin);
  return verdict;
}

}  // namespace eanupc
