#include <map>
#include <set>

#include "dump/vcd_reader.h"
#include "eanupc/ports.h"
#include "harness/lockstep.h"
#include "harness/ports.h"
#include "support/catch.h"
#include "support/scans.h"
#include "support/workplace.h"
#include "verilated_configurations.h"

namespace eanupc {
namespace {

// A trace as GTKWave's own tools read it.
class Waves {
 public:
  explicit Waves(const std::string& file) {
    const std::string to_fst = file.find(".vcd") == std::string::npos ? "cp " : "vcd2fst ";
    const ShellResult converted = shell(to_fst + file + " copy.fst >/dev/null && fst2vcd copy.fst");
    REQUIRE(converted.status == 0);
    text = converted.output;
    std::istringstream stream(text);
    VcdReader reader(stream);
    for (const DumpSignal& signal : reader.signals())
      names.insert(signal.path() + (signal.bits == 1 ? "" : '[' + std::to_string(signal.bits - 1) + ":0]"));
    while (reader.step()) {
      for (const DumpSignal& signal : reader.signals()) {
        auto& changes = changes_[signal.path()];
        const Logic value = reader.value(signal);
        if (value.unknown == 0 && (changes.empty() || changes.rbegin()->second != value.ones))
          changes[reader.time()] = value.ones;
      }
      end = reader.time();
    }
  }

  [[nodiscard]] std::uint64_t at(const std::string& path, std::uint64_t time) const {
    const auto& changes = changes_.at(path);
    if (changes.empty() || time < changes.begin()->first) throw std::out_of_range(path + " is not known yet");
    return std::prev(changes.upper_bound(time))->second;
  }

  [[nodiscard]] bool says(const std::string& words) const {
    std::string bits;
    for (const char c : words) bits += fmt::format("{:08b}", c);
    return text.find(bits) != std::string::npos;
  }

  std::string text;
  std::set<std::string> names;
  std::uint64_t end = 0;

 private:
  std::map<std::string, std::map<std::uint64_t, std::uint64_t>> changes_;
};

// All the lines that are not options, flags or labels.
std::set<std::string> signals_in(const std::string& view) {
  std::set<std::string> names;
  std::istringstream lines(view);
  for (std::string line; std::getline(lines, line);) {
    if (line.find_first_of("[*@-") != 0) names.insert(line[0] == '+' ? line.substr(line.find("} ") + 2) : line);
  }
  return names;
}

// Its count of drops is one too high for three clocks.
class SlippingModel : public Decoder {
 public:
  SlippingModel(const Parameters& parameters, std::uint64_t slip) : Decoder(parameters), slip_(slip) {}
  void tick(const Inputs& in) {
    Decoder::tick(in);
    ++cycle_;
  }
  [[nodiscard]] const Outputs& out() const {
    out_ = Decoder::out();
    if (cycle_ >= slip_ && cycle_ < slip_ + 3) ++out_.dropped_count;
    return out_;
  }

