#include <fmt/format.h>

#include <algorithm>

#include "capture/capture.h"
#include "harness/lockstep.h"
#include "harness/ports.h"
#include "regress/stored_case.h"
#include "support/catch.h"
#include "support/program.h"
#include "support/workplace.h"
#include "verilated_configurations.h"

namespace eanupc {
namespace {

// A model with a planted fault: it turns a final 9 of an EAN-8 into an 8.
class FaultyModel : public Decoder {
 public:
  using Decoder::Decoder;
  [[nodiscard]] const Outputs& out() const {
    out_ = Decoder::out();
    if (out_.read.type == SymbolType::kEan8 && out_.read.gtin % 16 == 9) --out_.read.gtin;
    return out_;
  }

 private:
  mutable Outputs out_;
};

std::unique_ptr<Engine<Decoder>> make_faulty(EngineKind /*kind*/, const Configuration& config, std::uint64_t seed) {
  const FaultyModel model(config.parameters);
#define EANUPC_TRY(text, Top) \
  if (config.name == (text))  \
    return std::make_unique<EngineOf<Decoder, Lockstep<Top, DecoderPorts, FaultyModel>>>(model, seed);
  EANUPC_VERILATED_CONFIGURATIONS(EANUPC_TRY)
#undef EANUPC_TRY
  throw std::invalid_argument("no RTL was built for " + std::string(config.name));
}

// It reads nothing, and so agrees with an RTL that reads nothing.
class Blind : public Decoder {
 public:
  using Decoder::Decoder;
  void tick(Inputs in) {
    in.settings.types = 0;
    Decoder::tick(in);
  }
};

std::unique_ptr<Engine<Decoder>> make_blind(EngineKind /*kind*/, const Configuration& config, std::uint64_t /*seed*/) {
  return std::make_unique<EngineOf<Decoder, Blind>>(config.parameters);
}

TEST_CASE("A planted difference is caught and the command in its report reproduces it") {
  const Workplace here;
  const std::string file = here.write("can.txt", run({"generate", "54490109", "-o", "-"}).out);
  const bool decoding = GENERATE(true, false);
  const Run first =
      run(decoding ? Words{"decode", file, "--engine", "both"} : Words{"regress", "--seed", "9"}, "", make_faulty);
  CHECK(first.status == kExitMismatch);
  CHECK_THAT(first.err, has("mismatch on cycle ") && has("trace_read_gtin_o is 0x") && has("9 in the RTL") &&
                            has("8 in the model"));

  const std::string lead = "to reproduce it: eanupc ";
  REQUIRE_THAT(first.err, has(lead));
  const std::size_t start = first.err.find(lead) + lead.size();
  std::istringstream command(first.err.substr(start, first.err.find('\n', start) - start));
  const Words again{std::istream_iterator<std::string>(command), {}};
  CHECK(run(again, "", make_faulty).err == first.err);
  CHECK(run(again).status == kExitGood);
}

TEST_CASE("A regression fails when RTL and model agree on reading nothing") {
  const Workplace here;
  const Run result = run({"regress", "--scans", "100"}, "", make_blind);
  CHECK(result.status == kExitNothingRead);
  CHECK_THAT(result.err, has("the reads of clean scans should be"));
}

TEST_CASE("Where clutter completes an add-on, only that add-on is excused, and only if it is doubted") {
  const Configuration& config = configuration("full");
  Random random(7, 1037);
  Scenario scenario = make_scenario(config.parameters, random);
  // Only the count of reads plays a part, so the results are checked too.
  scenario.settings = {};
  scenario.settings.confirm_margin = 0;
  scenario.settings.match_addons = 3;
  scenario.settings.confirm_reads = scenario.settings.confirm_addon_reads = kScansInCase;
  const auto engine = make_decoder(EngineKind::kModel, config, 1);
  Player player(*engine, scenario, random, nullptr);
  player.play();
  Observations& seen = player.driver.seen;
  const auto fault = [&] { return difference(expectation_of(scenario, player, config.parameters), seen); };
  REQUIRE(seen.reads.at(2).addon_doubtful);
  REQUIRE(symbol_of(seen.results.at(0)).addon.empty());
  REQUIRE(fault() == "");
  SECTION("it is not doubted") { seen.reads[2].addon_doubtful = false; }
  SECTION("there is no clutter") { scenario.cluttered = false; }
  SECTION("its number is wrong") { seen.reads[2].gtin ^= 1; }
  SECTION("another read is lost") { seen.reads.pop_back(); }
  SECTION("the result is wrong") { seen.results.at(0).gtin ^= 1; }
  CHECK(fault() != "");
}

TEST_CASE("small is excused for refusing twins only at 4 samples a module") {
  const Parameters& small = configuration("small").parameters;
  // The first loses an add-on in one scan, and the second a number.
  Random random(7, GENERATE(597, 13'102));
  Scenario scenario = make_scenario(small, random);
  EngineOf<Decoder, Decoder> core(small);
  Player player(core, scenario, random, nullptr);
  player.play();
  const auto complaint = [&] { return difference(expectation_of(scenario, player, small), player.driver.seen); };

  REQUIRE(scenario.pitch == 4);
  CHECK(complaint().empty());
  scenario.pitch = 4.1;
  CHECK_THAT(complaint(), has("should be"));
}

TEST_CASE("A regression prints what it covered") {
  const Run result = run({"regress", "--scans", "202", "--config", "standard"});
  CHECK(result.status == 0);
  CHECK_THAT(result.out,
             has("EAN-8 reverse") && has("clean scans read rightly") && has("202 scans from seed 1: no mismatch"));
}

// Writes the reports of all shards, and returns the words that merge them.
Words run_shards(const Words& regression, int shards, const DecoderFactory& make = make_decoder) {
  Words merge{"regress", "--merge"};
  for (int shard = shards; shard > 0; --shard) {
    merge.push_back(fmt::format("{}.xml", shard));
    run(regression + Words{"--shard", fmt::format("{}/{}", shard, shards), "--junit", merge.back()}, "", make);
  }
  return merge;
}

TEST_CASE("Shards together equal one run, with any number of jobs") {
  const Workplace here;
  const bool fails = GENERATE(false, true);
  const DecoderFactory make = fails ? make_blind : make_decoder;
  const Words regression{"regress", "--seed", "3", "--case", "7", "--scans", fails ? "402" : "22"};
  const Run whole = run(regression + Words{"--junit", "whole.xml"}, "", make);
  REQUIRE(whole.status == (fails ? kExitNothingRead : kExitGood));
  CHECK((parse_junit(here.read("whole.xml")).failed_checks > RegressionReport::kMostListed) == fails);

  // With 7, a shard of the shorter run is empty.
  const Run merged = run(run_shards(regression + Words{"--jobs", "3"}, 7, make) + Words{"--junit", "merged.xml"});
  CHECK(merged.status == whole.status);
  CHECK(merged.out == whole.out);
  CHECK(here.read("merged.xml") == here.read("whole.xml"));
}

TEST_CASE("A report has the attributes that Jenkins requires, and the program's version") {
  const Workplace here;
  run({"regress", "--scans", "4", "--config", "small", "--junit", "report.xml"});
  const std::string version = run({"--version"}).out;
  const std::size_t number = version.find_first_of("0123456789");
  CHECK_THAT(here.read("report.xml"),
             has(R"(<testsuite name="eanupc.regress" tests="1" failures="0" errors="0">)") &&
                 has(R"(name="version" value=")" + version.substr(number, version.find('\n') - number) + '"'));
}

TEST_CASE("A merge fails if a shard is missing, repeated, damaged or of another run") {
  const Workplace here;
  run_shards({"regress", "--scans", "8", "--config", "small"}, 3);
  run({"regress", "--scans", "8", "--config", "small", "--shard", "3/3", "--seed", "2", "--junit", "other.xml"});
  const std::string good = here.read("3.xml");
  const auto changed = [&](const std::string& name, const std::string& from, const std::string& to) {
    return here.write(name, std::string(good).replace(good.find(from), from.size(), to));
  };
  const std::vector<std::pair<Words, std::string>> faults{
      {{}, "of 3 shards, these are missing: 3"},
      {{"3.xml", "2.xml"}, "2.xml and 2.xml are both shard 2"},
      {{"other.xml"}, "other.xml of \"eanupc regress --seed 2"},
      {{"absent.xml"}, "absent.xml: "},
      {{here.write("cut.xml", good.substr(0, good.size() / 2))}, "cut.xml: is not whole XML"},
      {{here.write("foreign.xml", "<testsuites/>")}, "is not a report of"},
      {{changed("later.xml", R"(format" value="1)", R"(format" value="2)")}, "from a later version"},
      {{changed("hidden.xml", R"(mismatches" value="0)", R"(mismatches" value="1)")}, "does not list the failures"},
      {{changed("short.xml", "coverage/configurations", "coverage/lost")}, "counts 0 scans, and its shard has 4"},
      {{"report.xml"}, "report.xml is an input"},
      {{changed("past.xml", R"(shard" value="3)", R"(shard" value="4)")}, "should be a number from 1 to 3"}};
  const std::string report = here.write("report.xml", "the last good one");
  for (const auto& [files, cause] : faults) {
    const Run result = run(Words{"regress", "--junit", report, "--merge", "1.xml", "2.xml"} + files);
    CHECK(result.status == kExitBadInput);
    CHECK_THAT(result.err, has(cause));
    CHECK(here.read("report.xml") == "the last good one");
  }
}

TEST_CASE("An empty name is refused, and is not taken for none") {
  const std::string option = GENERATE("--junit", "--replay");
  const Run result = run({"regress", option, ""});
  CHECK(result.status == kExitBadInput);
  CHECK_THAT(result.err, has(option + ": is empty"));
}

TEST_CASE("A failure shrinks to a small file, which fails on the faulty core and passes on the good one") {
  const Workplace here;
  const bool mismatch = GENERATE(true, false);
  const DecoderFactory make = mismatch ? make_faulty : make_blind;
  const Run first = run({"regress", "--seed", "9", "--config", "small", "--jobs", "2"}, "", make);
  REQUIRE(first.status == (mismatch ? kExitMismatch : kExitNothingRead));
  const std::size_t start = first.err.find("eanupc-case-");
  REQUIRE(start != std::string::npos);
  const std::string file = first.err.substr(start, first.err.find('\n', start) - start);

  const StoredCase stored = parse_stored_case(here.read(file));
  const auto ends_scan = [](const Decoder::Inputs& in) { return in.sample.valid && in.sample.end_of_scan; };
  CHECK(std::count_if(stored.clocks.begin(), stored.clocks.end(), ends_scan) <= 1);
  if (mismatch) CHECK(stored.clocks.size() < 600);  // an EAN-8 at the least pitch has 268 samples
  const Run again = run({"regress", "--replay", file}, "", make);
  CHECK(again.status == first.status);
  CHECK_THAT(again.err, has(mismatch ? "9 in the RTL and 0x" : "the reads of clean scans should be"));
  CHECK(run({"regress", "--replay", file}).status == kExitGood);
}

TEST_CASE("A case and a report in version 1 of their formats still open") {
  const std::string stored = EANUPC_SOURCE_DIR "/tb/tools/regress/stored/";
  const Workplace here;
  CHECK(run({"regress", "--replay", stored + "case-1.json"}).status == kExitGood);
  CHECK(run({"regress", "--replay", stored + "case-1.json"}, "", make_blind).status == kExitNothingRead);
  CHECK_THAT(run({"regress", "--merge", stored + "report-1.xml"}).out, has("4 scans from seed 1: no mismatch"));
}

TEST_CASE("A damaged case is refused with its cause") {
  const Workplace here;
  const std::string good = R"({"format": "eanupc-case", "version": 1, "config": "small", "state_seed": 1,
      "expected": {}, "clocks": [{"sample_i": 1, "repeat": 5}]})";
  CHECK_THAT(run({"regress", "--replay", here.write("good.json", "\xEF\xBB\xBF" + good)}).out, has("in 5 clocks"));
  const std::vector<std::array<std::string, 3>> faults{{"]}", "", "is not whole JSON"},
                                                       {"eanupc-case", "other", "is not a case"},
                                                       {"\"version\": 1", "\"version\": 2", "from a later version"},
                                                       {"small", "huge", "huge"},
                                                       {"{},", "{\"other\": []},", "no check named \"other\""},
                                                       {"sample_i", "sample_o", "is not an input"},
                                                       {"_i\": 1", "_i\": 2", "does not fit"},
                                                       {"5}", "-5}", "has no whole number"},
                                                       {"5}", "5000000000}", "passes the limit"}};
  for (const auto& [from, to, cause] : faults) {
    const std::string bad = std::string(good).replace(good.find(from), from.size(), to);
    const Run result = run({"regress", "--replay", here.write("bad.json", bad)});
    CHECK(result.status == kExitBadInput);
    CHECK_THAT(result.err, has("bad.json: ") && has(cause));
  }
}

}  // namespace
}  // namespace eanupc
