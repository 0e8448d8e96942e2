// Pairs each port of the RTL with its field in the model's records. Everything that goes by ports reads these lists.
//
// Whoever expands them defines EANUPC_PORT(port, bits, field), where `bits` may use the Parameters `p`, and
// EANUPC_PAYLOAD_OF(record), which stands before the block of ports that count only when the record is valid.
#pragma once

#include "eanupc/field_lists.h"

// A field of a record as the port `prefix` + its name + `suffix`.
#define EANUPC_FIELD_PORT(name, member, lowest_bit, bits, prefix, suffix, record) \
  EANUPC_PORT(prefix##name##suffix, bits, (record).member);

// A record that is put out with its valid. FIELDS is one of the lists in field_lists.h.
#define EANUPC_RECORD_PORTS(FIELDS, prefix, record) \
  EANUPC_PORT(prefix##_valid_o, 1, (record).valid); \
  EANUPC_PAYLOAD_OF((record)) { FIELDS(EANUPC_FIELD_PORT, prefix##_, _o, record) }

#define EANUPC_ELEMENT_PORTS(prefix, way, record)                    \
  EANUPC_PORT(prefix##_valid_##way, 1, (record).valid);              \
  EANUPC_PAYLOAD_OF((record)) {                                      \
    EANUPC_PORT(prefix##_width_##way, p.width_bits, (record).width); \
    EANUPC_PORT(prefix##_bar_##way, 1, (record).bar);                \
    EANUPC_PORT(prefix##_last_##way, 1, (record).last);              \
  }

#define EANUPC_WIDTH_PORTS(prefix, way, record)                                       \
  EANUPC_PORT(prefix##pair_valid_##way, 1, (record).pair.valid);                      \
  EANUPC_PAYLOAD_OF((record).pair) {                                                  \
    EANUPC_PORT(prefix##pair_newest_##way, p.width_bits, (record).pair.newest);       \
    EANUPC_PORT(prefix##pair_width_##way, p.width_bits, (record).pair.width);         \
  }                                                                                   \
  EANUPC_PORT(prefix##window_valid_##way, 1, (record).window.valid);                  \
  EANUPC_PAYLOAD_OF((record).window) {                                                \
    EANUPC_PORT(prefix##window_width_##way, p.width_bits - 1, (record).window.width); \
  }

#define EANUPC_SAMPLE_PORTS(record)                                    \
  EANUPC_PORT(sample_valid_i, 1, (record).valid);                      \
  EANUPC_PORT(sample_i, p.sample_bits, (record).level);                \
  EANUPC_PORT(end_of_scan_i, 1, (record).end_of_scan);                 \
  EANUPC_PORT(end_of_presentation_i, 1, (record).end_of_presentation); \
  EANUPC_PORT(reverse_sweep_i, 1, (record).reverse_sweep);             \
  EANUPC_PORT(enable_i, 1, (record).enable);

#define EANUPC_DECODER_INPUTS(in)                                \
  EANUPC_PORT(rst_i, 1, (in).reset);                             \
  EANUPC_SAMPLE_PORTS((in).sample)                               \
  EANUPC_SETTINGS_FIELDS(EANUPC_FIELD_PORT, , _i, (in).settings) \
  EANUPC_PORT(result_ready_i, 1, (in).result_ready);

// In the order of the pipeline, so that a mismatch names the earliest stage.
#define EANUPC_DECODER_OUTPUTS(out)                                                                \
  EANUPC_PORT(trace_element_marks_o, 4, (out).edges.marks.bits);                                   \
  EANUPC_ELEMENT_PORTS(trace_element, o, (out).edges.element)                                      \
  EANUPC_PORT(trace_character_marks_o, 4, (out).classified.marks.bits);                            \
  EANUPC_WIDTH_PORTS(trace_, o, (out).classified)                                                  \
  EANUPC_RECORD_PORTS(EANUPC_CHARACTER_FIELDS, trace_character, (out).classified.character)        \
  EANUPC_RECORD_PORTS(EANUPC_GRADE_FIELDS, trace_grade, (out).classified.grade)                    \
  EANUPC_RECORD_PORTS(EANUPC_CANDIDATE_FIELDS, trace_candidate, (out).candidate)                   \
  EANUPC_PORT(trace_read_marks_o, 4, (out).read_marks.bits);                                       \
  EANUPC_PORT(rejection_o, 4, (out).rejection);                                                    \
  EANUPC_RECORD_PORTS(EANUPC_READ_FIELDS, trace_read, (out).read)                                  \
  EANUPC_RECORD_PORTS(EANUPC_MATCH_SPACE_FIELDS, trace_match_space, (out).space)                   \
  EANUPC_RECORD_PORTS(EANUPC_MATCH_CANDIDATE_FIELDS, trace_match_candidate, (out).match_candidate) \
  EANUPC_RECORD_PORTS(EANUPC_MATCH_POINT_FIELDS, trace_match_point, (out).match.point)             \
  EANUPC_RECORD_PORTS(EANUPC_MATCH_FIT_FIELDS, trace_match_fit, (out).match.fit)                   \
  EANUPC_RECORD_PORTS(EANUPC_MATCH_PASS_FIELDS, trace_match_pass, (out).match.pass)                \
  EANUPC_RECORD_PORTS(EANUPC_MATCH_CHOICE_FIELDS, trace_match_choice, (out).match.choice)          \
  EANUPC_RECORD_PORTS(EANUPC_MATCH_VERDICT_FIELDS, trace_match_verdict, (out).match.verdict)       \
  EANUPC_PORT(trace_match_done_o, 1, (out).match.done);                                            \
  EANUPC_PORT(trace_vote_marks_o, 4, (out).vote_marks.bits);                                       \
  EANUPC_RECORD_PORTS(EANUPC_READ_FIELDS, trace_vote, (out).vote)                                  \
  EANUPC_PORT(busy_o, 1, (out).busy);                                                              \
  EANUPC_RECORD_PORTS(EANUPC_RESULT_FIELDS, result, (out).result)                                  \
  EANUPC_PORT(trace_dropped_o, Drop::kKinds, (out).dropped);                                       \
  EANUPC_PORT(dropped_count_o, 16, (out).dropped_count);
