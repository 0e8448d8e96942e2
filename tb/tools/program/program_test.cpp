#include "support/program.h"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <sstream>

#include "capture/capture.h"
#include "eanupc/symbology/layout.h"
#include "program/progress.h"
#include "support/catch.h"
#include "support/scans.h"
#include "support/shell.h"

namespace eanupc {
namespace {

std::string generated(Words arguments) {
  arguments.insert(arguments.begin(), {"generate", "-o", "-"});
  const Run result = run(arguments);
  REQUIRE(result.status == 0);
  return result.out;
}

long lines_in(const std::string& text) { return std::count(text.begin(), text.end(), '\n'); }

TEST_CASE("What is generated is decoded by each engine in each configuration") {
  const ScratchFolder folder;
  const std::string file = folder.path(GENERATE("it's \"a\".png", "a.pgm", "a.csv"));
  REQUIRE(run({"generate", "123455+27", "--type", "upce", "--reverse", "--clutter", "2", "-o", file}).status == 0);
  const Run result = run({"decode", "--json", "--engine", GENERATE("model", "rtl", "both"), "--config",
                          GENERATE(from_range(config_names())), file});
  REQUIRE(result.status == 0);
  CHECK(result.err.empty());
  const auto object = nlohmann::json::parse(result.out);
  CHECK(object["file"] == file);
  CHECK(object["type"] == "UPC-E");
  CHECK(object["gtin"] == "0012345000058");
  CHECK(object["addon"] == "27");
  CHECK(object["message"] == "]E3001234500005827");
  CHECK(object["direction"] == "reverse");
}

TEST_CASE("The settings for integrators are options of decode") {
  const auto reads = [](Words options, const std::string& scans) {
    options.insert(options.begin(), {"decode", "--engine", "both", "-"});
    return lines_in(run(options, scans).out);
  };
  const std::string leading_1 = generated({"1123455", "--type", "upce"});
  CHECK(reads({}, leading_1) == 0);
  CHECK(reads({"--upce1"}, leading_1) == 1);
  const std::string crowded = generated({"4006381333931", "--quiet", "1.2", "--clutter", "3"});
  CHECK(reads({}, crowded) == 0);
  CHECK(reads({"--reduced-quiet"}, crowded) == 1);
  const std::string four = generated({"54490109", "--scans", "4"});
  CHECK(reads({"--security", "2"}, four) == 0);
  const std::string twice = four + generated({"4006381333931", "--scans", "4"}) + four;
  CHECK(reads({}, twice) == 2);
  CHECK(reads({"--same-symbol", "1000"}, twice) == 3);

  CHECK_THAT(run({"decode", "--strict", "--config", "tiny", "-"}).err, has("tiny leaves out the setting of --strict"));
  CHECK_THAT(run({"decode", "--inverse", "on", "--config", "tiny", "-"}).err, has("the setting of --inverse"));
  CHECK_THAT(run({"decode", "--reduced-quiet", "--config", "tiny", "-"}).err, has("the setting of --reduced-quiet"));
  CHECK_THAT(run({"vectors", "-o", "v", "--strict", "--config", "tiny", "--parameter", "WIDTH_BITS=12", "-"}).err,
             has("tiny leaves out the setting of --strict"));
  CHECK_THAT(run({"vectors", "-o", "v", "--sensor", "camera", "--config", "standard", "--parameter",
                  "MIN_SAMPLE_CLOCKS=4", "-"})
                 .err,
             has("MIN_SAMPLE_CLOCKS must be 1 after a camera"));
  CHECK_THAT(run({"decode", "--join-halves", "--config", "small", "-"}).err, has("small cannot join"));
  CHECK_THAT(run({"decode", "--strict", "--upce1", "-"}).err, has("--strict rules out"));
  CHECK_THAT(run({"decode", "--addon-mode", "require", "--addon-lengths", "none", "-"}).err, has("cannot be required"));
  CHECK_THAT(run({"decode", "--addon-prefixes", "978", "-"}).err, has("needs --addon-mode"));
  CHECK_THAT(run({"decode", "--confirm-margin", "9", "--config", "small", "-"}).err, has("measures no margin"));
  CHECK_THAT(run({"decode", "--addon-mode", "ignore", EANUPC_SOURCE_DIR "/examples/book.png"}).out,
             has("9780201379624  ]E0"));
}

TEST_CASE("The help of decode has its options in groups, with the usual ones first") {
  const std::string help = run({"decode", "--help"}).out;
  std::size_t at = 0;
  for (const char* next :
       {"--config", "--json", "\nTo see why", "--plot", "\nWhich symbols", "--types", "\nWhen to report", "--confirm",
        "\nAdd-ons", "\nThe message", "\nA capture's signal", "--channel", "\nA text file"}) {
    at = help.find(next, at);
    REQUIRE(at != std::string::npos);
  }
}

TEST_CASE("A single read that is too weak to report is named as the cause") {
  Widths widths = widths_of(symbol(kBook));
  const int first = Layout(SymbolType::kEan13).character_at(8);
  widths.at(first) += 0.47;
  widths.at(first + 3) -= 0.47;
  CHECK_THAT(run({"decode", "--config", "standard", "-"}, encode_capture({scan_of(widths, 16)}, "-")).err,
             has("1 read, whose margin of") && has("too little to trust alone"));
}

TEST_CASE("The sweep writes a plot for each impairment and prints its counts") {
  const ScratchFolder folder;
  const Run result = run({"sweep", "--symbols", "4", "-o", folder.path("plots")});
  REQUIRE(result.status == 0);
  CHECK_THAT(result.out, has("blur\t0.2\t32\t32\t0\t4\t4\t0\n"));
  CHECK_THAT(result.out, has("blur\t1.1\t32\t0\t0\t4\t0\t0\n"));
  for (const char* name : {"blur", "noise", "ink", "pitch"})
    CHECK_THAT(folder.read("plots/" + std::string(name) + ".svg"), has("</svg>"));
  CHECK(run({"sweep", "-o", folder.path("plots/blur.svg")}).status == kExitBadInput);
}

TEST_CASE("The count of misreads finds them once the voter is opened") {
  const Run open = run({"misreads", "--count", "3000", "--confirm", "1", "--confirm-margin", "0"});
  CHECK_THAT(open.out, has("wrong: "));
  CHECK_THAT(open.out, has("95 % confidence"));
  CHECK_THAT(run({"misreads", "--halves", "--count", "10"}).out, has("one symbol\t10\t10\t0\n"));
}

TEST_CASE("The count of misreads keeps to the range of digitised samples, unless it is told not to") {
  const Words small{"misreads", "--config", "small", "--count", "1"};
  CHECK(run(small).out == run(small + Words{"--conditions", "laser"}).out);
  CHECK(run(small).out != run(small + Words{"--conditions", "fine"}).out);
  CHECK_THAT(run(small).out, has("with add-on), 0 wrong"));
  CHECK_THAT(run(small + Words{"--conditions", "fine", "--sensor", "line", "--halves"}).err,
             has("--conditions is for"));
}

TEST_CASE("One pass is reported on its one read and a record of many is voted on") {
  const std::string pass = generated({"54490109", "--scans", "1"});
  const auto one = nlohmann::json::parse(run({"decode", "--json", "-"}, pass).out);
  CHECK(one["reads"] == 1);
  CHECK(one["scan"] == 0);
  CHECK(one["addon"].is_null());

  CHECK(run({"decode", "--confirm", "3", "-"}, pass).status == kExitNothingRead);
  CHECK(run({"decode", "--timeout", "20", "-"}, pass + pass).status == kExitNothingRead);

  const std::string stray = generated({"1234567", "--scans", "1"});
  CHECK(run({"decode", "-"}, pass + stray + pass + pass).out == "-: EAN-8 54490109  ]E454490109  forward, 3 reads\n");
}

TEST_CASE("A read says whether its add-on is doubtful") {
  const bool poor = GENERATE(false, true);
  Widths widths = widths_of(symbol("9780201379624+86"));
  const int moved = Layout(SymbolType::kEan13).character_at(2);
  widths[moved + 1] += poor ? 0.35 : 0;
  widths[moved + 3] -= poor ? 0.35 : 0;
  widths.back() = 6;
  widths.insert(widths.end(), {2, 12});
  const std::string scan = encode_capture({scan_of(widths)}, "-");
  CHECK(nlohmann::json::parse(run({"decode", "--per-scan", "--json", "-"}, scan).out)["addon_doubtful"] == poor);
  CHECK_THAT(run({"decode", "--per-scan", "-"}, scan).out, has(poor ? "scan 0, doubtful add-on\n" : "scan 0\n"));
}

TEST_CASE("The options of decode reach the core") {
  const std::string scans = generated({"9780201379624+27", "--scans", "5", "--quiet", "6"});
  const auto out_with = [&](Words options) {
    options.insert(options.begin(), "decode");
    options.emplace_back("-");
    return run(options, scans).out;
  };
  CHECK(lines_in(out_with({"--per-scan"})) == 5);
  CHECK_THAT(out_with({"--per-scan"}), has("scan 4\n"));
  CHECK_THAT(out_with({"--separate-addon"}), has("]E09780201379624 ]E127"));
  CHECK_THAT(out_with({"--addon-lengths", "5"}), has("]E09780201379624  forward, 5 reads"));
  CHECK_THAT(out_with({"--addon-lengths", "5", "--addon-wait", "3"}), has("4 reads"));
  CHECK_THAT(out_with({"--types", "ean8,ean13", "--confirm", "5"}), has("5 reads"));
  CHECK(out_with({"--types", "upca"}).empty());
  CHECK_THAT(out_with({"--no-identifier", "--no-check-digit", "--line-ending", "crlf"}),
             has("  97802013796227\\r\\n  "));
  CHECK(out_with({"--addon-mode", "require", "--confirm-addon", "6"}).empty());
  CHECK_THAT(out_with({"--addon-mode", "require-by-prefix", "--addon-prefixes", "977", "--confirm-addon", "6"}),
             has("]E09780201379624 "));
  CHECK(out_with({"--inverse", "on"}).empty());
  CHECK(run({"decode", "--inverse", "both", "-"}, generated({"54490109", "--inverse"})).status == kExitGood);
  CHECK(out_with({"--strict"}).empty());
  CHECK(lines_in(out_with({"--confirm", "1", "--timeout", "50"})) == 5);
}

TEST_CASE("A turned symbol is read when enough angles are swept") {
  // Bars 40 pixels high, turned by 60 degrees.
  const Scan profile = scan_of({symbol("54490109")});
  Scans image(400, Scan(400, profile.front()));
  for (int y = 0; y < 400; ++y) {
    for (int x = 0; x < 400; ++x) {
      const auto along = static_cast<std::size_t>(std::lround(0.5 * (x - 200) + 0.866 * (y - 200) + 166));
      if (along < profile.size() && std::abs(0.5 * (y - 200) - 0.866 * (x - 200)) < 20) image[y][x] = profile[along];
    }
  }
  const std::string file = encode_capture(image, "a.pgm");
  CHECK(run({"decode", "--sensor", "line", "-"}, file).status == kExitNothingRead);
  CHECK(run({"decode", "--angles", "2", "-"}, file).status == kExitNothingRead);
  CHECK_THAT(run({"decode", "--angles", "3", "-"}, file).out, has("EAN-8 54490109"));
  CHECK_THAT(run({"decode", "--angles", "3", "-"}, "1\n2\n").err, has("is not an image"));
}

TEST_CASE("When nothing is read the message says why") {
  const auto why = [](const std::string& input, const std::string& option = "--json") {
    const Run result = run({"decode", option, "-"}, input);
    CHECK(result.status == kExitNothingRead);
    CHECK(result.out.empty());
    return result.err;
  };
  CHECK(why("5\n5\n5\n") == "eanupc: -: nothing read: the signal has no edges\n");
  CHECK_THAT(why(generated({"54490109", "--blur", "1.2"})), has("no run of them has the shape"));
  CHECK_THAT(why(generated({"54490109", "--quiet", "6"}), "--strict"), has("quiet zone (12)"));
  CHECK_THAT(why(generated({"54490109", "--scans", "2"})), has("2 reads, but no number had the 3"));
}

TEST_CASE("A bad file gets one line and the other files are still decoded") {
  const ScratchFolder folder;
  const std::string good = folder.write("good.txt", generated({"54490109"}));
  const Run result = run({"decode", folder.write("empty", ""), folder.path("missing"), good, folder.path("")});
  CHECK(result.status == kExitBadInput);
  CHECK_THAT(result.out, has("54490109"));
  CHECK(lines_in(result.err) == 3);
  CHECK_THAT(result.err, has("empty: is empty") && has("missing: cannot be opened") && has("is a folder"));
}

TEST_CASE("Bad usage gives status 2 and leaves the output file alone") {
  const ScratchFolder folder;
  const std::string file = folder.write("a.png", "old");
  const std::vector<std::pair<Words, std::string>> cases{
      {Words{}, "Usage"},
      {Words{"decode"}, "FILE"},
      {{"decode", "--config", "huge", file}, "huge not in"},
      {{"regress", "--scans", "-5"}, "not a whole number"},
      {{"generate", "4006381333932", "-o", file}, "4006381333932: the check digit should be 1"},
      {{"generate", "54490109", "--pitch", "nan", "-o", file}, "not a number from 1 to 4000"},
      {{"generate", "54490109", "--pitch", "4000", "--scans", "60000", "-o", file}, "million samples"},
      {{"generate", "54490109", "-o", file + ".bmp"}, "must end in"},
  };
  for (const auto& [arguments, message] : cases) {
    const Run result = run(arguments);
    CHECK(result.status == kExitBadInput);
    CHECK_THAT(result.err, has(message));
    CHECK(folder.read("a.png") == "old");
  }
}

TEST_CASE("Each command has help with examples") {
  const Run result = run(
      GENERATE(Words{"--help"}, Words{"decode", "--help"}, Words{"generate", "--help"}, Words{"regress", "--help"}));
  CHECK(result.status == 0);
  CHECK_THAT(result.out, has("Examples:\n  eanupc "));
  CHECK_THAT(run({"--version"}).out, has("eanupc 0."));
}

TEST_CASE("Progress shows on a terminal only") {
  const bool terminal = GENERATE(false, true);
  std::stringstream stream;
  const Console console{stream, stream, stream, terminal};
  Progress(console, std::chrono::milliseconds(0)).show("scans", 1, 4);
  CHECK(stream.str() == (terminal ? "\rscans: 25 %\x1B[K\r\x1B[K" : ""));
}

}  // namespace
}  // namespace eanupc
