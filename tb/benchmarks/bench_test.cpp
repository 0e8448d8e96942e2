#include <regex>

#include "capture/capture.h"
#include "common/draft.h"
#include "common/shell_quoting.h"
#include "support/catch.h"
#include "support/scans.h"
#include "support/shell.h"

namespace eanupc {
namespace {

ShellResult bench(const ScratchFolder& folder, const std::string& truth) {
  CHECK_FALSE(folder.write("truth.tsv", truth).empty());
  return shell(shell_quoted(EANUPC_BENCH) + ' ' + shell_quoted(folder.path("")));
}

TEST_CASE("The bench scores three decoders on the same rows") {
  const ScratchFolder folder;
  for (const char* text : {"9780201379624", "036000291452", "54490109", "upce:123455"}) {
    const Symbol printed = symbol(text);
    const std::string name = printed.gtin + ".png";
    replace_file(folder.path(name), encode_capture(Scans(10, scan_of({printed})), name));
  }
  // The first is given a false truth. The table is as a spreadsheet saves it.
  const ShellResult run = bench(folder,
                                "\xEF\xBB\xBF"
                                "File\tnumbers\taddon\r\n9780201379624.png\t-\t-\r\n"
                                "0036000291452.png\t\"0036000291452 54490109\"\t-\r\n54490109.png\t54490109\t-\r\n"
                                "0012345000058.png\t0012345000058\t-\r\n\t\t\r\n");
  INFO(run.output);
  REQUIRE(run.status == 0);
  for (const std::string name : {"eanupc", "zxing-cpp", "ZBar"})
    CHECK(std::regex_search(run.output, std::regex(name + " \\S+ +3 +1 +30 +10 +[1-9]")));
}

TEST_CASE("The bench names what is wrong with a folder") {
  const auto [truth, message] = GENERATE(table<std::string, std::string>({
      {"file,numbers\n", "truth.tsv:1: has no column \"file\""},
      {"file\tnumbers\n", "truth.tsv: names no file"},
      {"file\tnumbers\na.png\t36000291452\n", "truth.tsv:2: \"36000291452\" is not 13 or 8 digits"},
      {"file\tnumbers\na.png\n", "truth.tsv:2: needs a file, and its numbers"},
      {"file\tnumbers\na.png\t-\n", "a.png: cannot be opened"},
  }));
  const ShellResult run = bench(ScratchFolder(), truth);
  CHECK(run.status == 2);
  CHECK_THAT(run.output, has(message));
}

}  // namespace
}  // namespace eanupc
