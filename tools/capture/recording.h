// What an instrument saved, whatever the format, before a channel is chosen.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "capture/series.h"
#include "common/file_error.h"

namespace eanupc {

inline constexpr std::size_t kMostChannels = 256;

struct Channel {
  Channel(std::string its_name, std::size_t its_number, Series its_values)
      : name(std::move(its_name)), number(its_number), values(std::move(its_values)) {}

  // For a message: the name in quotes, or else the number.
  [[nodiscard]] std::string label() const;

  std::string name;    // may be empty
  std::size_t number;  // from 1; in a table, its column
  Series values;
  int bits = 0;                    // of a word that may be two's complement, or 0
  std::optional<double> volts;     // of one unit, where the file says that they are V or such as mV
  std::optional<FileError> fault;  // its first bad cell, which matters only if the channel is used
};

struct TimeAxis {
  enum Kind {
    kInstrument,
    kWallClock,  // times of day, which are often those at which a computer received the samples
    kChanges,    // a row is given only when something changes
  };

  Channel channel;
  Kind kind;
  std::optional<double> unit;  // seconds
};

struct Recording {
  Channel& add_channel(std::string name, std::size_t number);

  std::shared_ptr<Spool> spool = std::make_shared<Spool>();
  std::vector<Channel> channels;
  std::optional<TimeAxis> time;
  std::optional<double> time_step;     // seconds, if the file states it
  std::vector<std::size_t> scan_ends;  // empty for one scan
  std::vector<std::string> notes;      // for --verbose
};

// "adc_data" of "top.u_adc/ADC_data[11:0]", and "ch1" of "CH1 (V)".
std::string short_name(std::string_view name);
// The words of the short name.
std::vector<std::string> words_in_name(std::string_view name);
// Whether the user's word is the whole name, or its last levels, in any case and with or without its range or unit.
bool answers_to(std::string_view name, std::string_view word);
// Whether a channel is one bit of another, as "adc[3]" is of "adc[7..0]".
bool is_bit_of_bus(const Channel& channel, const std::vector<Channel>& channels);
// The index of the one channel that a name or a number stands for. Otherwise it throws FileError.
std::size_t find_channel(const std::vector<Channel>& channels, const std::string& word, std::string_view option);
std::string labels_of(const std::vector<const Channel*>& channels);

// How plainly a name says that its signal marks valid samples.
enum class ValidName { kNo, kPerhaps, kYes };
ValidName valid_name(std::string_view name);

}  // namespace eanupc
