#include "capture/recording.h"

#include <array>
#include <cctype>

#include "common/lines.h"

namespace eanupc {
namespace {

// In lower case, and without a range or a unit at its end.
std::string bare_name(std::string_view name) {
  const bool bracketed = ends_with(name, "]") || ends_with(name, ")");
  const std::size_t open = bracketed ? name.find_last_of("[(") : 0;
  return lower_case(trimmed(open == 0 ? name : name.substr(0, open)));
}

}  // namespace

std::string Channel::label() const { return name.empty() ? std::to_string(number) : in_quotes(name); }

Channel& Recording::add_channel(std::string name, std::size_t number) {
  if (channels.size() == kMostChannels)
    throw FileError("has more than the limit of " + std::to_string(kMostChannels) + " channels");
  return channels.emplace_back(std::move(name), number, Series(spool));
}

std::string short_name(std::string_view name) {
  const std::string bare = bare_name(name);
  return bare.substr(bare.find_last_of("./|") + 1);
}

std::vector<std::string> words_in_name(std::string_view name) {
  std::vector<std::string> words(1);
  for (const char c : short_name(name)) {
    if (std::isalpha(static_cast<unsigned char>(c)) != 0) {
      words.back() += c;
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  if (words.back().empty()) words.pop_back();
  return words;
}

bool answers_to(std::string_view name, std::string_view word) {
  const std::string wanted = lower_case(word);
  const auto matches = [&](const std::string& form) {
    return form == wanted || ends_with(form, '.' + wanted) || ends_with(form, '/' + wanted) ||
           ends_with(form, '|' + wanted);
  };
  return matches(lower_case(name)) || matches(bare_name(name));
}

bool is_bit_of_bus(const Channel& channel, const std::vector<Channel>& channels) {
  const auto is_one_bit = [](std::string_view name) {
    const std::size_t open = name.find_last_not_of("0123456789", name.size() - 2);
    return ends_with(name, "]") && open < name.size() && open + 2 < name.size() && name[open] == '[';
  };
  return is_one_bit(channel.name) && std::any_of(channels.begin(), channels.end(), [&](const Channel& bus) {
           return !is_one_bit(bus.name) && bare_name(bus.name) == bare_name(channel.name);
         });
}

std::size_t find_channel(const std::vector<Channel>& channels, const std::string& word, std::string_view option) {
  const auto all_that = [&](const auto& match) {
    std::vector<const Channel*> matching;
    for (const Channel& channel : channels) {
      if (match(channel)) matching.push_back(&channel);
    }
    return matching;
  };
  auto found = all_that([&](const Channel& channel) { return channel.name == word; });
  const auto answers = [&](const Channel& channel) { return answers_to(channel.name, word); };
  if (found.empty())
    found = all_that([&](const Channel& each) { return answers(each) && !is_bit_of_bus(each, channels); });
  if (found.empty()) found = all_that(answers);
  if (found.empty()) found = all_that([&](const Channel& channel) { return std::to_string(channel.number) == word; });
  if (found.size() == 1) return found[0] - channels.data();
  const std::string asked = std::string(option) + ' ' + in_quotes(word);
  if (found.empty())
    throw FileError("has no " + asked + "; it has " + labels_of(all_that([](const Channel&) { return true; })));
  throw FileError("has more than one " + asked + ": " + labels_of(found) + "; give the whole name, or the number");
}

std::string labels_of(const std::vector<const Channel*>& channels) {
  constexpr std::size_t kMostShown = 16;
  std::string text;
  for (std::size_t index = 0; index < std::min(channels.size(), kMostShown); ++index) {
    const Channel& channel = *channels[index];
    const auto namesakes = std::count_if(channels.begin(), channels.end(),
                                         [&](const Channel* other) { return other->name == channel.name; });
    text += (index == 0 ? "" : ", ") + (namesakes > 1 ? std::to_string(channel.number) : channel.label());
  }
  return channels.size() > kMostShown ? text + " and " + std::to_string(channels.size() - kMostShown) + " more" : text;
}

ValidName valid_name(std::string_view name) {
  constexpr std::array<std::string_view, 6> kPlain{"vld", "dv", "dval", "drdy", "stb", "strobe"};
  ValidName found = ValidName::kNo;
  for (const std::string& word : words_in_name(name)) {
    if ((ends_with(word, "valid") && word != "invalid") || std::count(kPlain.begin(), kPlain.end(), word) > 0)
      return ValidName::kYes;
    if (word == "en" || word == "enable") found = ValidName::kPerhaps;
  }
  return found;
}

}  // namespace eanupc