 private:
  std::uint64_t slip_;
  std::uint64_t cycle_ = 0;
  mutable Outputs out_;
};

DecoderFactory slipping_on(std::uint64_t cycle) {
  return [cycle](EngineKind, const Configuration& config, std::uint64_t seed) -> std::unique_ptr<Engine<Decoder>> {
    const SlippingModel model(config.parameters, cycle);
#define EANUPC_TRY(text, Top) \
  if (config.name == (text))  \
    return std::make_unique<EngineOf<Decoder, Lockstep<Top, DecoderPorts, SlippingModel>>>(model, seed);
    EANUPC_VERILATED_CONFIGURATIONS(EANUPC_TRY)
#undef EANUPC_TRY
    return nullptr;
  };
}

void check_marked(const Workplace& here, const std::string& trace, const std::string& view, std::uint64_t cycle) {
  const Waves waves(trace);
  const std::uint64_t edge = 10 * cycle + 5;
  for (std::uint64_t time = cycle == 0 ? edge : edge - 10; time < edge + 50; time += 10) {
    const std::uint64_t slip = time >= edge && time < edge + 30 ? 1 : 0;
    CHECK(waves.at("model.dropped_count_o", time) == waves.at("eanupc_decoder.dropped_count_o", time) + slip);
    CHECK(waves.at("names.mismatch", time) == slip);
    if (cycle == 0) break;
  }
  CHECK(waves.end <= edge + 2005);
  CHECK(signals_in(here.read(view)) == waves.names);
  CHECK_THAT(here.read(view), has(fmt::format(" {}\n[signals_width]", edge)));
  CHECK(here.read(view).find("model.dropped_count_o") < here.read(view).find("-Samples"));
}

TEST_CASE("A trace has every port at its time, and its view has just the signals of the trace") {
  const Workplace here;
  Workplace::save("can.png", scans_of(symbol("54490109"), {}, 3));
  const std::string format = GENERATE("fst", "vcd");
  for (const Configuration& config : configurations()) {
    CAPTURE(config.name);
    const std::string name(config.name);
    REQUIRE(Workplace::run({"decode", "--engine", "rtl", "--config", name, "--" + format, "a." + format, "can.png"})
                .status == 0);
    const Waves waves("a." + format);
    CHECK(signals_in(here.read("a.gtkw")) == waves.names);
    for (const char* words : {"searching", "checking EAN-8", "EAN-8 54490109", "bar 4.0"}) CHECK(waves.says(words));

    // What stands before each rising edge must give what stands after it.
    Decoder model(config.parameters);
    const auto inputs = input_ports(config.parameters);
    const auto outputs = output_ports(config.parameters);
    const auto at = [&](std::string_view port, std::uint64_t time) {
      return waves.at("eanupc_decoder." + std::string(port), time);
    };
    int wrong = 0;
    int results = 0;
    for (std::uint64_t edge = 5; edge < waves.end; edge += 10) {
      Decoder::Inputs in;
      for (const InputPort& port : inputs) port.set(in, at(port.name, edge - 1));
      model.tick(in);
      wrong += at("clk_i", edge - 1) != 0 || at("clk_i", edge) != 1 || in.reset != (edge == 5) ? 1 : 0;
      for (const OutputPort& port : outputs) wrong += at(port.name, edge) != port.get(model.out()) ? 1 : 0;
      results += at("result_gtin_o", edge) == 0x54490109 ? 1 : 0;
    }
    CHECK(wrong == 0);
    CHECK(results == 1);
    CHECK(Workplace::run({"compare", "--config", name, "a." + format}).status == kExitGood);
  }
}

TEST_CASE("A mismatch leaves a trace with the model's values and a marker") {
  const Workplace here;
  Workplace::save("can.png", scans_of(symbol("54490109"), {}, 3));
  const std::uint64_t cycle = GENERATE(0, 300);
  for (const Configuration& config : configurations()) {
    for (std::vector<std::string> words :
         {std::vector<std::string>{"decode", "--engine", "both", "can.png"}, {"regress"}}) {
      words.insert(words.end(), {"--config", std::string(config.name)});
      std::filesystem::remove("eanupc-mismatch.fst");
      const ShellResult result = Workplace::run(words, slipping_on(cycle));
      CHECK(result.status == kExitMismatch);
      CHECK_THAT(result.output,
                 has("to see it: gtkwave eanupc-mismatch.fst eanupc-mismatch.gtkw\n") && has("to reproduce it"));
      check_marked(here, "eanupc-mismatch.fst", "eanupc-mismatch.gtkw", cycle);
    }
  }
}

TEST_CASE("A mismatch goes into the trace that was asked for, and is reported even if it leaves none") {
  const Workplace here;
  Workplace::save("can.png", scans_of(symbol("54490109"), {}, 3));
  CHECK(Workplace::run({"decode", "--engine", "both", "--vcd", "a.vcd", "can.png"}, slipping_on(500)).status ==
        kExitMismatch);
  check_marked(here, "a.vcd", "a.gtkw", 500);
  CHECK_FALSE(std::filesystem::exists("eanupc-mismatch.fst"));

  std::filesystem::create_directory("eanupc-mismatch.fst");
  const ShellResult result = Workplace::run({"decode", "--engine", "both", "can.png"}, slipping_on(500));
  CHECK(result.status == kExitMismatch);
  CHECK_THAT(result.output, has("mismatch on cycle 500") && has("eanupc-mismatch.fst cannot be written"));
}

TEST_CASE("A late mismatch leaves only the cycles before it") {
  const Workplace here;
  Workplace::save("long.png", Scans(130, Scan(1000, 0)));
  CHECK(Workplace::run({"decode", "--engine", "both", "long.png"}, slipping_on(120'000)).status == kExitMismatch);
  CHECK(shell("fst2vcd eanupc-mismatch.fst | grep '^#' | sed -n '1p;$p'").output == "#200000\n#1202010\n");
}

TEST_CASE("A view that the user saved is kept, and so is a trace whose file cannot be decoded") {
  const Workplace here;
  Workplace::save("can.png", scans_of(symbol("54490109"), {}, 3));
  CHECK_THAT(Workplace::run({"decode", "--fst", "a.fst", "can.png"}).output, has("gtkwave a.fst a.gtkw\n"));
  static_cast<void>(here.write("a.gtkw", "[*]\n[*] GTKWave Analyzer\n"));
  CHECK_THAT(Workplace::run({"decode", "--fst", "a.fst", "can.png"}).output, has("the view that you saved"));
  CHECK(here.read("a.gtkw") == "[*]\n[*] GTKWave Analyzer\n");

  const std::string trace = here.read("a.fst");
  CHECK(Workplace::run({"decode", "--fst", "a.fst", here.write("empty.txt", "")}).status == kExitBadInput);
  CHECK(here.read("a.fst") == trace);
  CHECK(shell("ls -A").output == "a.fst\na.gtkw\ncan.png\nempty.txt\n");
}

}  // namespace
}  // namespace eanupc
