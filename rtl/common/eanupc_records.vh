// The records that cross stages. Each is one vector, with a named range for each field. Its valid travels beside it.
// The codes in the fields are in eanupc_codes.vh.
//
// `make generate` checks that the fields of a record fill it exactly. It makes the flat ports of eanupc_decoder from
// them, in the order of these lines, and pairs each field with the member of that name in the model. End the comment
// of a new field with "Since 0.2.0.", or whichever release has it first: its ports then follow all that are released.
// A field whose comment ends with "No port." is only for the RTL's own checks, and is not in the model.
`ifndef EANUPC_RECORDS_VH
`define EANUPC_RECORDS_VH

// verilog_format: off

// What a clock means to the stages. Marks travel beside the data, with the same delay, and need no valid.
// Within one clock the order of events is: the sample, then an element or read, then the ends.
`define EANUPC_MARKS_BITS                 4
`define EANUPC_MARKS_SAMPLE               0
`define EANUPC_MARKS_END_OF_SCAN          1
`define EANUPC_MARKS_END_OF_PRESENTATION  2
`define EANUPC_MARKS_REVERSE_SWEEP        3

// The character that would end on an element.
`define EANUPC_CHARACTER_BITS             15
`define EANUPC_CHARACTER_LEGAL            0        // the last four elements make a character
`define EANUPC_CHARACTER_DIGIT            4:1
`define EANUPC_CHARACTER_SET_A            5
`define EANUPC_CHARACTER_BAR              6        // the newest element is dark
`define EANUPC_CHARACTER_LAST             7        // it ends a run
`define EANUPC_CHARACTER_CUES             14:8     // a bit for each CUE_ code

// How well that character was printed and scanned. Without GRADING it has only a darkness, in half modules from -4 to 3.
`define EANUPC_GRADE_BITS                 12
`define EANUPC_GRADE_MARGIN               3:0      // its decodability, in sixteenths
`define EANUPC_GRADE_DARKNESS             10:4     // signed: its bars less 3.5 modules, in sixteenths of a module
`define EANUPC_GRADE_CRISP                11       // it is finely sampled, and has no faint element. Since 0.2.0.

// A stretch of elements that has the shape of a symbol, and is about to be checked.
`define EANUPC_CANDIDATE_BITS             6
`define EANUPC_CANDIDATE_LAYOUT           1:0      // a TYPE_ code
`define EANUPC_CANDIDATE_REVERSE          2
`define EANUPC_CANDIDATE_ADDONS           4:3      // a mask of the lengths that could be beside it
`define EANUPC_CANDIDATE_HALF             5        // half of an EAN-13, which has the layout of a UPC-E

// What one pass over a symbol gave. The fields that need GRADING are highest, so that without it whole RAM blocks go.
`define EANUPC_READ_BITS                  133
`define EANUPC_READ_TYPE                  53:52    // a TYPE_ code
`define EANUPC_READ_GTIN                  51:0     // 13 BCD digits, with the check digit lowest
`define EANUPC_READ_ADDON_LENGTH          75:74    // an ADDON_ code
`define EANUPC_READ_ADDON                 73:54    // five BCD digits; an add-on of two has the upper two
`define EANUPC_READ_ADDON_DOUBTFUL        76       // it decodes, but too narrowly to be given a vote
`define EANUPC_READ_SEAL                  77       // makes the parity of the type, the digits and the add-on odd. No port.
`define EANUPC_READ_REVERSE               78
`define EANUPC_READ_SCAN                  94:79
`define EANUPC_READ_POSITION              116:101  // in samples
`define EANUPC_READ_MODULE_SIZE           132:117  // in 64ths of a sample
`define EANUPC_READ_MARGIN                98:95    // in sixteenths
`define EANUPC_READ_SOURCE                100:99   // a SOURCE_ code

// What the voter reports. It starts with a read, whose doubt and seal are zero, so the ranges above serve for it too.
`define EANUPC_RESULT_BITS                142
`define EANUPC_RESULT_READ                132:0
`define EANUPC_RESULT_NO_READ             133      // a presentation gave no number; the other fields are zero
`define EANUPC_RESULT_READS               141:134  // how many agreed

