// A sigrok session: a zip archive with a file of settings, and the samples in numbered chunks.
#include <fmt/format.h>
#include <unistd.h>
#include <zip.h>

#include <cstring>
#include <map>
#include <sstream>

#include "capture/formats.h"
#include "capture/numbers.h"
#include "common/from_chars.h"
#include "common/lines.h"

namespace eanupc {
namespace {

constexpr std::uint64_t kMostUnpackedBytes = std::uint64_t{4} << 30;
constexpr std::size_t kMostMetadataBytes = 1 << 20;

class Archive {
 public:
  explicit Archive(int descriptor) : zip_(nullptr, &zip_discard) {
    const int copy = dup(descriptor);
    zip_.reset(zip_fdopen(copy, 0, nullptr));
    if (!zip_) {
      close(copy);
      throw FileError("is a zip archive that is damaged or cut off");
    }
    std::uint64_t total = 0;
    for (zip_int64_t index = 0; index < zip_get_num_entries(zip_.get(), 0); ++index) {
      zip_stat_t entry{};
      if (zip_stat_index(zip_.get(), index, 0, &entry) != 0) fail(zip_strerror(zip_.get()));
      if (entry.size > kMostUnpackedBytes - total)
        throw FileError(fmt::format("unpacks to more than the limit of {} GiB", kMostUnpackedBytes >> 30));
      total += entry.size;
      sizes_[entry.name] = entry.size;
    }
  }

  [[nodiscard]] bool has(const std::string& name) const { return sizes_.count(name) > 0; }

  // NAME-1, NAME-2 and so on, or in old files NAME alone.
  [[nodiscard]] std::vector<std::string> chunks_of(const std::string& name) const {
    if (has(name)) return {name};
    std::vector<std::string> chunks;
    for (auto entry = sizes_.lower_bound(name + '-'); entry != sizes_.end() && starts_with(entry->first, name + '-');
         ++entry) {
      chunks.push_back(fmt::format("{}-{}", name, chunks.size() + 1));
      if (!has(chunks.back())) fail(in_quotes(chunks.back()) + " is missing");
    }
    return chunks;
  }

  [[nodiscard]] std::uint64_t size_of(const std::vector<std::string>& names) const {
    std::uint64_t total = 0;
    for (const std::string& name : names) total += sizes_.at(name);
    return total;
  }

  // Calls `take` with each unit of this many bytes.
  template <class Take>
  void read(const std::vector<std::string>& names, std::size_t unit, Take take) const {
    std::string bytes;
    std::string block(1 << 16, 0);
    for (const std::string& name : names) {
      const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen(zip_.get(), name.c_str(), 0),
                                                                    &zip_fclose);
      if (!file) fail(zip_strerror(zip_.get()));
      std::uint64_t total = 0;
      for (zip_int64_t count = 0; (count = zip_fread(file.get(), block.data(), block.size())) != 0;) {
        if (count < 0) fail(zip_file_strerror(file.get()));
        total += count;
        if (total > sizes_.at(name)) fail(in_quotes(name) + " is longer than it says");
        bytes.append(block, 0, count);
        std::size_t at = 0;
        for (; at + unit <= bytes.size(); at += unit) take(&bytes[at]);
        bytes.erase(0, at);
      }
    }
  }

  [[noreturn]] static void fail(const std::string& cause) { throw FileError("is a damaged sigrok session: " + cause); }

 private:
  std::unique_ptr<zip_t, decltype(&zip_discard)> zip_;
  std::map<std::string, std::uint64_t> sizes_;
};

using Metadata = std::map<std::string, std::string>;

// The keys of the first device.
Metadata read_metadata(const Archive& archive) {
  if (!archive.has("metadata"))
    throw FileError("is a zip archive, but not a sigrok session; unpack it, or export the samples as CSV");
  if (archive.size_of({"metadata"}) > kMostMetadataBytes) Archive::fail("its metadata is over 1 MiB");
  std::stringstream text;
  archive.read({"metadata"}, 1, [&](const char* byte) { text << *byte; });
  Metadata keys;
  LineReader lines(text);
  for (std::string_view line; lines.next(line) && line != "[device 2]";) {
    const std::size_t equals = line.find('=');
    if (equals != std::string_view::npos)
      keys.emplace(trimmed(line.substr(0, equals)), trimmed(line.substr(equals + 1)));
  }
  return keys;
}

std::size_t whole_number(std::string_view text) {
  std::size_t number = 0;
  leading_number(text, number);
  return number;
}

// From keys such as "probe3", by their number.
std::map<std::size_t, std::string> channel_names(const Metadata& keys, std::string_view kind) {
  std::map<std::size_t, std::string> names;
  for (const auto& [key, name] : keys) {
    if (starts_with(key, kind)) names.emplace(whole_number(key.substr(kind.size())), name);
  }
  names.erase(0);
  return names;
}

std::optional<double> time_step_of(std::string_view rate) {
  double count = 0;
  const char* const end = leading_number(rate, count).ptr;
  if (!(count > 0)) return std::nullopt;
  return 1 / (count * factor_of(trimmed(rate.substr(end - rate.data())), "Hz").value_or(1));
}

void read_logic(const Archive& archive, Metadata& keys, Recording& recording) {
  const std::vector<std::string> chunks = archive.chunks_of(keys["capturefile"]);
  if (chunks.empty()) return;
  const std::size_t unit = whole_number(keys["unitsize"]);
  if (unit == 0 || unit > kMostChannels / 8) Archive::fail("its unitsize is " + in_quotes(keys["unitsize"]));
  check_record_length(static_cast<double>(archive.size_of(chunks)) / static_cast<double>(unit));
  for (const auto& [number, name] : channel_names(keys, "probe")) {
    if (number <= 8 * unit) recording.add_channel(name, number);
  }
  archive.read(chunks, unit, [&](const char* bytes) {
    for (Channel& channel : recording.channels)
      channel.values.push(bytes[(channel.number - 1) / 8] >> (channel.number - 1) % 8 & 1);
  });
}

}  // namespace

Recording read_sigrok(int descriptor) {
  const Archive archive(descriptor);
  Metadata keys = read_metadata(archive);
  Recording recording;
  recording.notes.emplace_back("sigrok session");
  recording.time_step = time_step_of(keys["samplerate"]);
  read_logic(archive, keys, recording);
  for (const auto& [number, name] : channel_names(keys, "analog")) {
    Series& values = recording.add_channel(name, number).values;
    archive.read(archive.chunks_of(fmt::format("analog-1-{}", number)), sizeof(float), [&](const char* bytes) {
      float value = 0;
      std::memcpy(&value, bytes, sizeof value);
      values.push(value);
    });
  }
  return recording;
}

}  // namespace eanupc
