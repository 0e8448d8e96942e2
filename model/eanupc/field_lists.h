// Made from the records in rtl/common/ and rtl/bus/eanupc_registers.rdl by `make generate`. Do not edit.
//
// The list of a record calls FIELD(name, member, lowest_bit, bits, ...) for each field, and passes on its own last
// arguments. `member` is the field in the model, and `lowest_bit` its place in the RTL's vector.
#pragma once

// clang-format off

#define EANUPC_CHARACTER_FIELDS(FIELD, ...) \
  FIELD(legal, legal, 0, 1, __VA_ARGS__) \
  FIELD(digit, digit, 1, 4, __VA_ARGS__) \
  FIELD(set_a, set_a, 5, 1, __VA_ARGS__) \
  FIELD(bar, bar, 6, 1, __VA_ARGS__) \
  FIELD(last, last, 7, 1, __VA_ARGS__) \
  FIELD(cues, cues.bits, 8, 7, __VA_ARGS__)

#define EANUPC_GRADE_FIELDS(FIELD, ...) \
  FIELD(margin, margin, 0, 4, __VA_ARGS__) \
  FIELD(darkness, darkness, 4, 7, __VA_ARGS__) \
  FIELD(crisp, crisp, 11, 1, __VA_ARGS__)

#define EANUPC_CANDIDATE_FIELDS(FIELD, ...) \
  FIELD(layout, layout, 0, 2, __VA_ARGS__) \
  FIELD(reverse, reverse, 2, 1, __VA_ARGS__) \
  FIELD(addons, addons, 3, 2, __VA_ARGS__) \
  FIELD(half, half, 5, 1, __VA_ARGS__)

#define EANUPC_READ_FIELDS(FIELD, ...) \
  FIELD(type, type, 52, 2, __VA_ARGS__) \
  FIELD(gtin, gtin, 0, 52, __VA_ARGS__) \
  FIELD(addon_length, addon_length, 74, 2, __VA_ARGS__) \
  FIELD(addon, addon, 54, 20, __VA_ARGS__) \
  FIELD(reverse, reverse, 78, 1, __VA_ARGS__) \
  FIELD(scan, scan, 79, 16, __VA_ARGS__) \
  FIELD(position, position, 101, 16, __VA_ARGS__) \
  FIELD(module_size, module_size, 117, 16, __VA_ARGS__) \
  FIELD(margin, margin, 95, 4, __VA_ARGS__) \
  FIELD(source, source, 99, 2, __VA_ARGS__) \
  FIELD(addon_doubtful, addon_doubtful, 76, 1, __VA_ARGS__)

#define EANUPC_RESULT_FIELDS(FIELD, ...) \
  FIELD(type, type, 52, 2, __VA_ARGS__) \
  FIELD(gtin, gtin, 0, 52, __VA_ARGS__) \
  FIELD(addon_length, addon_length, 74, 2, __VA_ARGS__) \
  FIELD(addon, addon, 54, 20, __VA_ARGS__) \
  FIELD(reverse, reverse, 78, 1, __VA_ARGS__) \
  FIELD(scan, scan, 79, 16, __VA_ARGS__) \
  FIELD(position, position, 101, 16, __VA_ARGS__) \
  FIELD(module_size, module_size, 117, 16, __VA_ARGS__) \
  FIELD(margin, margin, 95, 4, __VA_ARGS__) \
  FIELD(source, source, 99, 2, __VA_ARGS__) \
  FIELD(no_read, no_read, 133, 1, __VA_ARGS__) \
  FIELD(reads, reads, 134, 8, __VA_ARGS__)

#define EANUPC_FORMAT_FIELDS(FIELD, ...) \
  FIELD(identifier, identifier, 7, 1, __VA_ARGS__) \
  FIELD(check_digit, check_digit, 6, 1, __VA_ARGS__) \
  FIELD(upca_12, upca_12, 5, 1, __VA_ARGS__) \
  FIELD(upce_short, upce_short, 4, 1, __VA_ARGS__) \
  FIELD(ean8_padded, ean8_padded, 3, 1, __VA_ARGS__) \
  FIELD(separate_addon, separate_addon, 2, 1, __VA_ARGS__) \
  FIELD(line_ending, line_ending, 0, 2, __VA_ARGS__)

