#include "regress/stored_case.h"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "common/file_error.h"
#include "eanupc/ports.h"

namespace eanupc {
namespace {

using Json = nlohmann::json;

constexpr const char* kCaseFormat = "eanupc-case";
constexpr const char* kRepeat = "repeat";

const Json& member(const Json& object, const char* name, Json::value_t type, const char* kind) {
  const auto found = object.find(name);
  if (found == object.end() || found->type() != type) throw FileError(fmt::format("\"{}\" should be {}", name, kind));
  return *found;
}

ExpectedLines parse_expectation(const Json& checks) {
  ExpectedLines expectation;
  for (const auto& [check, lines] : checks.items()) {
    if (check != kCleanReads && check != kCleanResults && check != kStrictReads)
      throw FileError(fmt::format("there is no check named {}", Json(check).dump()));
    if (!lines.is_array() ||
        !std::all_of(lines.begin(), lines.end(), [](const Json& line) { return line.is_string(); }))
      throw FileError(fmt::format("\"{}\" should be a list of texts", check));
    expectation[check] = lines.get<std::vector<std::string>>();
  }
  return expectation;
}

std::vector<Decoder::Inputs> parse_clocks(const Json& rows, const Parameters& parameters) {
  const std::vector<InputPort> ports = input_ports(parameters);
  std::vector<Decoder::Inputs> clocks;
  Decoder::Inputs in;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const auto refuse = [&](const std::string& why) {
      throw FileError(fmt::format("row {} of the clocks {}", row + 1, why));
    };
    if (!rows[row].is_object()) refuse("is not an object");
    std::uint64_t repeat = 1;
    for (const auto& item : rows[row].items()) {
      const std::string& name = item.key();
      if (!item.value().is_number_unsigned()) refuse(fmt::format("has no whole number for {}", Json(name).dump()));
      const auto value = item.value().get<std::uint64_t>();
      if (name == kRepeat) {
        repeat = value;
        continue;
      }
      const auto port = std::find_if(ports.begin(), ports.end(), [&](const auto& each) { return each.name == name; });
      if (port == ports.end()) refuse(fmt::format("names {}, which is not an input", Json(name).dump()));
      if (value >> port->bits != 0) refuse(fmt::format("has {} for {}, which does not fit", value, name));
      port->set(in, value);
    }
    if (repeat > kMostStoredClocks - clocks.size()) refuse(fmt::format("passes the limit of {}", kMostStoredClocks));
    clocks.insert(clocks.end(), repeat, in);
  }
  return clocks;
}

}  // namespace

std::string StoredCase::replay(const DecoderFactory& make) const {
  const auto engine = make(EngineKind::kBoth, configuration, state_seed);
  Driver driver(*engine, {});
  for (const Decoder::Inputs& in : clocks) {
    driver.pins = in;
    driver.tick(in.sample);
  }
  return difference(expectation, driver.seen);
}

std::string to_json(const StoredCase& stored, const std::string& origin) {
  // The first row has every input, and each later one those that change.
  const std::vector<InputPort> ports = input_ports(stored.configuration.parameters);
  std::vector<Json> rows;
  for (std::size_t clock = 0; clock < stored.clocks.size(); ++clock) {
    Json row = Json::object();
    for (const InputPort& port : ports) {
      const std::uint64_t value = port.get(stored.clocks[clock]);
      if (clock == 0 || value != port.get(stored.clocks[clock - 1])) row[std::string(port.name)] = value;
    }
    if (row.empty()) {
      rows.back()[kRepeat] = rows.back().value(kRepeat, std::uint64_t{1}) + 1;
    } else {
      rows.push_back(std::move(row));
    }
  }
  std::string text = fmt::format(
      "{{\"format\": \"{}\", \"version\": {}, \"config\": \"{}\", \"state_seed\": {},\n\"origin\": {},\n\"expected\": "
      "{},\n"
      "\"clocks\": [",
      kCaseFormat, kCaseFormatVersion, stored.configuration.name, stored.state_seed, Json(origin).dump(),
      Json(stored.expectation).dump());
  for (const Json& row : rows) text += (&row == rows.data() ? "\n" : ",\n") + row.dump();
  return text + "\n]}\n";
}

StoredCase parse_stored_case(std::string_view text) {
  using Type = Json::value_t;
  Json file;
  try {
    file = Json::parse(text);
  } catch (const Json::exception& error) {
    const std::string_view what = error.what();
    throw FileError(fmt::format("is not whole JSON:{}", what.substr(what.find(']') + 1, 200)));
  }
  if (!file.is_object() || file["format"] != kCaseFormat) throw FileError("is not a case that eanupc regress stored");
  if (member(file, "version", Type::number_unsigned, "a whole number") > kCaseFormatVersion)
    throw FileError("is from a later version of eanupc");
  StoredCase stored;
  try {
    stored.configuration = configuration(member(file, "config", Type::string, "a text").get<std::string>());
  } catch (const std::invalid_argument& error) {
    throw FileError(error.what());
  }
  stored.state_seed = member(file, "state_seed", Type::number_unsigned, "a whole number");
  stored.expectation = parse_expectation(member(file, "expected", Type::object, "an object"));
  stored.clocks = parse_clocks(member(file, "clocks", Type::array, "a list"), stored.configuration.parameters);
  return stored;
}

}  // namespace eanupc
