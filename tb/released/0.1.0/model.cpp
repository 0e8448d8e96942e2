// A program written against the C++ model of 0.1.0: all that its manual and examples offer, and the types those lead
// to.
#include <cstdint>
#include <initializer_list>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "../fields.h"
#include "eanupc/decoder.h"
#include "eanupc/format/formatter.h"
#include "eanupc/ports.h"
#include "eanupc/symbology/encoder.h"

namespace {

using namespace eanupc;
using released::expect;
using released::expect_fields;
using released::Field;
using std::uint16_t;
using std::uint32_t;
using std::uint64_t;
using std::uint8_t;

template <class Enum>
constexpr bool have_values(std::initializer_list<std::pair<Enum, int>> names) {
  bool all = true;
  for (const auto& [name, value] : names) all = all && static_cast<int>(name) == value;
  return all;
}

static_assert(have_values<AddonLength>({{AddonLength::kNone, 0}, {AddonLength::kTwo, 1}, {AddonLength::kFive, 2}}));
static_assert(have_values<Rejection>({{Rejection::kNone, 0},
                                      {Rejection::kGuard, 1},
                                      {Rejection::kSets, 2},
                                      {Rejection::kQuietZone, 3},
                                      {Rejection::kCheckDigit, 4},
                                      {Rejection::kTypeOff, 5}}));
static_assert(have_values<Source>({{Source::kEdges, 0}, {Source::kHalves, 1}, {Source::kMatcher, 2}}));
static_assert(have_values<MatchLayout>({{MatchLayout::kEan13, 0},
                                        {MatchLayout::kEan8, 2},
                                        {MatchLayout::kUpcE, 3},
                                        {MatchLayout::kAddon2, 5},
                                        {MatchLayout::kAddon5, 6}}));
static_assert(have_values<MatchOutcome>({{MatchOutcome::kRead, 0},
                                         {MatchOutcome::kNoFit, 1},
                                         {MatchOutcome::kSets, 2},
                                         {MatchOutcome::kShade, 3},
                                         {MatchOutcome::kCheckDigit, 4},
                                         {MatchOutcome::kMargin, 5},
                                         {MatchOutcome::kTypeOff, 6}}));
static_assert(have_values<LineEnding>(
    {{LineEnding::kNone, 0}, {LineEnding::kCr, 1}, {LineEnding::kLf, 2}, {LineEnding::kCrLf, 3}}));
static_assert(have_values<SymbolType>(
    {{SymbolType::kEan13, 0}, {SymbolType::kUpcA, 1}, {SymbolType::kEan8, 2}, {SymbolType::kUpcE, 3}}));
static_assert(AddonMode::kRequire == 1 && AddonMode::kByPrefix == 2);
static_assert(Polarity::kDarkOnLight == 1 && Polarity::kLightOnDark == 2);
static_assert(Marks::kSample == 1 && Marks::kEndOfScan == 2 && Marks::kEndOfPresentation == 4 &&
              Marks::kReverseSweep == 8);
static_assert(Cues::kSteady == 1 && Cues::kWidening == 2 && Cues::kOpensTight == 4 && Cues::kOpensWide == 8 &&
              Cues::kClosesTight == 16 && Cues::kClosesWide == 32 && Cues::kGrowing == 64);
static_assert(Drop::kLayout == 1 && Drop::kCandidate == 2 && Drop::kNumber == 4 && Drop::kPresentation == 8 &&
              Drop::kResult == 16 && Drop::kMatch == 32 && Drop::kVote == 64);
static_assert(kSameSymbolUnit == 256 && Decoder::kSettlingClocks == 160 && Decoder::kBurstSamples == 2048);
static_assert(bit_of(SymbolType::kEan8) == 4 && bit_of(AddonLength::kFive) == 2 && digits_in(AddonLength::kFive) == 5);
static_assert(std::is_same_v<Level, uint16_t> && std::is_same_v<Width, uint32_t>);

void check_what_goes_in() {
  expect_fields("Parameters",                        //
                Field(&Parameters::sample_bits, 0),  //
                Field(&Parameters::width_bits, 0),   //
                Field(&Parameters::grading, false),  //
                Field(&Parameters::vote_slots, 0),   //
                Field(&Parameters::queue_depth, 0),  //
                Field(&Parameters::joining, false),  //
                Field(&Parameters::matching, false));
  expect_fields("Settings",                                         //
                Field(&Settings::types, uint8_t{15}),               //
                Field(&Settings::addons, uint8_t{3}),               //
                Field(&Settings::polarities, uint8_t{1}),           //
                Field(&Settings::strict, false),                    //
                Field(&Settings::reduced_quiet, false),             //
                Field(&Settings::upce1, false),                     //
                Field(&Settings::join_halves, false),               //
                Field(&Settings::match_types, uint8_t{15}),         //
                Field(&Settings::match_addons, uint8_t{2}),         //
                Field(&Settings::security, uint8_t{1}),             //
                Field(&Settings::confirm_reads, uint8_t{3}),        //
                Field(&Settings::confirm_margin, uint8_t{4}),       //
                Field(&Settings::confirm_addon_reads, uint8_t{3}),  //
                Field(&Settings::addon_mode, uint8_t{0}),           //
                Field(&Settings::addon_prefixes, uint8_t{3}),       //
                Field(&Settings::addon_wait, uint8_t{255}),         //
                Field(&Settings::single_pass, false),               //
                Field(&Settings::timeout_samples, uint32_t{0}),     //
                Field(&Settings::same_symbol_time, uint16_t{0}));
  expect_fields("Sample",                                    //
                Field(&Sample::valid, false),                //
                Field(&Sample::level, uint16_t{0}),          //
                Field(&Sample::end_of_scan, false),          //
                Field(&Sample::end_of_presentation, false),  //
                Field(&Sample::reverse_sweep, false),        //
                Field(&Sample::enable, true));
  expect_fields("Format",                               //
                Field(&Format::identifier, true),       //
                Field(&Format::check_digit, true),      //
                Field(&Format::upca_12, false),         //
                Field(&Format::upce_short, false),      //
                Field(&Format::ean8_padded, false),     //
                Field(&Format::separate_addon, false),  //
                Field(&Format::line_ending, LineEnding::kNone));
}

void check_what_comes_out() {
  expect_fields("Read",                                          //
                Field(&Read::valid, false),                      //
                Field(&Read::type, SymbolType::kEan13),          //
                Field(&Read::addon_length, AddonLength::kNone),  //
                Field(&Read::addon_doubtful, false),             //
                Field(&Read::reverse, false),                    //
                Field(&Read::addon, uint32_t{0}),                //
                Field(&Read::gtin, uint64_t{0}),                 //
                Field(&Read::scan, uint16_t{0}),                 //
                Field(&Read::position, uint16_t{0}),             //
                Field(&Read::module_size, uint16_t{0}),          //
                Field(&Read::margin, uint8_t{0}),                //
                Field(&Read::source, Source::kEdges));
  const Result result{Read{}, true, 7};
  expect(result.no_read && result.reads == 7 && !Result{}.no_read && Result{}.reads == 0, "Result");
}

void check_pins() {
  expect_fields("Decoder::Inputs", Field(&Decoder::Inputs::reset, false), Field(&Decoder::Inputs::sample, Sample{}),
                Field(&Decoder::Inputs::settings, Settings{}), Field(&Decoder::Inputs::result_ready, true));
  expect_fields("Decoder::Outputs",                                                              //
                Field(&Decoder::Outputs::result, Result{}),                                      //
                Field(&Decoder::Outputs::rejection, Rejection::kNone),                           //
                Field(&Decoder::Outputs::dropped_count, uint16_t{0}),                            //
                Field(&Decoder::Outputs::busy, false),                                           //
                Field(&Decoder::Outputs::edges, decltype(Decoder::Outputs::edges){}),            //
                Field(&Decoder::Outputs::classified, decltype(Decoder::Outputs::classified){}),  //
                Field(&Decoder::Outputs::candidate, Candidate{}),                                //
                Field(&Decoder::Outputs::read_marks, Marks{}),                                   //
                Field(&Decoder::Outputs::read, Read{}),                                          //
                Field(&Decoder::Outputs::space, Space{}),                                        //
                Field(&Decoder::Outputs::match_candidate, MatchCandidate{}),                     //
                Field(&Decoder::Outputs::match, MatchTrace{}),                                   //
                Field(&Decoder::Outputs::vote_marks, Marks{}),                                   //
                Field(&Decoder::Outputs::vote, Read{}),                                          //
                Field(&Decoder::Outputs::dropped, uint8_t{0}));
  expect_fields("Formatter::Inputs", Field(&Formatter::Inputs::reset, false),
                Field(&Formatter::Inputs::format, Format{}), Field(&Formatter::Inputs::result, Result{}),
                Field(&Formatter::Inputs::byte_ready, true));
  expect_fields("Formatter::Outputs", Field(&Formatter::Outputs::result_ready, false),
                Field(&Formatter::Outputs::byte_valid, false), Field(&Formatter::Outputs::byte, uint8_t{0}),
                Field(&Formatter::Outputs::byte_last, false));
}

void check_edge_traces() {
  using Edges = decltype(Decoder::Outputs::edges);
  using Classified = decltype(Decoder::Outputs::classified);
  expect_fields("edges", Field(&Edges::marks, Marks{}), Field(&Edges::element, Element{}));
  expect_fields("classified", Field(&Classified::pair, Pair{}), Field(&Classified::window, WindowWidth{}),
                Field(&Classified::marks, Marks{}), Field(&Classified::character, Character{}),
                Field(&Classified::grade, Grade{}));
  expect_fields("Marks", Field(&Marks::bits, uint8_t{0}));
  expect_fields("Element",                            //
                Field(&Element::valid, false),        //
                Field(&Element::bar, false),          //
                Field(&Element::last, false),         //
                Field(&Element::width, uint32_t{0}),  //
                Field(&Element::age, uint32_t{0}));
  expect_fields("Pair", Field(&Pair::valid, false), Field(&Pair::newest, uint32_t{0}),
                Field(&Pair::width, uint32_t{0}));
  expect_fields("WindowWidth", Field(&WindowWidth::valid, false), Field(&WindowWidth::width, uint32_t{0}));
  expect_fields("Cues", Field(&Cues::bits, uint8_t{0}));
  expect_fields("Character",                           //
                Field(&Character::valid, false),       //
                Field(&Character::legal, false),       //
                Field(&Character::digit, uint8_t{0}),  //
                Field(&Character::set_a, false),       //
                Field(&Character::last, false),        //
                Field(&Character::cues, Cues{}),       //
                Field(&Character::bar, false));
  expect_fields("Grade", Field(&Grade::valid, false), Field(&Grade::margin, uint8_t{0}),
                Field(&Grade::darkness, uint8_t{0}));
  expect_fields("Candidate",                                    //
                Field(&Candidate::valid, false),                //
                Field(&Candidate::layout, SymbolType::kEan13),  //
                Field(&Candidate::reverse, false),              //
                Field(&Candidate::addons, uint8_t{0}),          //
                Field(&Candidate::half, false));
  const Marks marks{15};
  expect(marks.sample() && marks.end_of_scan() && marks.end_of_presentation() && marks.reverse_sweep(), "Marks");
  expect(Cues{2}.has(Cues::kWidening), "Cues::has");
}

void check_matcher_traces() {
  expect_fields("Space",                           //
                Field(&Space::valid, false),       //
                Field(&Space::unfinished, false),  //
                Field(&Space::opens_scan, false),  //
                Field(&Space::ends_run, false),    //
                Field(&Space::end, uint32_t{0}),   //
                Field(&Space::width, uint32_t{0}));
  expect_fields("MatchCandidate", Field(&MatchCandidate::valid, false), Field(&MatchCandidate::start, uint32_t{0}),
                Field(&MatchCandidate::span, uint32_t{0}), Field(&MatchCandidate::layouts, uint8_t{0}));
  expect_fields("GridPoint", Field(&GridPoint::valid, false), Field(&GridPoint::level, uint16_t{0}));
  expect_fields("Fit", Field(&Fit::valid, false), Field(&Fit::pattern, uint8_t{0}), Field(&Fit::misfit, uint8_t{0}),
                Field(&Fit::gap, uint8_t{0}));
  expect_fields("MatchPass",                                     //
                Field(&MatchPass::valid, false),                 //
                Field(&MatchPass::layout, MatchLayout::kEan13),  //
                Field(&MatchPass::reverse, false),               //
                Field(&MatchPass::look, uint8_t{0}),             //
                Field(&MatchPass::characters, uint8_t{0}),       //
                Field(&MatchPass::cost, uint16_t{0}));
  expect_fields("MatchChoice", Field(&MatchChoice::valid, false), Field(&MatchChoice::pattern, uint8_t{0}),
                Field(&MatchChoice::offset, uint8_t{0}));
  expect_fields("MatchVerdict",                                      //
                Field(&MatchVerdict::valid, false),                  //
                Field(&MatchVerdict::outcome, MatchOutcome::kRead),  //
                Field(&MatchVerdict::margin, uint8_t{0}),            //
                Field(&MatchVerdict::bend, uint8_t{0}),              //
                Field(&MatchVerdict::before, uint8_t{0}),            //
                Field(&MatchVerdict::after, uint8_t{0}));
  expect_fields("MatchTrace",                                 //
                Field(&MatchTrace::point, GridPoint{}),       //
                Field(&MatchTrace::fit, Fit{}),               //
                Field(&MatchTrace::pass, MatchPass{}),        //
                Field(&MatchTrace::choice, MatchChoice{}),    //
                Field(&MatchTrace::verdict, MatchVerdict{}),  //
                Field(&MatchTrace::done, false));
}

void check_configurations() {
  const Configuration& small = configuration("small");
  expect(small.name == "small" && small.parameters.is_binary() && small.parameters.widest() == 16383, "small");
  expect(configurations().at(1).name == "standard" && configurations().at(2).name == "full", "configurations");
  expect(checked(Parameters{8, 13, true, 4, 16, false, false}).width_bits == 13, "checked");
  bool refused = false;
  try {
    const Decoder core(Parameters{7, 13, true, 4, 16, false, false});
  } catch (const std::invalid_argument&) {
    refused = true;
  }
  expect(refused, "the refusal of a parameter out of range");

  const InputPort input = input_ports(small.parameters).front();
  Decoder::Inputs pins;
  input.set(pins, 1);
  expect(input.name == "rst_i" && input.bits == 1 && input.get(pins) == 1 && pins.reset, "input_ports");
  const OutputPort output = output_ports(small.parameters).front();
  expect(output.get(Decoder::Outputs{}) == 0, "output_ports");
}

void check_numbers() {
  const Symbol upce{SymbolType::kUpcE, "0012345000058", "12", "123455"};
  expect(upce.type == SymbolType::kUpcE && upce.gtin == "0012345000058" && upce.addon == "12" && upce.upce == "123455",
         "the fields of Symbol");
  expect(parse_symbol("01234558+12", SymbolType::kUpcE) == upce && upce_symbol("123455") != upce, "parse_symbol");
  expect(symbol_of(read_of(upce)) == upce && to_bcd("51495") == 0x51495, "read_of");
  expect(check_digit("400638133393") == '1' && has_right_check_digit("54490109"), "check_digit");
  expect(expand_upce("123455") == "01234500005" && compress_upce("01234500005") == "123455", "expand_upce");
  expect(addon_sets("12") == "AA" && encode(upce, 7).at(33) == 7, "add-ons");
  expect(name_of(SymbolType::kUpcA) == "UPC-A" && name_of(Rejection::kCheckDigit) == "check digit", "name_of");
}

void check_a_read() {
  std::vector<int> widths = encode(parse_symbol("9780201379624+51495"));
  widths.insert(widths.begin(), 12);
  widths.push_back(12);

  Decoder core(configuration("standard").parameters);
  Formatter formatter;
  std::string number;
  std::string message;
  const auto tick = [&](const Sample& sample) {
    Decoder::Inputs pins{false, sample, Settings{}, formatter.out().result_ready};
    pins.settings.single_pass = true;
    formatter.tick({false, Format{}, core.out().result, true});
    core.tick(pins);
    if (core.out().result.valid) number = to_string(symbol_of(core.out().result));
    if (formatter.out().byte_valid) message += static_cast<char>(formatter.out().byte);
    return core.out().busy || core.out().result.valid;
  };
  bool light = true;
  for (const int width : widths) {
    for (int sample = 0; sample < 4 * width; ++sample) tick({true, light ? Level{3400} : Level{600}});
    light = !light;
  }
  tick({true, 3400, true, true});
  settle_with([&] { return tick({}); });
  expect(number == "EAN-13 9780201379624+51495" && message == "]E3978020137962451495", "the read of a symbol");
  expect(core.skip(10) <= 10, "skip");
}

}  // namespace

int main() {
  check_what_goes_in();
  check_what_comes_out();
  check_pins();
  check_edge_traces();
  check_matcher_traces();
  check_configurations();
  check_numbers();
  check_a_read();
  return released::failures == 0 ? 0 : 1;
}
