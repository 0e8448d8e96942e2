#include "capture/table_times.h"

#include <fmt/format.h>

#include <array>

#include "capture/capture.h"
#include "common/lines.h"

namespace eanupc {
namespace {

// No signal rises this often with no fall, and no record of a symbol has fewer rows.
constexpr std::size_t kFewestRises = 16;

std::optional<double> time_unit_of(const TableColumn& column) {
  if (column.has_times_of_day) return 1;
  const std::string unit = column.unit_name();
  const std::string lower = lower_case(unit);
  if (lower == "second" || lower == "seconds" || lower == "sec" || lower == "s") return 1;
  return factor_of(unit, "s");
}

bool is_named_as_time(const TableColumn& column) {
  constexpr std::array<std::string_view, 7> kNames{"t", "time", "timestamp", "zeit", "temps", "tiempo", "tempo"};
  const std::vector<std::string> words = words_in_name(column.name);
  return time_unit_of(column) || (!words.empty() && std::count(kNames.begin(), kNames.end(), words[0]) > 0);
}

// By its name, or else one of the first two columns that rises and does more than count the rows.
std::optional<std::size_t> find_time_column(const Recording& recording, const std::vector<TableColumn>& columns,
                                            const std::vector<Trend>& trends, const InputOptions& options) {
  if (options.time_column == kNoColumn) return std::nullopt;
  if (!options.time_column.empty()) return find_channel(recording.channels, options.time_column, "--time-column");

  for (std::size_t index = 0; index < trends.size(); ++index) {
    const Trend& trend = trends[index];
    const bool leads = index == 0 && trends.size() > 1;
    if (is_named_as_time(columns[index]) && (leads || (trend.falls_on_line == 0 && trend.rises > 0))) return index;
  }
  for (std::size_t index = 0; index < 2 && index + 1 < trends.size(); ++index) {
    const Trend& trend = trends[index];
    const bool wraps = !trend.record_ends.empty() && recording.channels[index].values.is_whole_numbers();
    if (trend.falls_on_line == 0 && trend.rises >= kFewestRises && !trend.counts && !wraps) return index;
  }
  return std::nullopt;
}

}  // namespace

bool Trend::starts_again(double value) const {
  // An instrument's records may start a little apart, by the trigger's place between two samples.
  return falls_on_line == 0 && rises_in_record_ >= kFewestRises && value < first_ + (last_ - first_) / 8 &&
         record_ends.size() < kMostScans;
}

void Trend::take(double value, std::size_t line) {
  if (!std::isfinite(value)) {
    if (lacks_on_line == 0) lacks_on_line = line;
    ++rows_;
    return;
  }
  if (starts_again(value)) {
    record_ends.push_back(rows_);
    record_line_ = line;
    rises_in_record_ = 0;
    last_ = NAN;
  }
  if (std::isnan(last_)) first_ = value;
  if (value > last_) {
    ++rises;
    ++rises_in_record_;
  }
  if (value < last_ && falls_on_line == 0) falls_on_line = line;
  if (std::abs(value - last_ - 1) > 0) counts = false;
  last_ = value;
  ++rows_;
}

void Trend::finish() {
  if (!record_ends.empty() && rises_in_record_ < kFewestRises && falls_on_line == 0) falls_on_line = record_line_;
}

void take_times(Recording& recording, const std::vector<TableColumn>& columns, const std::vector<Trend>& trends,
                const InputOptions& options) {
  const std::optional<std::size_t> index = find_time_column(recording, columns, trends, options);
  if (!index) return;
  const TableColumn& column = columns[*index];
  const Trend& trend = trends[*index];
  Channel channel = std::move(recording.channels[*index]);
  recording.channels.erase(recording.channels.begin() + static_cast<std::ptrdiff_t>(*index));
  if (channel.fault) throw FileError(*channel.fault);
  if (trend.record_ends.size() == kMostScans)
    throw FileError(fmt::format("has more than the limit of {} scans", kMostScans));
  if (trend.falls_on_line + trend.lacks_on_line != 0) {
    const bool lacks = trend.lacks_on_line != 0;
    throw FileError(fmt::format("the time in column {} {}; to take the rows as evenly spaced, give --time-column none",
                                channel.label(), lacks ? "is missing" : "goes back"),
                    lacks ? trend.lacks_on_line : trend.falls_on_line);
  }
  if (!trend.record_ends.empty()) {
    recording.scan_ends = trend.record_ends;
    recording.scan_ends.push_back(channel.values.size());
    recording.notes.push_back(fmt::format("records: {}, each of which is a scan", recording.scan_ends.size()));
  }

  std::optional<double> unit = time_unit_of(column);
  // Oscilloscopes that name no unit give seconds, and their whole record lasts only a few.
  if (!unit && (column.name.empty() || is_named_as_time(column)) && channel.values.span() < 10) unit = 1;
  recording.time = {std::move(channel), column.has_times_of_day ? TimeAxis::kWallClock : TimeAxis::kInstrument, unit};
}

}  // namespace eanupc
