#include "capi/named_parameters.h"

#include <charconv>
#include <sstream>
#include <stdexcept>

#include "parameter_list.h"

namespace eanupc::capi {
namespace {

template <class Record, class Visit>
void visit_named(Record& parameters, std::string_view name, Visit visit) {
#define VISIT_IF_NAMED(NAME, field) \
  if (name == #NAME) return visit(parameters.field);
  EANUPC_PARAMETERS(VISIT_IF_NAMED)
#define SPELL(NAME, field) " " #NAME
  throw std::invalid_argument("there is no parameter named " + std::string(name) +
                              "; there are" EANUPC_PARAMETERS(SPELL));
}

void assign(int& field, int value, const std::string& /*name*/) { field = value; }

void assign(bool& field, int value, const std::string& name) {
  if (value != 0 && value != 1) throw std::invalid_argument(name + " must be 0 or 1");
  field = value == 1;
}

}  // namespace

int value_of(const Parameters& parameters, std::string_view name) {
  int value = 0;
  visit_named(parameters, name, [&](int field) { value = field; });
  return value;
}

Parameters overridden(Parameters parameters, const std::string& overrides) {
  std::istringstream words(overrides);
  for (std::string word; words >> word;) {
    const std::string name = word.substr(0, word.find('='));
    const char* const end = word.data() + word.size();
    const char* const digits = name.size() < word.size() ? &word[name.size() + 1] : end;
    int value = 0;
    const auto [stop, fault] = std::from_chars(digits, end, value);
    if (fault != std::errc{} || stop != end) throw std::invalid_argument('"' + word + "\" is not NAME=NUMBER");
    visit_named(parameters, name, [&](auto& field) { assign(field, value, name); });
  }
  return parameters;
}

}  // namespace eanupc::capi
