#include "common/lines.h"
#include "saving.h"

namespace eanupc {
namespace {

using namespace std::string_literals;

// The table must give the very counts that a plain list of them does.
void expect_counts(const std::string& file) {
  INFO(file.substr(0, 300));
  const Scan scan = sweep();
  std::vector<double> counts;
  for (const int sample : scan) counts.push_back(sample >> 4);
  const bool same = values_of(file) == counts;
  CHECK(same);
  expect_read(file);
}

void expect_step(const std::string& file) {
  expect_counts(file);
  CHECK(std::abs(capture_of(file).findings().time_step.value_or(0) - 2e-6) < 2e-8);
}

std::string utf16(const std::string& latin1, bool big_endian) {
  std::string bytes;
  for (const char c : latin1) bytes += big_endian ? std::string{0, c} : std::string{c, 0};
  return bytes;
}

std::string wrapped(const std::string& pattern, int per_line) {
  return rows([&](const Reading& r) {
    return fmt::format(fmt::runtime(pattern), r.counts) + ((r.index + 1) % per_line == 0 ? "\n" : "");
  });
}

TEST_CASE("A value's label is its column's name, and a constant or a counter is never the signal") {
  expect_counts("Booting, build: 7\n" + rows("Sensor:{c},Threshold:512\n"));
  expect_counts(rows("Threshold: 512 Sensor value: {c} n: {i}\n"));
  expect_counts(rows("n={i}\tadc=0x{c:03X}\tstate=IDLE\n"));
  expect_counts(rows("limit:512,adc:{c},checked\n"));
  for (const std::string prefix : {"INFO: ", "I ({i}) ADC: ", "[00:00:00.001,000] <inf> adc: ", "[    0.{i:06}] "})
    expect_counts(rows(prefix + "raw={c} limit=512\n"));
  expect_counts(rows("Sensor:{c},Sensor:512\n"));
  expect_counts(
      rows([](const Reading& r) { return fmt::format("adc:{}{}\n", r.counts, r.index % 3 == 0 ? "" : ",limit:512"); }));
  expect_counts(rows(">adc:{c}\n>limit:512\n"));
  expect_counts(rows("12:00:01.250 -> adc={c};limit=512\n"));
  expect_step(rows("{{\"t\": {t:g}, \"adc\": {c}}}\n"));
  expect_read(rows("a:{c},b:{v:.2f}\n"), {"--channel", "b"});
  expect_counts("WIDTH=12;\nADDRESS_RADIX=UNS;\nDATA_RADIX=HEX;\nCONTENT BEGIN\n" + rows("\t{i} : {c:03X};\n") +
                "END;\n");
  expect_counts("DATA_RADIX=BIN;\nCONTENT\nBEGIN\n" + rows("{i:03X}:{c:012b};\n") + "END;\n");

  const std::string no_bars =
      rows([](const Reading& r) { return fmt::format("{},{}\n", r.index / 300 % 2, r.index % 16); });
  CHECK_THAT(run({"decode", "--verbose", "-"}, "level,count\n" + no_bars).err, has("channel: \"level\""));
}

TEST_CASE("A list may be as a program prints it") {
  const auto listed = [](const std::string& start, std::string cells, const std::string& end) {
    return start + cells.erase(cells.find_last_not_of(",; .\n") + 1) + end + '\n';
  };
  expect_counts(listed("const uint16_t scan[700] = {", rows("{c}, "), "};"));
  expect_counts(listed("int scan[] = {\n", wrapped("0x{:03x}, ", 12), "\n};"));
  expect_counts(listed("x = [", rows("{c} "), "];"));
  expect_counts(listed("x = [", rows("{c};"), "]';"));
  expect_counts(listed("x = [", replaced(wrapped("{} ", 12), "\n", "...\n"), "];"));
  expect_counts(listed("array([", wrapped("{:5},", 11), "], shape=(700,), dtype=uint16)"));
  expect_counts(listed("{\"samples\": [", rows("{c},"), "], \"gain\": 2}"));
  expect_counts(listed("float scan[] = {", rows("{c}.0f, "), "};"));
  expect_counts(listed("unsigned scan[] = {", rows("{c}u, "), "};"));
  expect_counts(listed("[", rows("np.int64({c}), "), "]"));
  expect_counts(listed("memory_initialization_radix = 2;\nmemory_initialization_vector =\n", rows("{c:b},\n"), ";"));
  expect_counts(",0\n" + rows("{i},{c}\n"));
  expect_counts(listed("memory_initialization_radix=10;\nmemory_initialization_vector=\n", rows("{c},\n"), ";"));
  expect_counts(listed("memory_initialization_radix=16;\nmemory_initialization_vector=\n", rows("{c:x},\n"), ";"));
  expect_step(rows("({t:g}, {c})\n"));
  CHECK_THAT(refusal("array([3661, 3622, 3616, ..., 3708, 3695, 3741])\n"), has("numbers that were left out"));
}

TEST_CASE("A memory's words are read in their stated radix, and a range of addresses repeats them") {
  const std::string start = "DEPTH = 8;\nADDRESS_RADIX = BIN;\nDATA_RADIX = OCT;\nCONTENT BEGIN\n0 : 10 11;\n";
  InputOptions unsigned_words;
  unsigned_words.is_signed = false;
  CHECK(values_of(start + "[10..100] : 7;\n101:1;\nEND;\n", unsigned_words) == std::vector<double>{8, 9, 7, 7, 7, 1});
  CHECK_THAT(refusal(start + "11 : 7;\n"), has("the address is @3, but the words before it lead to @2"));
  CHECK_THAT(refusal(start + "[10..1" + std::string(40, '0') + "] : 7;\n"), has("more than the limit"));
}

TEST_CASE("Each record in a file is a scan") {
  const std::string even = rows("{t:g},{c}\n");
  const std::string edges = changes([](const Reading& r) { return fmt::format("{:g},{}\n", r.time, r.bit); });
  const std::string record = GENERATE_REF(even, edges);
  const std::string title = GENERATE("", "Step Information: Rf=100K  (Run: 2/3)\n", "\nTime,Ampl\n");
  const std::string file = "Time,Ampl\n" + record + title + record + title + record;
  const Scans one = capture_of("Time,Ampl\n" + record).scans();
  CHECK(capture_of(file).scans() == Scans(3, one.at(0)));
  CHECK_THAT(expect_read(file), has("records: 3"));
  if (record == even) CHECK(capture_of(file).findings().time_step.value_or(0) == Approx(2e-6));

  expect_read("time\tV(out)\nStep Information: Rf=100K\n" + rows("{t:e}\t{v:e}\n"), {"--channel", "V(out)"});

  const std::string gated = rows("{t:g},{c},1\n{t:g},0,0\n");
  CHECK(capture_of("Time,data,valid\n" + gated + gated).scan_length(0) == sweep().size());
  // A counter that wraps parts nothing.
  const auto wrapping = [](const Reading& r) { return fmt::format("{}\t{}\n", 4 * r.index % 1024, r.counts); };
  expect_counts(rows(wrapping));
}

TEST_CASE("A bus beside its own bits is one channel") {
  const std::string file =
      "time unit: ns, top|adc[11..0], top|adc[11], top|adc[10], \n" + rows([](const Reading& r) {
        return fmt::format("{}, {:03X}, {}, {}, \n", 2000 * r.index, r.counts, r.bit, r.counts >> 10 & 1);
      });
  expect_step(file);
  expect_counts("adc[11..0],adc[11]\n" + rows("{c:03X}h,{b}\n"));
  expect_step(std::string(file).insert(file.find('\n') + 1, "n/a, XXX, X, X, \n"));
  CHECK_THAT(expect_read(file, {"--channel", "adc"}), has("channel: \"top|adc[11..0]\""));
  CHECK_THAT(expect_read(file, {"--channel", "adc[11]"}), has("channel: \"top|adc[11]\""));
}

TEST_CASE("A line of settings is not taken for headings") {
  expect_step("#timebase=40000000(ps),#voltbase=1000000(uV)\n\n" + rows("{t:.5E},{c}\n"));
}

TEST_CASE("A table may have a preamble and a footer") {
  expect_step("Model,X100\nPoints,700\nGain,10\n\n,\nLabel,\nTIME,CH1\n" + rows("{t:.4e},{c}\n"));
  expect_step("Maker,1,Wave\nSegments,1,Size,700\n#1,01-Jan-2020 10:00:00,0\nTime,Ampl\n" + rows("{t:g},{c}\n"));
  expect_step("# Sample rate: 500 kHz\n# Samples: 700\n" + rows("{c}\n") + "End of record\n");
  expect_step("% from a script\nTime (s)   Out (V)\n" + rows("  {t:12.6f} {c:8}\n"));
  expect_counts("Channels\t1\nSamples\t700\nX_Value\tVoltage\n" + rows("\t{c}\n"));
  expect_counts("\"Name\",\"CH1\"\n\"Points\",700\n\"Date\",\"2020/01/01\"\n\n" + rows(",{c}\n"));
  expect_counts("Name,CH1\nPoints,700\nOffset,5\n" + rows(",{c}\n"));
  expect_counts("700,2\ntime,light\n" + rows("{t:g},{c}\n"));
  expect_counts(rows("{t:g},{c}\n") + "0.5");
  const std::string odd = "1000\n7\nready\n" + rows("{c}\n");
  CHECK_THAT(refusal(odd), has("-:3: column 1 holds \"ready\""));
  expect_read(odd, {"--skip-lines", "3"});
}

TEST_CASE("A table may have a row of units") {
  expect_step("x-axis,1\nsecond,Volt\n" + rows("{t:+.5E},{c:+}\n"));
  expect_step("X,CH2,Start,Increment,\nSequence,Volt,-1.8e-03,2.0e-06\n" + rows("{i},{c},\n"));
  expect_step("Time\tA\n(us)\t(mV)\n\n" +
              rows([](const Reading& r) { return fmt::format("{}\t{}\n", 2 * r.index, r.counts); }));
  expect_read(rows([](const Reading& r) {
    return r.volts < 1 ? fmt::format("{:.1f} mV\n", r.volts * 1000) : fmt::format("{:.4f} V\n", r.volts);
  }));
}

TEST_CASE("A table may have metadata beside the data") {
  const Words notes{"Record Length,7.0e+02", "Sample Interval,2.0e-06", ",", "Source,CH1", "Probe,10"};
  const auto note = [&](const Reading& r) { return r.index < 5 ? notes[r.index] : ","; };
  expect_step(rows([&](const Reading& r) { return fmt::format("{},, {:.9f}, {},\n", note(r), r.time, r.counts); }));
  expect_step(rows([&](const Reading& r) { return fmt::format("{},,{}\n", r.counts, note(r)); }));
}

TEST_CASE("A table may have a time column or none") {
  for (const char* pattern :
       {"{c}\n", "{t:g},{c}\n", "{i},{c}\n", "{i} {t:g} {c}\n", "\"{i}\",\"{c}\"\n", "light:{c}\n",
        "2024-05-01 10:00:00.{i:06},{c}\n", "10:00:00.125 -> {c}\n", "| {i} | {c} |\n"})
    expect_counts(rows(pattern));
  expect_step("value,time_s\n" + rows("{c},{t:g}\n"));
}

TEST_CASE("Times may repeat from rounding") {
  expect_step("t,v\n" + rows("{t:.2E},{c}\n"));
  expect_counts(rows("{t:.4f},{c}\n"));
  expect_counts("t,v\n" + rows("100.0,{c}\n"));
  expect_read("t,v\n" + rows("{t:.2E},{b}\n"));
}

TEST_CASE("A list of transitions is sampled at its times") {
  const auto row = [](const Reading& r) { return fmt::format("{:.9f},{}\n", r.time, r.bit); };
  const std::string list = changes(row);
  CHECK_THAT(expect_read("Time [s],Channel 0\n" + list + "0.01,1\n"), has("each value holds"));
  expect_read(list, {"--config", "small"});
  expect_read(rows("Setting {i},{i}\n", Scan(70)) + "Time,D0\n" + list);
  expect_read(changes(row, sweep(6, 0.01, "96385074")), {}, "96385074");  // it needs a quiet zone after the last row
  expect_read(changes([](const Reading& r) { return fmt::format("{0},{1}\n{0},{2}\n", r.index, 1 - r.bit, r.bit); }));
  expect_read(
      changes([](const Reading& r) { return fmt::format("2024-05-01T10:00:00.{:06}+00:00,{}\n", r.index, r.bit); }));
  CHECK_THAT(expect_read("time,d\n" + list + "86400,1\n"), has("pauses are cut short"));
  CHECK_THAT(run({"decode", "--verbose", "-"}, "time,d\n0,0\n1e-6,1\n2e-6,0\n6,1\n").err, has("pauses are cut short"));
  CHECK_THAT(expect_read("time,d\n" + list, {"--time-step", "1e-6"}), has("1e-06 s apart"));
  CHECK(run({"decode", "--time-column", "none", "-"}, list).status == kExitNothingRead);
}

TEST_CASE("Uneven times of an analogue signal are followed") {
  expect_read(rows(
      [](const Reading& r) {
        return r.index % 100 < 50 || r.index % 3 == 0 ? fmt::format("{:g} {}\n", r.time, r.volts) : "";
      },
      sweep(20)));
  const std::string back = "time,v\n" + rows("{t:g},{c}\n") + "-1,3600\n";
  CHECK_THAT(refusal(back), has(fmt::format("-:{}: the time", sweep().size() + 2)) && has("--time-column none"));
  expect_read(back, {"--time-column", "none"});
}

TEST_CASE("A valid column drops the other rows") {
  const std::string heading = "Sample in Buffer,TRIGGER,adc/data[11:0],adc/valid,out/valid\n";
  expect_counts(heading + "Radix - UNSIGNED,UNSIGNED,HEX,HEX,HEX\n" + rows("{i},0,{c:03x},1,0\n{i},0,000,0,1\n"));
  expect_counts("data,valid_n\n" + rows("{c:03x},0\nxxx,1\nxxx,1\n"));
  const std::string two = "data,a_valid,b_valid\n" + rows("{c},1,0\n0,0,1\n");
  CHECK_THAT(refusal(two), has("\"a_valid\", \"b_valid\"") && has("--valid"));
  expect_read(two, {"--valid", "a_valid"});
  CHECK_THAT(run({"decode", "-v", "--valid", "none", "--channel", "data", "-"}, two).err,
             has("fed: ") && !has("valid: "));
}

TEST_CASE("Words may be hex with no prefix or in another radix") {
  for (const char* pattern : {"{c:03x}\n", "{c:X}\n", "{i},{c:x}\n", "0x{c:03X}\n", "12'h{c:03x}\n", "{c:012b}\n"})
    expect_counts(rows(pattern));
  expect_counts("data,n\nOCTAL,Radix - UNSIGNED\n" + rows("{c:o},{i}\n"));
  expect_read(rows([](const Reading& r) { return fmt::format("{:x}\n", r.counts >> 8); }));
  InputOptions hex;
  hex.radix = 16;
  CHECK(values_of("10\n20\n", hex) == std::vector<double>{16, 32});
}

TEST_CASE("Words in twos complement are recognised") {
  const std::string file =
      "d[9:0]\n" + rows([](const Reading& r) { return fmt::format("{:03x}\n", (r.counts / 8 - 256) & 0x3FF); });
  CHECK_THAT(expect_read(file), has("two's complement of 10 bits"));
  CHECK_THAT(run({"decode", "-v", "--sign", "unsigned", "-"}, file).err, !has("two's complement"));
}

TEST_CASE("A file for readmemh is read") {
  expect_counts("// samples\n/* of one\n scan: 12 34 */\n@0\n" + rows("{c:03x} // word {i}\n"));
  expect_counts(rows("@{i:04x} 0_{c:03x}\n"));
  for (const int per_line : {2, 4, 16}) expect_counts(wrapped("{:03x} ", per_line));
  CHECK_THAT(refusal("@10\n1a 2b\n@20\n3c\n"), has("-:3: the address is @20") && has("@12"));
}

TEST_CASE("An over-range mark is taken as the extreme on its side") {
  const auto [over, under] = GENERATE(table<std::string, std::string>(
      {{"∞", "-∞"}, {"9.9E+37", "-9.9E+37"}, {"inf", "-Infinity"}, {"OL", "-OL"}, {"1.#INF", "-1.#INF"}}));
  const auto row = [high = over, low = under](const Reading& r) {
    return fmt::format("{:g},{}\n", r.time, r.volts > 1.6 ? high : r.volts < 0.4 ? low : std::to_string(r.volts));
  };
  CHECK_THAT(expect_read("t,v\n" + rows(row)), has("over range: "));
  CHECK(values_of("1\n" + over + "\n3\n" + under + "\nNaN\n2\n") == std::vector<double>{1, 3, 3, 1, 1, 2});
}

TEST_CASE("Long lines are a scan each") {
  const std::string line = rows("{c},") + "\r\n";
  for (const std::string& start : Words{"", "scan 7: ", "10:00:00.125 -> ", "9000000,"}) {
    const std::string scan = start + line;
    const std::string file =
        fmt::format("sensor 2 ready\n{}\n{}{}exposure 5\n{}{}", rows("{i},"), scan, scan, scan, scan);
    CHECK(capture_of(file).scan_count() == 4);
    expect_counts(file);
  }
  expect_counts("time," + rows("{t:g},") + "\nCH1," + line);
  CHECK_THAT(refusal(line + replaced(line, ",3", ",3?")), has("-:2: the list holds \"3?"));
}

TEST_CASE("Short lines are one list that has been wrapped") {
  expect_counts(wrapped("{}, ", 16));
  expect_counts('[' + rows("{c}, ") + "]\n");
  expect_read(wrapped("{} ", 100), {"--layout", "list"});
  for (const char* text : {"0, 1, 3", "0;1;3;", "0 1\t3", "[0, 1, 3]", "```\n0\n1\n3\n```\n", "\"0\"\n\"1\"\n\"3\"\n",
                           "# note\n3 samples\nChannel 1\n0\n1 # peak\n3\n", "0\n1\n+3.0e0\n\x1A"}) {
    CAPTURE(text);
    CHECK(capture_of(text).scans() == Scans{{0, 0x5555, 0xFFFF}});
  }
}

TEST_CASE("Text may be in any usual encoding") {
  const std::string latin1 =
      "Pr\xFC"
      "fung \x96 1\nt [\xB5s];U\n" +
      rows([](const Reading& r) { return fmt::format("{};{}\n", 2 * r.index, r.counts); });
  expect_step(latin1);
  expect_step("\xFF\xFE" + utf16(latin1, false));
  expect_step("\xFE\xFF" + utf16(latin1, true));
  expect_step(utf16(latin1, false));
  expect_counts("\xEF\xBB\xBF" + rows("{c}\n"));
  expect_counts("\x8E\x9E\x8A\xD4,\x93\x64\x88\xB3\n" + rows("{t:g},{c}\n"));  // Shift JIS
  expect_counts("\0\x1B[0;32mready\x1B[0m\n"s + rows("\x1B[1m{c}\x1B[0m\n") + "\0\0\0"s);
  CHECK(values_of("1\n3\n-\xA1\xDE\n\x81\x87\n") == std::vector<double>{1, 3, 1, 3});  // infinity in GBK and Shift JIS
  expect_read("\xFF\xFE" + utf16("$var real 1 ! v $end $enddefinitions $end\n" + rows("#{i} r{v} !\n"), false));
  CHECK(values_of("\u22121\n0\u00A0\n2\n") == std::vector<double>{-1, 0, 2});
}

TEST_CASE("Lines may end in any way and rows may be empty") {
  for (const char* end : {"\r\n", "\r", "\r\r\n", "\n\n", "\n,\n", "\n \n"})
    expect_step("t,v"s + end + rows("{t:g},{c}"s + end));
}

TEST_CASE("Commas and tabs and semicolons part the cells and commas may be decimal") {
  const std::vector<double> volts = values_of(rows("{v:.4f}\n"));
  for (const char* pattern :
       {"{t:g};{v:.4f}\n", "{t:e}\t{v:.4f}\n", "{t:f} {v:.4f}\n", "\"{t:f}\",\"{v:.4f}\"\n", "{v:.4f}\n"}) {
    const std::string file = replaced(rows(pattern), ".", ",");
    const bool same = values_of("Messung\n" + file) == volts;
    CHECK(same);
    CHECK_THAT(expect_read("Messung\n" + file), has("decimal mark: a comma"));
  }
  CHECK(values_of("a;b\n1;1.024,5\n2;980,25\n3;1 100\n") == std::vector<double>{1024.5, 980.25, 1100});
}

TEST_CASE("A comma that can be read in two ways is refused with the option that settles it") {
  const std::string pairs = "1,52\n0,61\n1,75\n0,12\n";
  CHECK_THAT(refusal(pairs), has("-:1: \"1,52\" may be two columns") && has("--separator") && has("--decimal"));
  InputOptions options;
  options.decimal_mark = ',';
  CHECK(values_of(pairs, options) == std::vector<double>{1.52, 0.61, 1.75, 0.12});
  options = {};
  options.separator = ',';
  options.channel = "2";
  CHECK(values_of(pairs, options) == std::vector<double>{52, 61, 75, 12});

  const std::string thousands = rows([](const Reading& r) {
    return r.counts < 1000 ? fmt::format("{};{}\n", r.index, r.counts)
                           : fmt::format("{};{},{:03}\n", r.index, r.counts / 1000, r.counts % 1000);
  });
  CHECK_THAT(refusal(thousands), has("thousands; give --decimal"));
  expect_read(thousands, {"--decimal", "point"});
}

TEST_CASE("A bad cell is reported with its line") {
  const int place = GENERATE(0, 3, 400, 9000);
  const std::string cell = GENERATE("1.2.3", "12a", "oops", "#N/A");
  const std::string file =
      "t,CH1\n\n" + rows(
                        [&](const Reading& r) {
                          return fmt::format("{:g},{}\n", r.time, r.index == place ? cell : std::to_string(r.counts));
                        },
                        sweep(90));
  CHECK_THAT(refusal(file),
             has(fmt::format("-:{}: column \"CH1\" holds \"{}\", which is not a number", place + 3, cell)));
}

TEST_CASE("A table that is damaged is refused") {
  const std::string good = rows("{t:g},{c}\n");
  const std::string next = fmt::format("-:{}: ", sweep().size() + 1);
  CHECK_THAT(refusal(good + "0.1\n0.2,5\n"), has(next + "the row ends before column 2"));
  CHECK_THAT(refusal(good + "0.1,5,6\n0.2,5\n"), has(next + "the row has more"));
  CHECK_THAT(refusal(good + "oops,5\n0.2,5\n"), has(next + "column 1 holds \"oops\""));
  CHECK_THAT(refusal("Time [s],v\nn/a,5\n" + good), has("-:2: column \"Time [s]\" holds \"n/a\""));
  CHECK_THAT(refusal("Time [s],v\n,5\n" + good), has("-:2: the time in column \"Time [s]\" is missing"));
  CHECK_THAT(refusal("Time [s]\n" + rows("{t:g}\n")), has("no channel of samples"));
  CHECK_THAT(refusal("1\n2\n1.2.3\n"), has("-:3: "));
  CHECK_THAT(refusal("1,2,?,4\n"), has("-:1: "));
  CHECK_THAT(refusal("only\nwords\n"), has("no column or list of numbers"));
}

TEST_CASE("A table that ends before its rows is refused") {
  for (const char* text : {"Time [s],Channel 0\n", "x-axis,1,2\nsecond,Volt,Volt\n",
                           "Points,1000\nGain,10\n,\nTIME,CH1\n", "Sample in Buffer,data[11:0]\nRadix - UNSIGNED,HEX\n",
                           "X,CH2,Start,Increment,\nSequence,Volt,-1.8e-03,2.0e-06\n"})
    CHECK_THAT(refusal(text), has("has headings, but no column or list of numbers"));
  expect_read("scan: " + rows("{c},"));
  expect_read("edge,time,level\n" + changes([](const Reading& r) {
                return fmt::format("{},{:g},{}\n", r.bit != 0 ? "up" : "down", r.time, r.bit);
              }));
}

TEST_CASE("A quoted heading may run over several lines") {
  expect_step("\"Time\r\n(us)\",\"Light\n\n1\",\"data\nvalid\"\n" +
              rows([](const Reading& r) { return fmt::format("{},{},1\n", 2 * r.index, r.counts); }));
  expect_counts("light,\"data\nvalid\"\n" + rows("{c},1\n0,0\n"));
  expect_step("Screen,7\"\nTime,CH1 at 5\"\n" + rows("{t:g},{c}\n"));
  expect_step("Note,\"unclosed\nTime,CH1\n" + rows("{t:g},{c}\n"));
}

TEST_CASE("A line past the limit is refused before its end") {
  std::istringstream stream("1\n" + std::string(kMostLineBytes + (4 << 20), '7'));
  CHECK_THROWS_WITH(read_capture(stream), has("limit of 16 MiB"));
  CHECK_FALSE(stream.eof());
}

}  // namespace
}  // namespace eanupc