#define EANUPC_MATCH_SPACE_FIELDS(FIELD, ...) \
  FIELD(unfinished, unfinished, 33, 1, __VA_ARGS__) \
  FIELD(opens_scan, opens_scan, 32, 1, __VA_ARGS__) \
  FIELD(ends_run, ends_run, 31, 1, __VA_ARGS__) \
  FIELD(end, end, 14, 17, __VA_ARGS__) \
  FIELD(width, width, 0, 14, __VA_ARGS__)

#define EANUPC_MATCH_CANDIDATE_FIELDS(FIELD, ...) \
  FIELD(start, start, 19, 17, __VA_ARGS__) \
  FIELD(span, span, 4, 15, __VA_ARGS__) \
  FIELD(layouts, layouts, 0, 4, __VA_ARGS__)

#define EANUPC_MATCH_POINT_FIELDS(FIELD, ...) \
  FIELD(level, level, 0, 12, __VA_ARGS__)

#define EANUPC_MATCH_FIT_FIELDS(FIELD, ...) \
  FIELD(pattern, pattern, 16, 5, __VA_ARGS__) \
  FIELD(misfit, misfit, 8, 8, __VA_ARGS__) \
  FIELD(gap, gap, 0, 8, __VA_ARGS__)

#define EANUPC_MATCH_PASS_FIELDS(FIELD, ...) \
  FIELD(layout, layout, 21, 3, __VA_ARGS__) \
  FIELD(reverse, reverse, 20, 1, __VA_ARGS__) \
  FIELD(look, look, 16, 4, __VA_ARGS__) \
  FIELD(characters, characters, 12, 4, __VA_ARGS__) \
  FIELD(cost, cost, 0, 12, __VA_ARGS__)

#define EANUPC_MATCH_CHOICE_FIELDS(FIELD, ...) \
  FIELD(pattern, pattern, 5, 5, __VA_ARGS__) \
  FIELD(offset, offset, 0, 5, __VA_ARGS__)

#define EANUPC_MATCH_VERDICT_FIELDS(FIELD, ...) \
  FIELD(outcome, outcome, 20, 3, __VA_ARGS__) \
  FIELD(margin, margin, 16, 4, __VA_ARGS__) \
  FIELD(bend, bend, 10, 6, __VA_ARGS__) \
  FIELD(before, before, 5, 5, __VA_ARGS__) \
  FIELD(after, after, 0, 5, __VA_ARGS__)

#define EANUPC_PIXEL_FIELDS(FIELD, ...) \
  FIELD(level, level, 0, 8, __VA_ARGS__) \
  FIELD(x, x, 8, 13, __VA_ARGS__) \
  FIELD(y, y, 21, 13, __VA_ARGS__)

#define EANUPC_FRAME_FIELDS(FIELD, ...) \
  FIELD(ends, ends, 0, 1, __VA_ARGS__) \
  FIELD(good, good, 1, 1, __VA_ARGS__) \
  FIELD(ends_presentation, ends_presentation, 2, 1, __VA_ARGS__) \
  FIELD(starts, starts, 3, 1, __VA_ARGS__)

#define EANUPC_TILING_FIELDS(FIELD, ...) \
  FIELD(size, size, 0, 2, __VA_ARGS__) \
  FIELD(last_column, last_column, 2, 7, __VA_ARGS__) \
  FIELD(last_row, last_row, 9, 9, __VA_ARGS__)

#define EANUPC_EDGE_VECTOR_FIELDS(FIELD, ...) \
  FIELD(x, x, 0, 4, __VA_ARGS__) \
  FIELD(y, y, 4, 4, __VA_ARGS__)

#define EANUPC_TILE_FIELDS(FIELD, ...) \
  FIELD(x, x, 0, 8, __VA_ARGS__) \
  FIELD(y, y, 8, 8, __VA_ARGS__) \
  FIELD(column, column, 16, 7, __VA_ARGS__) \
  FIELD(row, row, 23, 9, __VA_ARGS__)