// A pulse for each thing that a stage had to drop. Each stage sets its own bits, and leaves the others zero.
`define EANUPC_DROPPED_BITS               7
`define EANUPC_DROPPED_LAYOUT             0        // one of two that ended on one element
`define EANUPC_DROPPED_CANDIDATE          1        // too close to another
`define EANUPC_DROPPED_NUMBER             2        // it found no slot in the voter, or lost its slot
`define EANUPC_DROPPED_NO_READ            3        // of a presentation only a few clocks long
`define EANUPC_DROPPED_RESULT             4        // it found the queue full
`define EANUPC_DROPPED_MATCH              5        // a candidate that the matcher had no time for, or an early sample
`define EANUPC_DROPPED_VOTE               6        // too close to the one before

// The settings of eanupc_formatter. A replay sends them highest first, so these ranges cannot change.
`define EANUPC_FORMAT_BITS                8
`define EANUPC_FORMAT_IDENTIFIER          7
`define EANUPC_FORMAT_CHECK_DIGIT         6
`define EANUPC_FORMAT_UPCA_12             5
`define EANUPC_FORMAT_UPCE_SHORT          4
`define EANUPC_FORMAT_EAN8_PADDED         3
`define EANUPC_FORMAT_SEPARATE_ADDON      2
`define EANUPC_FORMAT_LINE_ENDING         1:0      // bit 0 for CR, and bit 1 for LF

// ---- The matcher's. Times and widths are in eighths of a sample, and times count from reset.

// A light element.
`define EANUPC_MATCH_SPACE_BITS           34
`define EANUPC_MATCH_SPACE_UNFINISHED     33       // it will come again at its full width, unless the scan has ended
`define EANUPC_MATCH_SPACE_OPENS_SCAN     32
`define EANUPC_MATCH_SPACE_ENDS_RUN       31
`define EANUPC_MATCH_SPACE_END            30:14
`define EANUPC_MATCH_SPACE_WIDTH          13:0

// What lies between two spaces that could be quiet zones.
`define EANUPC_MATCH_CANDIDATE_BITS       36
`define EANUPC_MATCH_CANDIDATE_START      35:19
`define EANUPC_MATCH_CANDIDATE_SPAN       18:4
`define EANUPC_MATCH_CANDIDATE_LAYOUTS    3:0      // a mask of the types that it could be

// One point of the grid on which the signal is resampled.
`define EANUPC_MATCH_POINT_BITS           12
`define EANUPC_MATCH_POINT_LEVEL          11:0

// How one window of the grid compares with the patterns.
`define EANUPC_MATCH_FIT_BITS             21
`define EANUPC_MATCH_FIT_PATTERN          20:16    // the best
`define EANUPC_MATCH_FIT_MISFIT           15:8     // the squared sine of the angle between the two, in 256ths
`define EANUPC_MATCH_FIT_GAP              7:0      // by how much the second best is worse

// One search along a candidate, in one direction and with one set of patterns.
`define EANUPC_MATCH_PASS_BITS            24
`define EANUPC_MATCH_PASS_LAYOUT          23:21    // a LAYOUT_ code
`define EANUPC_MATCH_PASS_REVERSE         20
`define EANUPC_MATCH_PASS_LOOK            19:16    // the set of patterns: a blur and an ink spread
`define EANUPC_MATCH_PASS_CHARACTERS      15:12    // that it matched before it gave up
`define EANUPC_MATCH_PASS_COST            11:0

// A character of the best pass. They come last first.
`define EANUPC_MATCH_CHOICE_BITS          10
`define EANUPC_MATCH_CHOICE_PATTERN       9:5
`define EANUPC_MATCH_CHOICE_OFFSET        4:0      // signed, in quarters of a module

// The end of the work on one layout of a candidate.
`define EANUPC_MATCH_VERDICT_BITS         23
`define EANUPC_MATCH_VERDICT_OUTCOME      22:20    // a MATCH_ code
`define EANUPC_MATCH_VERDICT_MARGIN       19:16
`define EANUPC_MATCH_VERDICT_BEND         15:10    // signed: how far the grid's middle was moved, in eighths of a module
`define EANUPC_MATCH_VERDICT_BEFORE       9:5      // how far its ends were moved outwards, in quarters of a module
`define EANUPC_MATCH_VERDICT_AFTER        4:0

// ---- Neighbouring fields of a read that are compared, or kept, as one. A new field goes on top, among the details.

`define EANUPC_NUMBER_OF_READ             53:0     // the type and the digits
`define EANUPC_ADDON_OF_READ              77:54    // the add-on, its length and its doubt, and the seal
`define EANUPC_FIRST_DETAIL_OF_READ       78       // the rest say how and where the symbol was seen
`define EANUPC_DETAILS_OF_READ            `EANUPC_READ_BITS-1:`EANUPC_FIRST_DETAIL_OF_READ

// verilog_format: on
`endif
