// Pairs each RTL port with its field in the model's records. The same lists drive, read and compare.
//
// A list calls `visit(name, port, field)` on a Verilated `top`. It passes over the payload of a record
// that is not valid, unless `kAlways` is set, as it is for the ports that are always defined.
#pragma once

#include "eanupc/decoder.h"
#include "eanupc/format/formatter.h"

#define EANUPC_PORT(port, field) visit(#port, top.port, field)

#define EANUPC_ELEMENT_PORTS(prefix, way, record)      \
  EANUPC_PORT(prefix##_valid_##way, (record).valid);   \
  if (kAlways || (record).valid) {                     \
    EANUPC_PORT(prefix##_width_##way, (record).width); \
    EANUPC_PORT(prefix##_bar_##way, (record).bar);     \
    EANUPC_PORT(prefix##_last_##way, (record).last);   \
  }

#define EANUPC_CLASSIFIER_PORTS(prefix, way, record)                         \
  EANUPC_PORT(prefix##pair_valid_##way, (record).pair.valid);                \
  if (kAlways || (record).pair.valid) {                                      \
    EANUPC_PORT(prefix##pair_newest_##way, (record).pair.newest);            \
    EANUPC_PORT(prefix##pair_width_##way, (record).pair.width);              \
  }                                                                          \
  EANUPC_PORT(prefix##window_valid_##way, (record).window.valid);            \
  if (kAlways || (record).window.valid) {                                    \
    EANUPC_PORT(prefix##window_width_##way, (record).window.width);          \
  }                                                                          \
  EANUPC_PORT(prefix##character_valid_##way, (record).character.valid);      \
  if (kAlways || (record).character.valid) {                                 \
    EANUPC_PORT(prefix##character_legal_##way, (record).character.legal);    \
    EANUPC_PORT(prefix##character_digit_##way, (record).character.digit);    \
    EANUPC_PORT(prefix##character_set_a_##way, (record).character.set_a);    \
    EANUPC_PORT(prefix##character_bar_##way, (record).character.bar);        \
    EANUPC_PORT(prefix##character_last_##way, (record).character.last);      \
    EANUPC_PORT(prefix##character_cues_##way, (record).character.cues.bits); \
  }                                                                          \
  EANUPC_PORT(prefix##grade_valid_##way, (record).grade.valid);              \
  if (kAlways || (record).grade.valid) {                                     \
    EANUPC_PORT(prefix##grade_margin_##way, (record).grade.margin);          \
    EANUPC_PORT(prefix##grade_darkness_##way, (record).grade.darkness);      \
  }

#define EANUPC_CANDIDATE_PORTS(prefix, record)         \
  EANUPC_PORT(prefix##_valid_o, (record).valid);       \
  if (kAlways || (record).valid) {                     \
    EANUPC_PORT(prefix##_layout_o, (record).layout);   \
    EANUPC_PORT(prefix##_reverse_o, (record).reverse); \
    EANUPC_PORT(prefix##_addons_o, (record).addons);   \
    EANUPC_PORT(prefix##_half_o, (record).half);       \
  }

#define EANUPC_NUMBER_PORTS(prefix, way, record)                   \
  EANUPC_PORT(prefix##_type_##way, (record).type);                 \
  EANUPC_PORT(prefix##_gtin_##way, (record).gtin);                 \
  EANUPC_PORT(prefix##_addon_length_##way, (record).addon_length); \
  EANUPC_PORT(prefix##_addon_##way, (record).addon);

#define EANUPC_READ_PORTS(prefix, way, record)                     \
  EANUPC_PORT(prefix##_valid_##way, (record).valid);               \
  if (kAlways || (record).valid) {                                 \
    EANUPC_NUMBER_PORTS(prefix, way, record)                       \
    EANUPC_PORT(prefix##_reverse_##way, (record).reverse);         \
    EANUPC_PORT(prefix##_scan_##way, (record).scan);               \
    EANUPC_PORT(prefix##_position_##way, (record).position);       \
    EANUPC_PORT(prefix##_module_size_##way, (record).module_size); \
    EANUPC_PORT(prefix##_margin_##way, (record).margin);           \
    EANUPC_PORT(prefix##_source_##way, (record).source);           \
  }

#define EANUPC_RESULT_PORTS(record)                \
  EANUPC_READ_PORTS(result, o, record)             \
  EANUPC_PORT(result_no_read_o, (record).no_read); \
  EANUPC_PORT(result_reads_o, (record).reads);

#define EANUPC_SAMPLE_PORTS(record)                                 \
  EANUPC_PORT(sample_valid_i, (record).valid);                      \
  EANUPC_PORT(sample_i, (record).level);                            \
  EANUPC_PORT(end_of_scan_i, (record).end_of_scan);                 \
  EANUPC_PORT(end_of_presentation_i, (record).end_of_presentation); \
  EANUPC_PORT(reverse_sweep_i, (record).reverse_sweep);             \
  EANUPC_PORT(enable_i, (record).enable);

#define EANUPC_READING_SETTINGS(record)                 \
  EANUPC_PORT(types_i, (record).types);                 \
  EANUPC_PORT(addons_i, (record).addons);               \
  EANUPC_PORT(polarities_i, (record).polarities);       \
  EANUPC_PORT(strict_i, (record).strict);               \
  EANUPC_PORT(reduced_quiet_i, (record).reduced_quiet); \
  EANUPC_PORT(upce1_i, (record).upce1);                 \
  EANUPC_PORT(join_halves_i, (record).join_halves);

#define EANUPC_VOTING_SETTINGS(record)                              \
  EANUPC_PORT(addons_i, (record).addons);                           \
  EANUPC_PORT(security_i, (record).security);                       \
  EANUPC_PORT(confirm_reads_i, (record).confirm_reads);             \
  EANUPC_PORT(confirm_margin_i, (record).confirm_margin);           \
  EANUPC_PORT(confirm_addon_reads_i, (record).confirm_addon_reads); \
  EANUPC_PORT(addon_mode_i, (record).addon_mode);                   \
  EANUPC_PORT(addon_prefixes_i, (record).addon_prefixes);           \
  EANUPC_PORT(addon_wait_i, (record).addon_wait);                   \
  EANUPC_PORT(single_pass_i, (record).single_pass);                 \
  EANUPC_PORT(timeout_samples_i, (record).timeout_samples);         \
  EANUPC_PORT(same_symbol_time_i, (record).same_symbol_time);

namespace eanupc {

struct DecoderPorts {
  using Model = Decoder;
  static constexpr bool kAlways = true;

  template <class Top, class Visit>
  static void inputs(Top& top, const Decoder::Inputs& in, Visit visit) {
    EANUPC_PORT(rst_i, in.reset);
    EANUPC_SAMPLE_PORTS(in.sample)
    EANUPC_READING_SETTINGS(in.settings)
    EANUPC_VOTING_SETTINGS(in.settings)
    EANUPC_PORT(result_ready_i, in.result_ready);
  }

  // In the order of the pipeline, so that a mismatch names the earliest stage.
  template <class Top, class Outputs, class Visit>
  static void outputs(const Top& top, Outputs& out, Visit visit) {
    EANUPC_PORT(trace_element_marks_o, out.edges.marks.bits);
    EANUPC_ELEMENT_PORTS(trace_element, o, out.edges.element)
    EANUPC_PORT(trace_character_marks_o, out.classified.marks.bits);
    EANUPC_CLASSIFIER_PORTS(trace_, o, out.classified)
    EANUPC_CANDIDATE_PORTS(trace_candidate, out.candidate)
    EANUPC_PORT(trace_read_marks_o, out.read_marks.bits);
    EANUPC_PORT(rejection_o, out.rejection);
    EANUPC_READ_PORTS(trace_read, o, out.read)
    EANUPC_RESULT_PORTS(out.result)
    EANUPC_PORT(trace_dropped_o, out.dropped);
    EANUPC_PORT(dropped_count_o, out.dropped_count);
  }
};

struct FormatterPorts {
  using Model = Formatter;

  template <class Top, class Visit>
  static void inputs(Top& top, const Formatter::Inputs& in, Visit visit) {
    EANUPC_PORT(rst_i, in.reset);
    EANUPC_PORT(identifier_i, in.format.identifier);
    EANUPC_PORT(check_digit_i, in.format.check_digit);
    EANUPC_PORT(upca_12_i, in.format.upca_12);
    EANUPC_PORT(upce_short_i, in.format.upce_short);
    EANUPC_PORT(ean8_padded_i, in.format.ean8_padded);
    EANUPC_PORT(separate_addon_i, in.format.separate_addon);
    EANUPC_PORT(line_ending_i, in.format.line_ending);
    EANUPC_PORT(result_valid_i, in.result.valid);
    EANUPC_PORT(result_no_read_i, in.result.no_read);
    EANUPC_NUMBER_PORTS(result, i, in.result)
    EANUPC_PORT(byte_ready_i, in.byte_ready);
  }

  template <class Top, class Outputs, class Visit>
  static void outputs(const Top& top, Outputs& out, Visit visit) {
    EANUPC_PORT(result_ready_o, out.result_ready);
    EANUPC_PORT(byte_valid_o, out.byte_valid);
    EANUPC_PORT(byte_o, out.byte);
    EANUPC_PORT(byte_last_o, out.byte_last);
  }
};

}  // namespace eanupc
