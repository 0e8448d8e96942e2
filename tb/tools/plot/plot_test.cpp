#include <algorithm>
#include <cmath>
#include <numeric>

#include "harness/tap.h"
#include "plot/decode_plot.h"
#include "stimulus/converter.h"
#include "support/catch.h"
#include "support/scans.h"
#include "support/workplace.h"

namespace eanupc {
namespace {

constexpr const char* kPen = "4006381333931";

Observations watch(const std::vector<Scan>& scans, const ScanRecorder::Sink& sink, const Settings& settings = {},
                   const Configuration& config = configuration("standard")) {
  const auto engine = make_decoder(EngineKind::kModel, config, 1);
  ScanRecorder recorder(config.parameters, sink);
  Tap tap(*engine, [&](const auto& in, const auto& out) { recorder.watch(in, out); });
  Driver driver(tap, settings, {0, config.parameters.min_sample_clocks});
  for (const Scan& scan : scans) driver.feed(convert(scan, config.parameters.sample_bits), ScanEnd::kScan);
  driver.settle();
  return driver.seen;
}

ScanRecord record_of(const Scan& scan, const Settings& settings = {},
                     const Configuration& config = configuration("standard")) {
  ScanRecord kept;
  const auto keep = [&](const ScanRecord& record) { kept = record; };
  watch({scan}, keep, settings, config);
  return kept;
}

Attempt only_attempt(const Scan& scan, const Settings& settings = {}) {
  const std::vector<Attempt> attempts = attempts_in(record_of(scan, settings));
  REQUIRE(attempts.size() == 1);
  return attempts[0];
}

TEST_CASE("A matched symbol has its patterns laid on the signal, and its add-on named") {
  ScanConditions conditions;
  conditions.blur = 0.65;
  conditions.reverse = GENERATE(false, true);
  const ScanRecord record = record_of(scan_of({symbol("9780201379624+51495")}, conditions), {}, configuration("full"));
  const std::vector<Attempt> attempts = attempts_in(record);
  const auto read =
      std::find_if(attempts.begin(), attempts.end(), [](const Attempt& a) { return a.reach == Reach::kRead; });
  REQUIRE(read != attempts.end());
  CHECK_THAT(read->caption, has("Matched EAN-13 9780201379624+51495"));
  REQUIRE(read->patterns.size() == 12);
  const auto [darkest, lightest] = std::minmax_element(record.levels.begin(), record.levels.end());
  double error = 0;
  for (const auto& pattern : read->patterns) {
    for (const PatternPoint& point : pattern)
      error += std::abs(point.level - record.levels.at(std::lround(point.sample)));
  }
  CHECK(error / (12 * 16) < 0.06 * (*lightest - *darkest));
}

// Sharp bars at 8 samples a module, so that a test knows where each edge is.
Scan sharp(const Widths& widths) {
  Scan scan;
  for (std::size_t index = 0; index < widths.size(); ++index)
    scan.insert(scan.end(), std::lround(8 * widths[index]), index % 2 == 0 ? 56000 : 8000);
  return scan;
}

double start_of(const Widths& widths, int element) {
  return 8 * std::accumulate(widths.begin(), widths.begin() + element, 0.0) - 0.5;
}

TEST_CASE("A plot has each edge where the signal has it, after noise and a long pause") {
  const Widths widths = widths_of(symbol(kPen), GENERATE(12, 600));
  Scan scan = sharp(widths);
  Random random(1);
  for (std::size_t index = 0; index < 60; ++index) scan[index] += random.integer(0, 4000);
  for (const Configuration& config : configurations()) {
    const ScanRecord record = record_of(scan, {}, config);
    for (int element = 1; element < static_cast<int>(widths.size()); ++element) {
      CAPTURE(config.name, element);
      CHECK(std::any_of(record.elements.begin(), record.elements.end(), [&](const PlacedElement& each) {
        return std::abs(each.place.last - start_of(widths, element)) < (element == 1 ? 4 : 0.5);
      }));
    }
  }
}

TEST_CASE("A plot keeps the last bar of a symbol, whatever noise does in a long quiet zone after it") {
  Widths widths = widths_of(symbol(kPen));
  widths.back() = 400;
  Scan scan = sharp(widths);
  Random random(GENERATE(range(0, 8)));
  for (auto& sample : scan) sample += random.integer(0, 4000);
  const ScanRecord record = record_of(scan);
  const double last_edge = start_of(widths, static_cast<int>(widths.size()) - 1);
  CHECK(std::any_of(record.elements.begin(), record.elements.end(), [&](const PlacedElement& each) {
    return std::abs(each.place.last - last_edge) < 2 && !each.is_passed_over();
  }));
}

TEST_CASE("A plot gives the printed digits and sets, whichever way the symbol lies") {
  ScanConditions conditions;
  conditions.reverse = GENERATE(false, true);
  conditions.inverse = GENERATE(false, true);
  Settings settings;
  settings.polarities = 3;
  const Attempt attempt = only_attempt(scan_of({symbol("9780201379624+51495")}, conditions), settings);
  std::string digits;
  std::string sets;
  for (const SeenCharacter& character : attempt.characters) {
    digits += character.digit;
    sets += character.set;
  }
  CHECK(digits == "78020137962451495");
  CHECK(sets == "ABBABACCCCCCBAABA");
  CHECK((attempt.characters[0].place.first > attempt.characters[1].place.first) == conditions.reverse);
}

TEST_CASE("A plot says why a symbol was not read, and marks the place") {
  Widths widths = widths_of(symbol(kPen));
  Settings settings;
  const auto expect = [&](const std::string& caption, int first, int count) {
    const Attempt attempt = only_attempt(sharp(widths), settings);
    CHECK_THAT(attempt.caption, has(caption));
    REQUIRE(attempt.faults.size() == 1);
    CHECK(std::abs(attempt.faults[0].first - start_of(widths, first)) < 2);
    CHECK(std::abs(attempt.faults[0].last - start_of(widths, first + count)) < 2);
  };
  const auto put = [&](int first, const Widths& some) { std::copy(some.begin(), some.end(), widths.begin() + first); };

  SECTION("check digit") {
    put(53, {1, 1, 1, 4});
    expect("EAN-13 rejected for check digit: 400638133393 needs 1, not 6", 53, 4);
  }
  SECTION("left sets") {
    put(8, {3, 2, 1, 1});
    expect("no EAN-13 has the sets AAAABB", 4, 24);
  }
  SECTION("right sets") {
    put(37, {1, 1, 4, 1});
    expect("the right half must be all in set C", 37, 4);
  }
  SECTION("guard") {
    put(29, {1.5, 1.5});
    expect("the centre guard measure 3.0 modules", 29, 2);
  }
  SECTION("strict quiet zone") {
    settings = strict_settings();
    widths.back() = 6.5;
    widths.insert(widths.end(), {3, 9});
    expect("quiet zone: the right one measures 6.5 modules, and needs 7", 60, 1);
  }
  SECTION("illegal character") {
    put(41, {1, 3, 2.625, 0.375});
    expect("not a character: its pairs measure 4.0, 5.6 and 3.0 modules", 41, 4);
  }
  SECTION("wide character") {
    put(45, {1.5, 4.5, 2.25, 2.25});
    expect("a character is 150 % as wide as the one before", 45, 4);
  }
  SECTION("speck, before a right half that looks like a UPC-E") {
    put(8, {1, 1, 0.75, 0.5});
    widths.insert(widths.begin() + 12, {0.75, 3});
    expect("a character is 46 % as wide as the one before", 8, 4);
  }
  SECTION("wide guard") {
    settings.reduced_quiet = GENERATE(false, true);  // three modules are no quiet zone with either
    put(32, {3});
    expect("an element of the centre guard is too wide", 32, 1);
  }
  SECTION("quiet zone within") {
    settings.reduced_quiet = true;
    put(32, {7});
    expect("an element within it is as wide as a quiet zone", 29, 4);
  }
  SECTION("cut off") {
    widths.resize(47);
    expect("the edges end after 45 elements, and EAN-13 has 59", 46, 1);
  }
  SECTION("no quiet zone after") {
    widths.back() = 2;
    widths.insert(widths.end(), {3, 9});
    expect("the quiet zone after this EAN-13 measures only 2.0 modules", 60, 1);
  }
  SECTION("no quiet zone before") {
    widths.front() = 2;
    widths.insert(widths.begin(), {2, 3});
    expect("the quiet zone before this EAN-13 measures only 2.0 modules", 2, 1);
  }
  SECTION("type") {
    settings.types = bit_of(SymbolType::kEan8);
    expect("EAN-13 is switched off", 1, 59);
  }
  SECTION("polarity") {
    settings.polarities = Polarity::kLightOnDark;
    expect("is dark on light, which is switched off", 1, 59);
  }
}

// The plot puts the model's rules to the elements that the ports show, and must come to the core's verdicts.
TEST_CASE("A plot's account of impaired scans agrees with the core") {
  Random random(5);
  std::size_t reads = 0;
  std::size_t corrected = 0;
  for (int trial = 0; trial < 600; ++trial) {
    CAPTURE(trial);
    ScanConditions conditions;
    conditions.blur = random.integer(10, 55) / 100.0;
    conditions.ink = random.integer(-45, 45) / 100.0;
    conditions.noise = random.integer(0, 30) / 1000.0;
    conditions.specks = trial % 3;
    conditions.clutter = trial % 5;
    conditions.quiet = random.integer(2, 12);
    conditions.reverse = random.chance(0.5);
    const Scan scan = synthesise({random_symbol(kSymbolTypes.at(trial % 4), 0, random)}, conditions, random);
    Settings settings;
    settings.strict = trial % 7 == 0;
    settings.reduced_quiet = trial % 7 == 1;

    ScanRecord record;
    const auto keep = [&](const ScanRecord& given) { record = given; };
    const Observations seen = watch({scan}, keep, settings);
    const std::vector<Attempt> checked = checked_attempts(record);
    const std::vector<Attempt> lost = lost_attempts(record);
    const auto whole = std::count_if(lost.begin(), lost.end(), [](const Attempt& each) {
      return each.caption.find("dropped") != std::string::npos;
    });
    if (seen.dropped_count == 0) CHECK(static_cast<std::size_t>(whole) == checked.size());

    REQUIRE(checked.size() == record.candidates.size());
    for (std::size_t index = 0; index < checked.size(); ++index) {
      const Read& read = record.candidates[index].read;
      if (!read.valid || read.type == SymbolType::kUpcE) continue;
      std::string digits;
      int margin = 15;
      for (const SeenCharacter& character : checked[index].characters) {
        if (!character.used) continue;
        digits += character.digit;
        margin = std::min(margin, character.margin.value_or(-1));
        corrected += std::count_if(record.elements.begin(), record.elements.end(), [&](const PlacedElement& each) {
          return each.place.last == character.place.last && '0' + each.character.digit != character.digit;
        });
      }
      CHECK(digits == symbol_of(read).gtin.substr(read.type == SymbolType::kEan8 ? 0 : 1));
      CHECK(margin == read.margin);
      ++reads;
    }
  }
  CHECK(reads > 100);
  CHECK(corrected > 0);
}

TEST_CASE("The one pass in a long record is found wherever it lies, and a plot has a bounded size") {
  const Scan pass = sharp(widths_of(symbol(kPen)));
  const int place = GENERATE(749'700, 999'700, 1'400'000);
  Scan scan(1'500'000);
  for (std::size_t index = 0; index < scan.size(); ++index) scan[index] = index / 40 % 2 == 0 ? 56000 : 8000;
  std::copy(pass.begin(), pass.end(), scan.begin() + place);

  PassageChooser best({});
  PassageChooser widest({std::nullopt, Stretch{place - 150'000.0, place + 50'000.0}});
  watch({scan}, [&](const ScanRecord& record) {
    best.consider(record);
    widest.consider(record);
  });
  for (const PassageChooser* chooser : {&best, &widest}) {
    const Passage passage = chooser->passage().value_or(Passage());
    CHECK(std::count_if(passage.attempts.begin(), passage.attempts.end(), [&](const Attempt& attempt) {
            return attempt.reach == Reach::kRead && std::abs(attempt.place.first - (place + 96)) < 4;
          }) == 1);
    CHECK((passage.samples.length() < 3000) == (chooser == &best));
    const std::string drawn = plot_decode(passage, chooser->outline(), "", "");
    CHECK_THAT(drawn, has("Read EAN-13 4006381333931"));
    CHECK(drawn.size() < 60'000);
  }
}

TEST_CASE("A plot draws the scan that got furthest, or the one that is asked for") {
  const Workplace here;
  const Scan good = sharp(widths_of(symbol(kPen)));
  Scan cut = good;
  std::fill(cut.begin() + 600, cut.end(), 56000);
  Workplace::save("a<&.png", {Scan(good.size(), 56000), cut, good, cut});
  const auto plotted = [&](std::vector<std::string> options, int status = kExitNothingRead) {
    options.insert(options.begin(), {"decode", "a<&.png", "--plot", "a.svg"});
    const ShellResult result = Workplace::run(options);
    CHECK(result.status == status);
    return status == kExitBadInput ? result.output : here.read("a.svg");
  };
  CHECK_THAT(plotted({}), has(">a&lt;&amp;.png, scan 2") && has("Read EAN-13") && has("the voter confirmed nothing"));
  CHECK_THAT(plotted({"--confirm", "1", "--engine", "rtl"}, kExitGood), has("Result: EAN-13 4006381333931"));
  CHECK_THAT(plotted({"--plot-scan", "1"}), has("Given up") && !has("Read EAN-13"));
  CHECK_THAT(plotted({"--plot-scan", "0"}), has("No edges"));
  CHECK_THAT(plotted({"--plot-samples", "300-400"}), has(">350</text>") && !has(">500</text>"));
  CHECK_THAT(plotted({"--plot-scan", "4"}, kExitBadInput), has("the last scan is 3"));
  CHECK_THAT(plotted({"--plot-samples", "5000-6000"}, kExitBadInput), has("ends before those samples"));
  CHECK_THAT(plotted({"--plot-samples", "0-200001"}, kExitBadInput), has("from 1 to 200000"));
}

TEST_CASE("Each file gets a plot of its own, and no name may lose a file") {
  const Workplace here;
  Workplace::save("pen.png", scans_of(symbol(kPen), {}, 3));
  Workplace::save("can.png", scans_of(symbol("54490109"), {}, 3));
  Workplace::save("can.pgm", scans_of(symbol("54490109"), {}, 3));
  CHECK(Workplace::run({"decode", "--plot", "{}.svg", "pen.png", "can.png"}).status == kExitGood);
  CHECK_THAT(here.read("pen.svg"), has(kPen));
  CHECK_THAT(here.read("can.svg"), has("54490109"));

  const auto refusal = [](std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), "decode");
    const ShellResult result = Workplace::run(arguments);
    CHECK(result.status == kExitBadInput);
    return result.output;
  };
  CHECK_THAT(refusal({"--plot", "a.svg", "pen.png", "can.png"}), has("--plot {}.svg"));
  CHECK_THAT(refusal({"--plot", "{}.svg", "can.png", "can.pgm"}), has("can.svg would be written twice"));
  CHECK_THAT(refusal({"--plot", "pen.png", "can.png"}), has("is no .svg file"));
  CHECK_THAT(refusal({"--vcd", "./can.png", "can.png"}), has("is an input"));
  CHECK_THAT(refusal({"--plot-scan", "1", "can.png"}), has("need --plot"));
  CHECK_THAT(refusal({"--plot", "none/a.svg", "can.png"}), has("none/a.svg: cannot be written") && has("54490109"));
  CHECK_THAT(refusal({"--fst", "none/a.fst", "can.png"}), has("none/a.fst cannot be written"));
}

}  // namespace
}  // namespace eanupc
