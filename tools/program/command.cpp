#include "program/command.h"

#include <fmt/ranges.h>

#include <CLI/CLI.hpp>

#include "common/shell_quoting.h"

namespace eanupc {
namespace {

std::string as_set(const std::vector<std::string>& choices) { return fmt::format("{{{}}}", fmt::join(choices, ",")); }

}  // namespace

Option& Option::required(bool is_required) {
  option_->required(is_required);
  return *this;
}

Option& Option::type_name(const std::string& name) {
  option_->type_name(name);
  return *this;
}

Option& Option::default_text(const std::string& text) {
  option_->default_str(text);
  return *this;
}

Command::Command(const std::string& name, const std::string& help) : app_(std::make_shared<CLI::App>(help, name)) {
  app_->set_version_flag("--version", name + " " EANUPC_VERSION);
  app_->require_subcommand(0, 1);
  app_->get_formatter()->column_width(36);
}

Command& Command::subcommand(const std::string& name, const std::string& help) {
  return *subcommands_.emplace_back(new Command(std::shared_ptr<CLI::App>(app_, app_->add_subcommand(name, help))));
}

void Command::footer(const std::string& text) { app_->footer(text); }

void Command::group(const std::string& heading, const std::function<void()>& add) {
  const std::string earlier = app_->option_defaults()->get_group();
  app_->option_defaults()->group(heading);
  add();
  app_->option_defaults()->group(earlier);
}

ExitStatus Command::run(const std::vector<std::string>& arguments, const Console& console) {
  try {
    app_->parse(std::vector<std::string>(arguments.rbegin(), arguments.rend()));
  } catch (const CLI::Success& success) {
    app_->exit(success, console.out, console.err);
    return kExitGood;
  } catch (const CLI::ParseError& error) {
    throw UsageError(error.what());
  }
  for (const auto& command : subcommands_) {
    if (!*command->app_) continue;
    command->arguments_ = arguments;
    return command->action_(console);
  }
  console.err << app_->help();
  return kExitBadInput;
}

Option Command::flag(const std::string& name, bool& target, const std::string& help, bool value) {
  const auto set = [&target, value] { target = value; };
  return Option(app_->add_flag_callback(name, set, help));
}

Option Command::text(const std::string& name, std::string& target, const std::string& help) {
  // An empty one, as from a shell variable that is not set, must not pass for an option that was left out.
  const auto refuse_empty = [](const std::string& given) { return given.empty() ? "is empty" : ""; };
  return Option(app_->add_option(name, target, help)->check(refuse_empty)->type_name(""));
}

Option Command::texts(const std::string& name, std::vector<std::string>& target, const std::string& help) {
  return Option(app_->add_option(name, target, help)->type_name(""));
}

Option Command::word(const std::string& name, const Taker& take, const std::string& help) {
  return Option(app_->add_option_function<std::string>(name, take, help));
}

Option Command::words(const std::string& name, const Taker& take, const std::string& help) {
  const auto take_all = [take](const std::vector<std::string>& given) {
    for (const std::string& each : given) take(each);
  };
  return Option(app_->add_option_function<std::vector<std::string>>(name, take_all, help)->allow_extra_args(false));
}

Option Command::mask(const std::string& name, std::uint8_t& target, const std::map<std::string, std::uint8_t>& bits,
                     const std::string& help) {
  // It is kept here, as clang's analyser takes CLI11's copy of a larger closure for a leak.
  const auto& kept = keep<std::map<std::string, std::uint8_t>>() = bits;
  const auto set = [&target, &kept](const std::vector<std::string>& given) {
    target = 0;
    for (const std::string& each : given) target |= kept.at(each);
  };
  return Option(app_->add_option_function<std::vector<std::string>>(name, set, help)
                    ->delimiter(',')
                    ->allow_extra_args(false)
                    ->check(CLI::IsMember(keys_of(bits)).description(""))
                    ->type_name(as_set(keys_of(bits))));
}

Option Command::one_of(const std::string& name, const std::vector<std::string>& choices, const Taker& take,
                       const std::string& help) {
  return Option(app_->add_option_function<std::string>(name, take, help)
                    ->check(CLI::IsMember(choices).description(""))
                    ->type_name(as_set(choices)));
}

bool Command::has(const std::string& option) const { return app_->count(option) > 0; }

bool Command::offers(const std::string& option) const { return app_->get_option_no_throw(option) != nullptr; }

bool Command::has_only(const std::string& option) const { return has(option) && app_->parse_order().size() == 1; }

std::string Command::word_of(const std::string& option) const {
  return has(option) ? (*app_)[option]->as<std::string>() : "";
}

std::string Command::line_without(std::vector<std::string> files) const {
  std::string line = app_->get_parent()->get_name();
  for (const std::string& argument : arguments_) {
    if (!files.empty() && argument == files.front()) {
      files.erase(files.begin());
    } else if (argument != "--") {
      line += ' ' + shell_quoted(argument);
    }
  }
  return line;
}

}  // namespace eanupc