#define EANUPC_RATING_FIELDS(FIELD, ...) \
  FIELD(strength, strength, 0, 6, __VA_ARGS__) \
  FIELD(angle, angle, 6, 7, __VA_ARGS__)

#define EANUPC_REGION_FIELDS(FIELD, ...) \
  FIELD(angle, angle, 0, 7, __VA_ARGS__) \
  FIELD(tilt, tilt, 7, 6, __VA_ARGS__) \
  FIELD(thickness, thickness, 13, 2, __VA_ARGS__) \
  FIELD(whole_frame, whole_frame, 15, 1, __VA_ARGS__)

#define EANUPC_AXIS_FIELDS(FIELD, ...) \
  FIELD(step_x, step_x, 0, 18, __VA_ARGS__) \
  FIELD(step_y, step_y, 18, 18, __VA_ARGS__) \
  FIELD(origin, origin, 36, 32, __VA_ARGS__)

#define EANUPC_HIT_FIELDS(FIELD, ...) \
  FIELD(level, level, 0, 8, __VA_ARGS__) \
  FIELD(share, share, 8, 2, __VA_ARGS__) \
  FIELD(bin, bin, 10, 11, __VA_ARGS__) \
  FIELD(band, band, 21, 5, __VA_ARGS__) \
  FIELD(page, page, 26, 1, __VA_ARGS__)

#define EANUPC_SETTINGS_FIELDS(FIELD, ...) \
  FIELD(types, types, 80, 4, __VA_ARGS__) \
  FIELD(addons, addons, 78, 2, __VA_ARGS__) \
  FIELD(polarities, polarities, 76, 2, __VA_ARGS__) \
  FIELD(strict, strict, 75, 1, __VA_ARGS__) \
  FIELD(reduced_quiet, reduced_quiet, 74, 1, __VA_ARGS__) \
  FIELD(upce1, upce1, 73, 1, __VA_ARGS__) \
  FIELD(join_halves, join_halves, 72, 1, __VA_ARGS__) \
  FIELD(match_types, match_types, 86, 4, __VA_ARGS__) \
  FIELD(match_addons, match_addons, 84, 2, __VA_ARGS__) \
  FIELD(security, security, 70, 2, __VA_ARGS__) \
  FIELD(confirm_reads, confirm_reads, 66, 4, __VA_ARGS__) \
  FIELD(confirm_margin, confirm_margin, 61, 5, __VA_ARGS__) \
  FIELD(confirm_addon_reads, confirm_addon_reads, 57, 4, __VA_ARGS__) \
  FIELD(addon_mode, addon_mode, 55, 2, __VA_ARGS__) \
  FIELD(addon_prefixes, addon_prefixes, 49, 6, __VA_ARGS__) \
  FIELD(addon_wait, addon_wait, 41, 8, __VA_ARGS__) \
  FIELD(single_pass, single_pass, 40, 1, __VA_ARGS__) \
  FIELD(timeout_samples, timeout_samples, 16, 24, __VA_ARGS__) \
  FIELD(same_symbol_time, same_symbol_time, 0, 16, __VA_ARGS__)

// PART(member, its_first_bit, word, lowest_bit) for each result register's field but `valid`.
#define EANUPC_RESULT_REGISTER_PARTS(PART) \
  PART(no_read, 0, 0, 1) \
  PART(reverse, 0, 0, 2) \
  PART(type, 0, 0, 4) \
  PART(source, 0, 0, 8) \
  PART(margin, 0, 0, 16) \
  PART(reads, 0, 0, 24) \
  PART(gtin, 0, 1, 0) \
  PART(gtin, 32, 2, 0) \
  PART(addon, 0, 3, 0) \
  PART(addon_length, 0, 3, 24) \
  PART(position, 0, 4, 0) \
  PART(module_size, 0, 4, 16) \
  PART(scan, 0, 5, 0)
namespace eanupc { inline constexpr int kResultRegisterWords = 6; }

// clang-format on
