// A libFuzzer target for each parser. EANUPC_FUZZ_TARGET chooses one, and seeds/ has a folder for each.
// A parser may refuse its input with its own kind of error. Anything else is a fault.
#include <unistd.h>
#include <zip.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <map>
#include <sstream>

#include "board_line.h"
#include "capi/named_parameters.h"
#include "capture/hints.h"
#include "capture/input_file.h"
#include "capture/upright.h"
#include "decoders/truth.h"
#include "dump/fst_reader.h"
#include "golden/compare_trace.h"
#include "golden/vector_refresh.h"
#include "regress/stored_case.h"
#include "replay/session.h"

namespace eanupc {
namespace {

void read_as_capture(const std::string& bytes, InputOptions options) {
  std::istringstream stream(bytes);
  options.most_resampled = 1'000'000;
  const Capture capture = read_capture(stream, options);
  // A few changes of a VCD can stand for millions of samples.
  if (capture.sample_count() >= 100'000) return;
  static_cast<void>(capture.scans());
  static_cast<void>(hints_for(capture));
  if (capture.findings().image) upright_picture(capture);
}

void fuzz_y4m(const std::string& bytes) {
  std::istringstream stream(bytes);
  InputFile file("-", stream);
  if (!file.is_video()) return;
  Y4mReader video = file.video({});
  for (GreyImage frame; video.read(frame);) {
    if (frame.pixels.size() != static_cast<std::size_t>(video.width()) * video.height()) std::abort();
  }
}

void fuzz_capture(const std::string& bytes) { read_as_capture(bytes, {}); }

// The first byte chooses the format.
void fuzz_raw(const std::string& bytes) {
  if (bytes.empty()) return;
  InputOptions options;
  options.raw = RawFormat{1 + (bytes[0] & 1), (bytes[0] & 2) != 0, (bytes[0] & 4) != 0};
  read_as_capture(bytes.substr(1), options);
}

// The first four bytes choose what the command line would override.
void fuzz_options(const std::string& bytes) {
  if (bytes.size() < 4) return;
  std::uint32_t draws = 0;
  std::memcpy(&draws, bytes.data(), sizeof draws);
  const auto choose = [&](auto& option, std::initializer_list<std::decay_t<decltype(option)>> choices) {
    const std::size_t chosen = draws % (choices.size() + 1);
    draws /= choices.size() + 1;
    if (chosen > 0) option = choices.begin()[chosen - 1];
  };
  InputOptions options;
  choose(options.skip_lines, {1, 3});
  choose(options.layout, {TableLayout::kColumns, TableLayout::kList, TableLayout::kScans});
  choose(options.separator, {',', ';', ' ', kNoSeparator});
  choose(options.decimal_mark, {'.', ','});
  choose(options.radix, {2, 10, 16});
  for (std::string* name : {&options.channel, &options.time_column, &options.valid}) choose(*name, {"1", "2", "none"});
  choose(options.is_signed, {false, true});
  choose(options.time_step, {1e-6, 1.0});
  choose(options.polarity, {SignalPolarity::kHighDark, SignalPolarity::kBoth});
  choose(options.range, {ValueRange{0, 1}});
  choose(options.average, {1, 7});
  read_as_capture(bytes.substr(4), options);
}

// No change would get past an archive's check sums, so it is made here: the metadata, a tilde, and the samples.
void fuzz_sigrok(const std::string& bytes) {
  static const std::string path = "session-" + std::to_string(getpid()) + ".sr";
  const std::size_t split = std::min(bytes.find('~'), bytes.size());
  const std::string_view all = bytes;
  zip_t* archive = zip_open(path.c_str(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
  for (const std::string_view name : {"metadata", "logic-1-1", "analog-1-3-1"}) {
    const std::string_view part =
        name == "metadata" ? all.substr(0, split) : all.substr(std::min(split + 1, all.size()));
    const zip_int64_t index =
        zip_file_add(archive, std::string(name).c_str(), zip_source_buffer(archive, part.data(), part.size(), 0), 0);
    zip_set_file_compression(archive, index, ZIP_CM_STORE, 0);
  }
  if (zip_close(archive) != 0) std::abort();
  fuzz_capture(read_file(path));
}

void fuzz_trace(const std::string& bytes) {
  std::istringstream stream(bytes);
  TraceOptions options;
  const std::size_t draws = bytes.size();
  options.core = configurations().at(draws / 4 % configurations().size());
  options.assume_reset = draws % 2 == 1;
  options.new_inputs_on_edge = draws / 2 % 2 == 1;
  compare_trace(stream, options);
}

// What it writes must be vectors too, in which nothing is left to change.
void fuzz_vectors(const std::string& bytes) {
  std::istringstream old_vectors(bytes);
  std::stringstream vectors;
  std::ostringstream unused;
  refresh_vectors(old_vectors, vectors, unused);
  try {
    const ResultChanges again = refresh_vectors(vectors, unused, unused).results;
    if (again.moved != 0 || !again.gone.empty() || !again.added.empty()) std::abort();
  } catch (const FileError&) {
    std::abort();
  }
}

void fuzz_fst(const std::string& bytes) {
  static const std::string path = "trace-" + std::to_string(getpid()) + ".fst";
  std::ofstream(path, std::ios::binary) << bytes;
  FstReader reader(path);
  while (reader.step()) {
  }
  for (const DumpSignal& signal : reader.signals()) static_cast<void>(signal.value(reader.values()));
}

void fuzz_number(const std::string& bytes) {
  for (const std::optional<SymbolType> type : {std::optional<SymbolType>(), std::optional(SymbolType::kUpcE)}) {
    try {
      if (!has_right_check_digit(parse_symbol(bytes, type).gtin)) std::abort();
    } catch (const std::invalid_argument&) {
    }
  }
}

void fuzz_parameters(const std::string& bytes) try {
  const Decoder core(capi::overridden(configuration("standard").parameters, bytes));
} catch (const std::invalid_argument&) {
}

void fuzz_junit(const std::string& bytes) { to_junit(merge_shards({{"fuzzed", parse_junit(bytes)}})); }

void fuzz_board(const std::string& bytes) try {
  SerialPort port("board", 115'200, 1);
  board_line = bytes;
  Session(port).run({&kAskStatus, 1}, [](std::size_t) {});
} catch (const PortError&) {
}

using Target = void (*)(const std::string&);

Target chosen_target() {
  // The format of a capture or a trace is told from its content, so there the seeds make the difference.
  const std::map<std::string, Target> targets{{"table", fuzz_capture},
                                              {"pgm", fuzz_capture},
                                              {"media", fuzz_capture},
                                              {"picture", fuzz_capture},
                                              {"options", fuzz_options},
                                              {"parameters", fuzz_parameters},
                                              {"vcd", fuzz_capture},
                                              {"raw", fuzz_raw},
                                              {"y4m", fuzz_y4m},
                                              {"sigrok", fuzz_sigrok},
                                              {"trace", fuzz_trace},
                                              {"ila", fuzz_trace},
                                              {"fst", fuzz_fst},
                                              {"vectors", fuzz_vectors},
                                              {"number", fuzz_number},
                                              {"junit", fuzz_junit},
                                              {"board", fuzz_board},
                                              {"case", [](const std::string& bytes) { parse_stored_case(bytes); }},
                                              {"truth", [](const std::string& bytes) { parse_truth(bytes); }}};
  const char* name = std::getenv("EANUPC_FUZZ_TARGET");
  if (const auto found = targets.find(name == nullptr ? "" : name); found != targets.end()) return found->second;
  std::fputs("EANUPC_FUZZ_TARGET must name a folder of tb/fuzz/seeds\n", stderr);
  std::_Exit(2);
}

}  // namespace
}  // namespace eanupc

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const eanupc::Target target = eanupc::chosen_target();
  try {
    target(std::string(data, data + size));
  } catch (const eanupc::FileError&) {
  }
  return 0;
}
