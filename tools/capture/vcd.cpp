// A value change dump, as a table with a row for each time.
#include <fmt/format.h>

#include <set>

#include "capture/formats.h"
#include "dump/vcd_reader.h"

namespace eanupc {
namespace {

constexpr int kMostBits = 32;

// With --channel, only that signal and those that may mark it valid. Otherwise each net, under its first name.
std::vector<const DumpSignal*> wanted_signals(const std::vector<DumpSignal>& signals, const InputOptions& options) {
  const auto is_channel = [&](const DumpSignal& signal) { return answers_to(signal.path(), options.channel); };
  const bool named = !options.channel.empty() && std::any_of(signals.begin(), signals.end(), is_channel);
  std::set<std::string> scopes;
  for (const DumpSignal& signal : signals) {
    if (named && is_channel(signal)) scopes.insert(signal.scope);
  }
  std::vector<const DumpSignal*> wanted;
  std::set<std::size_t> codes;
  for (const DumpSignal& signal : signals) {
    if (!signal.real && signal.bits > kMostBits) continue;
    const bool may_be_valid = valid_name(signal.name) != ValidName::kNo && scopes.count(signal.scope) > 0;
    if ((!options.valid.empty() && answers_to(signal.path(), options.valid)) ||
        (named ? is_channel(signal) || may_be_valid : codes.insert(signal.parts[0].code).second))
      wanted.push_back(&signal);
  }
  if (wanted.size() > kMostChannels) {
    throw FileError(fmt::format("has {} signals, and at most {} are searched; name one of them with --channel",
                                wanted.size(), kMostChannels));
  }
  return wanted;
}

}  // namespace

Recording read_vcd(std::istream& stream, const InputOptions& options) {
  VcdReader reader(stream);
  const std::vector<const DumpSignal*> signals = wanted_signals(reader.signals(), options);
  Recording recording;
  recording.notes.emplace_back("value change dump");
  for (const DumpSignal* signal : signals)
    recording.add_channel(signal->path(), signal - reader.signals().data() + 1).bits = signal->real ? 0 : signal->bits;

  Channel times("time", 0, Series(recording.spool));
  while (reader.step()) {
    times.values.push(static_cast<double>(reader.time()));
    for (std::size_t index = 0; index < signals.size(); ++index) {
      const Logic logic = reader.value(*signals[index]);
      const double number = logic.unknown != 0 ? NAN : static_cast<double>(logic.ones);
      recording.channels[index].values.push(signals[index]->real ? reader.real(*signals[index]) : number);
    }
  }
  recording.time = {std::move(times), TimeAxis::kChanges, std::nullopt};
  if (reader.timescale() > 0) recording.time->unit = reader.timescale();
  return recording;
}

}  // namespace eanupc
