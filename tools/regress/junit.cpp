// A report as JUnit XML. All that a merge needs is in the suite's properties and failures.
#include <fmt/format.h>

#include <algorithm>
#include <pugixml.hpp>

#include "common/file_error.h"
#include "common/from_chars.h"
#include "regress/report.h"

namespace eanupc {
namespace {

constexpr const char* kSuiteName = "eanupc.regress";
constexpr std::string_view kCoveragePrefix = "coverage/";
constexpr std::string_view kCasePrefix = "case ";

std::uint64_t whole_number(std::string_view what, std::string_view text, std::uint64_t least, std::uint64_t most) {
  std::uint64_t value = 0;
  if (!parse_number(text, value) || value < least || value > most)
    throw FileError(fmt::format("{} is \"{}\", and should be a number from {} to {}", what, text, least, most));
  return value;
}

// No stream is passed to pugixml, as the system may have built it with another standard library than this program's.
struct XmlText : pugi::xml_writer {
  void write(const void* bytes, std::size_t size) override { text.append(static_cast<const char*>(bytes), size); }

  std::string text;
};

pugi::xml_node add_test_case(pugi::xml_node suite, const std::string& name) {
  pugi::xml_node test = suite.append_child("testcase");
  test.append_attribute("classname") = kSuiteName;
  test.append_attribute("name") = name.c_str();
  return test;
}

}  // namespace

std::string to_junit(const RegressionReport& report) {
  const Regression& regression = report.regression;
  const std::uint64_t first = regression.start_of(report.shard.number - 1, report.shard.count);
  const std::uint64_t cases = regression.start_of(report.shard.number, report.shard.count) - first;
  const std::uint64_t failed = report.mismatches + report.failed_checks;

  pugi::xml_document document;
  pugi::xml_node suite = document.append_child("testsuites").append_child("testsuite");
  suite.append_attribute("name") = kSuiteName;
  suite.append_attribute("tests") = 1 + report.failures.size();
  suite.append_attribute("failures") = (failed > 0 ? 1 : 0) + report.failures.size();
  suite.append_attribute("errors") = 0;  // Jenkins's schema needs it
  pugi::xml_node properties = suite.append_child("properties");
  const auto property = [&](const std::string& name, const auto& value) {
    pugi::xml_node node = properties.append_child("property");
    node.append_attribute("name") = name.c_str();
    node.append_attribute("value") = fmt::format("{}", value).c_str();
  };
  property("format", kReportFormatVersion);
  property("version", EANUPC_VERSION);
  property("seed", regression.seed);
  property("scans", regression.scans);
  property("first_case", regression.first_case);
  property("config", regression.config);
  if (regression.camera) property("sensor", "camera");
  property("shard", report.shard.number);
  property("shards", report.shard.count);
  property("mismatches", report.mismatches);
  property("failed_checks", report.failed_checks);
  for (const auto& [group, bins] : report.coverage) {
    for (const auto& [name, count] : bins) property(fmt::format("{}{}/{}", kCoveragePrefix, group, name), count);
  }

  // There can be millions of cases, so only those that fail have a test of their own.
  pugi::xml_node all = add_test_case(suite, fmt::format("{} cases from {}, seed {}", cases, first, regression.seed));
  if (failed > 0) all.append_child("failure").append_attribute("message") = fmt::format("{} failed", failed).c_str();
  for (const auto& [index, verdict] : report.failures) {
    pugi::xml_node failure = add_test_case(suite, fmt::format("{}{}", kCasePrefix, index)).append_child("failure");
    failure.append_attribute("type") = verdict.mismatch ? "mismatch" : "check";
    failure.append_attribute("message") = verdict.fault.c_str();
    failure.text() = regression.command_for(index).c_str();
  }
  XmlText xml;
  document.save(xml, "  ");
  return xml.text;
}

RegressionReport parse_junit(std::string_view text) {
  pugi::xml_document document;
  if (const pugi::xml_parse_result parsed = document.load_buffer(text.data(), text.size()); !parsed)
    throw FileError(fmt::format("is not whole XML: {} at byte {}", parsed.description(), parsed.offset));
  const pugi::xml_node suite = document.child("testsuites").find_child_by_attribute("testsuite", "name", kSuiteName);
  if (!suite) throw FileError("is not a report of eanupc regress --junit");

  const pugi::xml_node properties = suite.child("properties");
  const auto property = [&](const char* name) {
    return properties.find_child_by_attribute("name", name).attribute("value").value();
  };
  const auto number = [&](const char* name, std::uint64_t least, std::uint64_t most) {
    return whole_number(fmt::format("the property {}", name), property(name), least, most);
  };
  if (number("format", 1, UINT64_MAX) > kReportFormatVersion) throw FileError("is from a later version of eanupc");
  RegressionReport report;
  Regression& regression = report.regression;
  regression = {number("seed", 0, UINT64_MAX), number("scans", 1, kMostRegressionScans),
                number("first_case", 0, kMostRegressionScans), property("config"),
                std::string_view(property("sensor")) == "camera"};
  report.shard.count = number("shards", 1, kMostShards);
  report.shard.number = number("shard", 1, report.shard.count);
  report.mismatches = number("mismatches", 0, kMostRegressionScans);
  report.failed_checks = number("failed_checks", 0, kMostRegressionScans);
  for (const pugi::xml_node node : properties.children("property")) {
    const std::string name = node.attribute("name").value();
    const std::size_t slash = name.find('/', kCoveragePrefix.size());
    if (name.rfind(kCoveragePrefix, 0) != 0 || slash == std::string::npos) continue;
    const std::string group = name.substr(kCoveragePrefix.size(), slash - kCoveragePrefix.size());
    report.coverage[group][name.substr(slash + 1)] = whole_number(name, node.attribute("value").value(), 0, UINT64_MAX);
  }
  for (const pugi::xml_node test : suite.children("testcase")) {
    const std::string name = test.attribute("name").value();
    if (name.rfind(kCasePrefix, 0) != 0) continue;
    const pugi::xml_node failure = test.child("failure");
    const std::uint64_t index = whole_number("the index of a case", name.substr(kCasePrefix.size()),
                                             regression.first_case, regression.start_of(1, 1) - 1);
    const bool mismatch = std::string_view(failure.attribute("type").value()) == "mismatch";
    report.failures.push_back({index, {failure.attribute("message").value(), mismatch}});
  }
  if (report.failures.size() !=
      std::min<std::uint64_t>(report.mismatches + report.failed_checks, RegressionReport::kMostListed))
    throw FileError("does not list the failures that it counts");
  std::uint64_t counted = 0;
  if (const auto group = report.coverage.find("configurations"); group != report.coverage.end()) {
    for (const auto& [config, scans] : group->second) counted += scans;
  }
  if (counted != regression.scans_of(report.shard))
    throw FileError(fmt::format("counts {} scans, and its shard has {}", counted, regression.scans_of(report.shard)));
  return report;
}

}  // namespace eanupc
