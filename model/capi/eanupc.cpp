// The C functions. Each checks its pointers, and turns an exception into a failure.
#include "eanupc.h"

#include <array>
#include <cstdio>
#include <stdexcept>
#include <string>

#include "capi/core.h"
#include "capi/named_parameters.h"
#include "eanupc/format/formatter.h"

struct eanupc_model {
  explicit eanupc_model(const eanupc::Parameters& parameters) : core(parameters) {}

  eanupc::capi::Core core;
  eanupc::Format format;
  std::deque<eanupc::Result> results;
  // The result that was taken last, and what it points to.
  eanupc_result taken{};
  eanupc::Symbol symbol;
  std::array<std::string, 2> messages;
};

namespace {

// Not a string, as the cause may be a lack of memory.
thread_local std::array<char, 512> latest_error{};

template <class Value, class Action>
Value guarded(Value failure, Action action) noexcept {
  try {
    return action();
  } catch (const std::exception& error) {
    std::snprintf(latest_error.data(), latest_error.size(), "%s", error.what());
    return failure;
  }
}

// For an action that gives nothing.
template <class Action>
int status_of(Action action) noexcept {
  return guarded(-1, [&] {
    action();
    return 0;
  });
}

template <class Target>
Target* given(Target* pointer, const char* name) {
  if (pointer == nullptr) throw std::invalid_argument(std::string(name) + " is NULL");
  return pointer;
}

template <class Model>
auto& core_of(Model* model) {
  return given(model, "model")->core;
}

// So that a flag of a later release is never ignored.
void require_known(unsigned flags, unsigned last, const char* name) {
  if (flags >= 2 * last) throw std::invalid_argument(std::string(name) + " has a bit that this release does not know");
}

std::array<std::string, 2> messages_of(const eanupc::Result& result, const eanupc::Format& format) {
  std::array<std::string, 2> messages;
  std::size_t finished = 0;
  for (eanupc::Formatter formatter; !formatter.out().result_ready; formatter.tick({false, format, result, true})) {
    if (formatter.out().byte_valid) messages.at(finished) += static_cast<char>(formatter.out().byte);
    if (formatter.out().byte_last) ++finished;
  }
  return messages;
}

void describe(const eanupc::Result& result, eanupc_model& model) {
  model.symbol = result.no_read ? eanupc::Symbol{} : symbol_of(result);
  model.messages = messages_of(result, model.format);
  model.taken = {result.no_read ? 1 : 0,
                 result.no_read ? "" : name_of(result.type).data(),
                 model.symbol.gtin.c_str(),
                 model.symbol.addon.c_str(),
                 model.messages[0].c_str(),
                 model.messages[1].c_str(),
                 result.reads,
                 result.reverse ? 1 : 0,
                 result.scan,
                 result.position,
                 result.module_size,
                 result.margin,
                 static_cast<int>(result.source)};
}

}  // namespace

const char* eanupc_version() { return EANUPC_VERSION; }

const char* eanupc_error() { return latest_error.data(); }

eanupc_model* eanupc_create(const char* config, const char* parameters) {
  return guarded<eanupc_model*>(nullptr, [&] {
    const eanupc::Parameters& defaults = eanupc::configuration(given(config, "config")).parameters;
    return new eanupc_model(eanupc::capi::overridden(defaults, parameters == nullptr ? "" : parameters));
  });
}

void eanupc_destroy(eanupc_model* model) { delete model; }

int eanupc_parameter(const eanupc_model* model, const char* name) {
  return guarded(-1, [&] { return eanupc::capi::value_of(core_of(model).parameters(), given(name, "name")); });
}

int eanupc_port_count(const eanupc_model* model) {
  return guarded(-1, [&] { return core_of(model).port_count(); });
}

int eanupc_find_port(const eanupc_model* model, const char* name) {
  return guarded(-1, [&] { return core_of(model).find(given(name, "name")); });
}

const char* eanupc_port_name(const eanupc_model* model, int port) {
  // The names are literals, so they end with a zero.
  return guarded<const char*>(nullptr, [&] { return core_of(model).name(port).data(); });
}

int eanupc_port_bits(const eanupc_model* model, int port) {
  return guarded(-1, [&] { return core_of(model).bits(port); });
}

int eanupc_port_is_input(const eanupc_model* model, int port) {
  return guarded(-1, [&] { return core_of(model).is_input(port) ? 1 : 0; });
}

int eanupc_set(eanupc_model* model, int port, uint64_t value) {
  return status_of([&] { core_of(model).set(port, value); });
}

int eanupc_get(const eanupc_model* model, int port, uint64_t* value) {
  return status_of([&] { *given(value, "value") = core_of(model).get(port); });
}

int eanupc_set_by_name(eanupc_model* model, const char* name, uint64_t value) {
  const int port = eanupc_find_port(model, name);
  return port < 0 ? -1 : eanupc_set(model, port, value);
}

int eanupc_get_by_name(const eanupc_model* model, const char* name, uint64_t* value) {
  const int port = eanupc_find_port(model, name);
  return port < 0 ? -1 : eanupc_get(model, port, value);
}

int eanupc_tick(eanupc_model* model) {
  return status_of([&] { core_of(model).tick(); });
}

int eanupc_feed(eanupc_model* model, const uint16_t* samples, size_t count, unsigned marks) {
  return status_of([&] {
    require_known(marks, EANUPC_REVERSE_SWEEP, "marks");
    eanupc::Sample last;
    last.end_of_presentation = (marks & EANUPC_END_OF_PRESENTATION) != 0;
    last.end_of_scan = (marks & EANUPC_END_OF_SCAN) != 0 || last.end_of_presentation;
    last.reverse_sweep = (marks & EANUPC_REVERSE_SWEEP) != 0;
    eanupc::capi::Core& core = core_of(model);
    core.feed(count == 0 ? samples : given(samples, "samples"), count, last, model->results);
  });
}

int eanupc_take(eanupc_model* model, const eanupc_result** result) {
  return guarded(-1, [&] {
    *given(result, "result") = nullptr;
    if (given(model, "model")->results.empty()) return 0;
    describe(model->results.front(), *model);
    model->results.pop_front();
    *result = &model->taken;
    return 1;
  });
}

int eanupc_set_format(eanupc_model* model, unsigned format) {
  return status_of([&] {
    require_known(format, EANUPC_END_WITH_LF, "format");
    const auto has = [&](eanupc_format flag) { return (format & flag) != 0; };
    eanupc::Format& chosen = given(model, "model")->format;
    chosen.identifier = !has(EANUPC_NO_IDENTIFIER);
    chosen.check_digit = !has(EANUPC_NO_CHECK_DIGIT);
    chosen.upca_12 = has(EANUPC_UPCA_12);
    chosen.upce_short = has(EANUPC_UPCE_SHORT);
    chosen.ean8_padded = has(EANUPC_EAN8_PADDED);
    chosen.separate_addon = has(EANUPC_SEPARATE_ADDON);
    chosen.line_ending =
        static_cast<eanupc::LineEnding>((has(EANUPC_END_WITH_CR) ? 1 : 0) | (has(EANUPC_END_WITH_LF) ? 2 : 0));
  });
}
