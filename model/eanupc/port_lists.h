// Pairs each port of the RTL with its field in the model's records. Everything that goes by ports reads these lists.
//
// Whoever expands them defines EANUPC_PORT(port, bits, field), where `bits` may use the Parameters `p`, and
// EANUPC_PAYLOAD_OF(record), which stands before the block of ports that count only when the record is valid.
#pragma once

#define EANUPC_ELEMENT_PORTS(prefix, way, record)                    \
  EANUPC_PORT(prefix##_valid_##way, 1, (record).valid);              \
  EANUPC_PAYLOAD_OF((record)) {                                      \
    EANUPC_PORT(prefix##_width_##way, p.width_bits, (record).width); \
    EANUPC_PORT(prefix##_bar_##way, 1, (record).bar);                \
    EANUPC_PORT(prefix##_last_##way, 1, (record).last);              \
  }

#define EANUPC_CLASSIFIER_PORTS(prefix, way, record)                                  \
  EANUPC_PORT(prefix##pair_valid_##way, 1, (record).pair.valid);                      \
  EANUPC_PAYLOAD_OF((record).pair) {                                                  \
    EANUPC_PORT(prefix##pair_newest_##way, p.width_bits, (record).pair.newest);       \
    EANUPC_PORT(prefix##pair_width_##way, p.width_bits, (record).pair.width);         \
  }                                                                                   \
  EANUPC_PORT(prefix##window_valid_##way, 1, (record).window.valid);                  \
  EANUPC_PAYLOAD_OF((record).window) {                                                \
    EANUPC_PORT(prefix##window_width_##way, p.width_bits - 1, (record).window.width); \
  }                                                                                   \
  EANUPC_PORT(prefix##character_valid_##way, 1, (record).character.valid);            \
  EANUPC_PAYLOAD_OF((record).character) {                                             \
    EANUPC_PORT(prefix##character_legal_##way, 1, (record).character.legal);          \
    EANUPC_PORT(prefix##character_digit_##way, 4, (record).character.digit);          \
    EANUPC_PORT(prefix##character_set_a_##way, 1, (record).character.set_a);          \
    EANUPC_PORT(prefix##character_bar_##way, 1, (record).character.bar);              \
    EANUPC_PORT(prefix##character_last_##way, 1, (record).character.last);            \
    EANUPC_PORT(prefix##character_cues_##way, 7, (record).character.cues.bits);       \
  }                                                                                   \
  EANUPC_PORT(prefix##grade_valid_##way, 1, (record).grade.valid);                    \
  EANUPC_PAYLOAD_OF((record).grade) {                                                 \
    EANUPC_PORT(prefix##grade_margin_##way, 4, (record).grade.margin);                \
    EANUPC_PORT(prefix##grade_darkness_##way, 7, (record).grade.darkness);            \
  }

#define EANUPC_CANDIDATE_PORTS(prefix, record)            \
  EANUPC_PORT(prefix##_valid_o, 1, (record).valid);       \
  EANUPC_PAYLOAD_OF((record)) {                           \
    EANUPC_PORT(prefix##_layout_o, 2, (record).layout);   \
    EANUPC_PORT(prefix##_reverse_o, 1, (record).reverse); \
    EANUPC_PORT(prefix##_addons_o, 2, (record).addons);   \
    EANUPC_PORT(prefix##_half_o, 1, (record).half);       \
  }

#define EANUPC_NUMBER_PORTS(prefix, way, record)                      \
  EANUPC_PORT(prefix##_type_##way, 2, (record).type);                 \
  EANUPC_PORT(prefix##_gtin_##way, 52, (record).gtin);                \
  EANUPC_PORT(prefix##_addon_length_##way, 2, (record).addon_length); \
  EANUPC_PORT(prefix##_addon_##way, 20, (record).addon);

#define EANUPC_SHARED_READ_PORTS(prefix, way, record)                  \
  EANUPC_PORT(prefix##_valid_##way, 1, (record).valid);                \
  EANUPC_PAYLOAD_OF((record)) {                                        \
    EANUPC_NUMBER_PORTS(prefix, way, record)                           \
    EANUPC_PORT(prefix##_reverse_##way, 1, (record).reverse);          \
    EANUPC_PORT(prefix##_scan_##way, 16, (record).scan);               \
    EANUPC_PORT(prefix##_position_##way, 16, (record).position);       \
    EANUPC_PORT(prefix##_module_size_##way, 16, (record).module_size); \
    EANUPC_PORT(prefix##_margin_##way, 4, (record).margin);            \
    EANUPC_PORT(prefix##_source_##way, 2, (record).source);            \
  }

#define EANUPC_READ_PORTS(prefix, way, record)  \
  EANUPC_SHARED_READ_PORTS(prefix, way, record) \
  EANUPC_PAYLOAD_OF((record)) { EANUPC_PORT(prefix##_addon_doubtful_##way, 1, (record).addon_doubtful); }

#define EANUPC_RESULT_PORTS(record)                   \
  EANUPC_SHARED_READ_PORTS(result, o, record)         \
  EANUPC_PORT(result_no_read_o, 1, (record).no_read); \
  EANUPC_PORT(result_reads_o, 8, (record).reads);

#define EANUPC_MATCH_PORTS(out)                                                   \
  EANUPC_PORT(trace_match_space_valid_o, 1, (out).space.valid);                   \
  EANUPC_PORT(trace_match_space_unfinished_o, 1, (out).space.unfinished);         \
  EANUPC_PORT(trace_match_space_opens_scan_o, 1, (out).space.opens_scan);         \
  EANUPC_PORT(trace_match_space_ends_run_o, 1, (out).space.ends_run);             \
  EANUPC_PORT(trace_match_space_end_o, 17, (out).space.end);                      \
  EANUPC_PORT(trace_match_space_width_o, 14, (out).space.width);                  \
  EANUPC_PORT(trace_match_candidate_valid_o, 1, (out).match_candidate.valid);     \
  EANUPC_PORT(trace_match_candidate_start_o, 17, (out).match_candidate.start);    \
  EANUPC_PORT(trace_match_candidate_span_o, 15, (out).match_candidate.span);      \
  EANUPC_PORT(trace_match_candidate_layouts_o, 4, (out).match_candidate.layouts); \
  EANUPC_PORT(trace_match_point_valid_o, 1, (out).match.point.valid);             \
  EANUPC_PORT(trace_match_point_level_o, 12, (out).match.point.level);            \
  EANUPC_PORT(trace_match_fit_valid_o, 1, (out).match.fit.valid);                 \
  EANUPC_PORT(trace_match_fit_pattern_o, 5, (out).match.fit.pattern);             \
  EANUPC_PORT(trace_match_fit_misfit_o, 8, (out).match.fit.misfit);               \
  EANUPC_PORT(trace_match_fit_gap_o, 8, (out).match.fit.gap);                     \
  EANUPC_PORT(trace_match_pass_valid_o, 1, (out).match.pass.valid);               \
  EANUPC_PORT(trace_match_pass_layout_o, 3, (out).match.pass.layout);             \
  EANUPC_PORT(trace_match_pass_reverse_o, 1, (out).match.pass.reverse);           \
  EANUPC_PORT(trace_match_pass_look_o, 4, (out).match.pass.look);                 \
  EANUPC_PORT(trace_match_pass_characters_o, 4, (out).match.pass.characters);     \
  EANUPC_PORT(trace_match_pass_cost_o, 12, (out).match.pass.cost);                \
  EANUPC_PORT(trace_match_choice_valid_o, 1, (out).match.choice.valid);           \
  EANUPC_PORT(trace_match_choice_pattern_o, 5, (out).match.choice.pattern);       \
  EANUPC_PORT(trace_match_choice_offset_o, 5, (out).match.choice.offset);         \
  EANUPC_PORT(trace_match_verdict_valid_o, 1, (out).match.verdict.valid);         \
  EANUPC_PORT(trace_match_verdict_outcome_o, 3, (out).match.verdict.outcome);     \
  EANUPC_PORT(trace_match_verdict_margin_o, 4, (out).match.verdict.margin);       \
  EANUPC_PORT(trace_match_verdict_bend_o, 6, (out).match.verdict.bend);           \
  EANUPC_PORT(trace_match_verdict_before_o, 5, (out).match.verdict.before);       \
  EANUPC_PORT(trace_match_verdict_after_o, 5, (out).match.verdict.after);         \
  EANUPC_PORT(trace_match_done_o, 1, (out).match.done);

#define EANUPC_SAMPLE_PORTS(record)                                    \
  EANUPC_PORT(sample_valid_i, 1, (record).valid);                      \
  EANUPC_PORT(sample_i, p.sample_bits, (record).level);                \
  EANUPC_PORT(end_of_scan_i, 1, (record).end_of_scan);                 \
  EANUPC_PORT(end_of_presentation_i, 1, (record).end_of_presentation); \
  EANUPC_PORT(reverse_sweep_i, 1, (record).reverse_sweep);             \
  EANUPC_PORT(enable_i, 1, (record).enable);

#define EANUPC_READING_SETTINGS(record)                    \
  EANUPC_PORT(types_i, 4, (record).types);                 \
  EANUPC_PORT(addons_i, 2, (record).addons);               \
  EANUPC_PORT(polarities_i, 2, (record).polarities);       \
  EANUPC_PORT(strict_i, 1, (record).strict);               \
  EANUPC_PORT(reduced_quiet_i, 1, (record).reduced_quiet); \
  EANUPC_PORT(upce1_i, 1, (record).upce1);                 \
  EANUPC_PORT(join_halves_i, 1, (record).join_halves);

#define EANUPC_MATCHING_SETTINGS(record)               \
  EANUPC_PORT(match_types_i, 4, (record).match_types); \
  EANUPC_PORT(match_addons_i, 2, (record).match_addons);

#define EANUPC_VOTING_SETTINGS(record)                                 \
  EANUPC_PORT(security_i, 2, (record).security);                       \
  EANUPC_PORT(confirm_reads_i, 4, (record).confirm_reads);             \
  EANUPC_PORT(confirm_margin_i, 5, (record).confirm_margin);           \
  EANUPC_PORT(confirm_addon_reads_i, 4, (record).confirm_addon_reads); \
  EANUPC_PORT(addon_mode_i, 2, (record).addon_mode);                   \
  EANUPC_PORT(addon_prefixes_i, 6, (record).addon_prefixes);           \
  EANUPC_PORT(addon_wait_i, 8, (record).addon_wait);                   \
  EANUPC_PORT(single_pass_i, 1, (record).single_pass);                 \
  EANUPC_PORT(timeout_samples_i, 24, (record).timeout_samples);        \
  EANUPC_PORT(same_symbol_time_i, 16, (record).same_symbol_time);

#define EANUPC_DECODER_INPUTS(in)         \
  EANUPC_PORT(rst_i, 1, (in).reset);      \
  EANUPC_SAMPLE_PORTS((in).sample)        \
  EANUPC_READING_SETTINGS((in).settings)  \
  EANUPC_MATCHING_SETTINGS((in).settings) \
  EANUPC_VOTING_SETTINGS((in).settings)   \
  EANUPC_PORT(result_ready_i, 1, (in).result_ready);

// In the order of the pipeline, so that a mismatch names the earliest stage.
#define EANUPC_DECODER_OUTPUTS(out)                                     \
  EANUPC_PORT(trace_element_marks_o, 4, (out).edges.marks.bits);        \
  EANUPC_ELEMENT_PORTS(trace_element, o, (out).edges.element)           \
  EANUPC_PORT(trace_character_marks_o, 4, (out).classified.marks.bits); \
  EANUPC_CLASSIFIER_PORTS(trace_, o, (out).classified)                  \
  EANUPC_CANDIDATE_PORTS(trace_candidate, (out).candidate)              \
  EANUPC_PORT(trace_read_marks_o, 4, (out).read_marks.bits);            \
  EANUPC_PORT(rejection_o, 4, (out).rejection);                         \
  EANUPC_READ_PORTS(trace_read, o, (out).read)                          \
  EANUPC_MATCH_PORTS(out)                                               \
  EANUPC_PORT(trace_vote_marks_o, 4, (out).vote_marks.bits);            \
  EANUPC_READ_PORTS(trace_vote, o, (out).vote)                          \
  EANUPC_PORT(busy_o, 1, (out).busy);                                   \
  EANUPC_RESULT_PORTS((out).result)                                     \
  EANUPC_PORT(trace_dropped_o, 7, (out).dropped);                       \
  EANUPC_PORT(dropped_count_o, 16, (out).dropped_count);
