// `vectors --refresh`. tb/released/vectors_test.sh runs it on the vectors of each release.
#include "golden/result_changes.h"
#include "workbench.h"

namespace eanupc {
namespace {

// Writes the vectors again, with one column changed by an awk statement on `value`.
std::string with_column(const std::string& port, const std::string& statement) {
  return fmt::format(R"(awk '$1 == "input" || $1 == "output" {{ if (++count && $2 == "{}") at = count + 1 }}
      $1 ~ /^[0-9]/ {{ value = $at; {}; $at = value }} 1' vectors.txt >edited && mv edited vectors.txt)",
                     port, statement);
}

TEST_CASE("Refreshing this release's vectors changes no byte") {
  const Workbench bench;
  bench.must("eanupc generate 54490109 --size 144x48 --pitch 1.6 --roll 180 -o can.png");
  const std::string options =
      GENERATE(as<std::string>(), "--config standard --idle 2 --parameter VOTE_SLOTS=2 --confirm 5",
               "--sensor camera --frames 3 --confirm 2 --parameter BANDS=4 --parameter BINS=512");
  bench.must("eanupc vectors can.png -o kept " + options + " && mkdir golden && cp kept/vectors.txt golden");
  bench.expect("eanupc vectors --refresh golden", 0, "1 result as in release");
  bench.must("diff -rq kept golden");
}

TEST_CASE("Vectors of another release that differ are named by the bench, and a refresh lists what changed") {
  const Workbench bench;
  bench.make_vectors("--config small");
  bench.compile();
  bench.must("cp vectors.txt good");
  bench.must(with_column("result_reads_o", "if (value == 3) value = 4"));
  CHECK_THAT(bench.run("vvp -n bench").output, has("FAIL: the core differs") && !has("--refresh"));

  bench.must("sed -i 's/^release .*/release 0.0.9/' vectors.txt");
  bench.expect("vvp -n bench", kExitMismatch, "The vectors are from release 0.0.9, ");
  bench.expect("vvp -n bench", kExitMismatch, "eanupc vectors --refresh");

  bench.must("eanupc vectors --refresh . >changes && cmp good vectors.txt");
  bench.expect("grep '^gone, at cycle' changes", 0, "result_gtin_o='h54490109 result_reads_o='h4\n");
  bench.expect("grep '^new, at cycle' changes", 0, "result_reads_o='h3\n");
  bench.expect("tail -n 1 changes", 0, "0 results as in release 0.0.9, 0 of them at another cycle; 1 gone, and 1 new");
}

TEST_CASE("A refresh counts a result once however long it waits, and gives a missing input its usual value") {
  const Workbench bench;
  bench.make_vectors("--config small --idle 1");
  bench.must(with_column("result_ready_i", "value = 0"));
  bench.must(with_column("types_i", R"(value = "")") + " && sed -i '/^input types_i/d' vectors.txt");
  bench.expect("eanupc vectors --refresh .", 0, "; 0 gone, and 0 new");
  bench.expect("eanupc vectors --refresh .", 0, "1 result as in release");
  bench.compile();
  bench.expect("vvp -n bench", 0, "PASS: ");
}

TEST_CASE("Vectors that cannot be refreshed are refused with the cause, and stay as they are") {
  const Workbench bench;
  bench.make_vectors("--config small");
  bench.must("mv vectors.txt good && echo mine >eanupc_vectors_tb.v");
  bench.expect("eanupc vectors --refresh .", kExitBadInput, "vectors.txt: is not there");
  const std::vector<std::pair<std::string, std::string>> faults{
      {"head -c 0", "is not a file of vectors"},
      {"head -n 20", "vectors.txt:20: is cut off"},
      {"head -n -1", "is cut off"},
      {"head -c -30", "values, and the header has"},
      {"head -c -2", "gives a count of"},
      {"sed '/^7 /d'", "should start with cycle 7"},
      {"sed '/^[0-9]/d; s/^end .*/end 0/'", "has no cycles"},
      {"sed '$a 20'", "goes on after"},
      {"sed '/^7 /s/0$/x/'", "holds \"x\", which is not a hexadecimal number"},
      {"sed 's/^7 0/7 2/'", R"("rst_i" holds "2", which is not a hexadecimal number of 1 bit)"},
      {"sed '1s/1/2/'", "is in version 2 of the format"},
      {"sed s/small/huge/", "no configuration named huge"},
      {"sed /^config/d", "does not name its configuration"},
      {"sed s/eanupc_decoder/eanupc_later/", "has no model of"},
      {"sed 's/VOTE_SLOTS 4/VOTE_SLOTS 3/'", "must be 2, 4 or 8"},
      {"sed s/VOTE_SLOTS/BANDS/", "has a parameter \"BANDS\""},
      {"sed s/strict_i/later_i/", "has an input \"later_i\""},
      {"sed s/strict_i/upce1_i/", "is repeated"},
      {"sed 's/strict_i 1/strict_i 65/'", "from 1 to 64 bits"},
  };
  for (const auto& [filter, cause] : faults) {
    bench.expect(filter + " <good | tee bad >vectors.txt; eanupc vectors --refresh .", kExitBadInput, cause);
    bench.must("cmp bad vectors.txt");
  }
  CHECK(bench.read("eanupc_vectors_tb.v") == "mine\n");
  CHECK_THAT(bench.run("ls -A").output, !has(".part"));

  for (const std::string more : {"can.png", "--config full", "-o other"})
    bench.expect("eanupc vectors --refresh . " + more, kExitBadInput, "no file or other option");
  bench.expect("eanupc vectors can.png", kExitBadInput, "--output is required");
}

TEST_CASE("Results that have only moved are told from those that are gone or new") {
  const ResultChanges changes = changes_between({{100, "a"}, {105, "b"}, {110, "c"}, {5000, "d"}, {9000, "d"}},
                                                {{108, "changed a"}, {116, "b"}, {124, "c"}, {9000, "d"}, {9900, "e"}});
  CHECK(changes.kept == 3);
  CHECK(changes.moved == 2);
  const auto listed = [](const std::vector<OfferedResult>& results) {
    std::string text;
    for (const OfferedResult& each : results) text += fmt::format("{} at {}; ", each.fields, each.cycle);
    return text;
  };
  CHECK(listed(changes.gone) == "a at 100; d at 5000; ");
  CHECK(listed(changes.added) == "changed a at 108; e at 9900; ");
}

}  // namespace
}  // namespace eanupc
