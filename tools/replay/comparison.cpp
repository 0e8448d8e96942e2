#include "replay/comparison.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace eanupc {
namespace {

std::string quoted(const std::string& text) {
  std::string shown;
  for (const char c : text) shown += c >= ' ' && c <= '~' ? std::string(1, c) : fmt::format("\\x{:02X}", c & 0xFF);
  return '"' + shown + '"';
}

class Differences {
 public:
  template <class Value>
  void note(std::string_view name, const Value& board, const Value& model) {
    if (board == model) return;
    if constexpr (std::is_same_v<Value, std::string>) {
      add(name, quoted(board), quoted(model));
    } else {
      add(name, std::to_string(static_cast<std::size_t>(board)), std::to_string(static_cast<std::size_t>(model)));
    }
  }

  void throw_if_any(const std::string& place) const {
    if (!lines_.empty()) throw BoardDiffers("the board differs from the model" + place + ":" + lines_);
  }

 private:
  void add(std::string_view name, const std::string& board, const std::string& model) {
    lines_ += fmt::format("\n  {} is {} on the board and {} in the model", name, board, model);
  }

  std::string lines_;
};

}  // namespace

// As on a board, the core comes to rest after each sample, and results that come together must queue.
Expectation expect(Engine<Decoder>& model, const Replay& replay, const std::function<void(std::size_t)>& on_progress) {
  const auto formatter = make_formatter(EngineKind::kModel);
  Driver driver(model, replay.settings);
  driver.pins.result_ready = false;
  const auto rest = [&driver] {
    driver.settle();
    return driver.tick({}).result;
  };

  Answer answer;
  for (std::size_t scan = 0; scan < replay.scans.size(); ++scan) {
    on_progress(scan);
    const ScanEnd end = scan + 1 == replay.scans.size() ? ScanEnd::kPresentation : ScanEnd::kScan;
    for (std::size_t index = 0; index < replay.scans[scan].size(); ++index) {
      driver.tick(sample_at(replay.scans[scan], index, end));
      for (Result result = rest(); result.valid; result = rest()) {
        answer.reports.push_back({result, fmt::to_string(fmt::join(transmit(*formatter, result, replay.format), ""))});
        driver.pins.result_ready = true;
        driver.tick({});
        driver.pins.result_ready = false;
      }
    }
  }
  answer.dropped_count = driver.seen.dropped_count;
  return {std::move(answer), std::move(driver.seen)};
}

void compare(const Answer& board, const Answer& model) {
  Differences differences;
  for (std::size_t index = 0; index < std::min(board.reports.size(), model.reports.size()); ++index) {
    const Result& got = board.reports[index].result;
    const Result& wanted = model.reports[index].result;
    differences.note("no_read", got.no_read, wanted.no_read);
    differences.note("message", board.reports[index].text, model.reports[index].text);
    differences.note("type", got.type, wanted.type);
    differences.note("addon_length", got.addon_length, wanted.addon_length);
    differences.note("reverse", got.reverse, wanted.reverse);
    differences.note("scan", got.scan, wanted.scan);
    differences.note("position", got.position, wanted.position);
    differences.note("module_size", got.module_size, wanted.module_size);
    differences.note("margin", got.margin, wanted.margin);
    differences.note("source", got.source, wanted.source);
    differences.note("reads", got.reads, wanted.reads);
    differences.throw_if_any(fmt::format(" in result {}", index + 1));
  }
  differences.note("the number of results", board.reports.size(), model.reports.size());
  differences.note("dropped_count", board.dropped_count, model.dropped_count);
  differences.throw_if_any("");
}

}  // namespace eanupc
