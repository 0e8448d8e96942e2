#include "support/zint.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <sstream>

#include "common/shell_quoting.h"
#include "support/catch.h"
#include "support/shell.h"

namespace eanupc {
namespace {

// zint prints the modules as hex digits, with 1 for dark.
Widths widths_in_dump(const std::string& line) {
  std::string modules;
  for (const char digit : line) {
    if (digit != ' ') modules += fmt::format("{:04b}", std::stoi(std::string(1, digit), nullptr, 16));
  }
  modules.erase(modules.rfind('1') + 1);
  Widths widths{12};
  for (std::size_t at = 0; at < modules.size(); ++at) {
    if (at == 0 || modules[at] != modules[at - 1]) widths.push_back(0);
    ++widths.back();
  }
  widths.push_back(12);
  return widths;
}

}  // namespace

std::vector<Widths> zint_widths(const std::string& symbology, const std::vector<std::string>& data, int addon_gap) {
  const ScratchFolder folder;
  const std::string file = folder.write("data", fmt::format("{}\n", fmt::join(data, "\n")));
  const ShellResult run =
      shell(fmt::format("zint -b {} --addongap={} --batch --dump -i {}", symbology, addon_gap, shell_quoted(file)));
  INFO(run.output);
  REQUIRE(run.status == 0);
  std::vector<Widths> all;
  std::istringstream lines(run.output);
  for (std::string line; std::getline(lines, line);) all.push_back(widths_in_dump(line));
  REQUIRE(all.size() == data.size());
  return all;
}

}  // namespace eanupc
