// A *ballot* is a read as the voter keeps it: a few words of a narrow RAM, with the *tally* of its number beside it.
// Include this inside a module that has the parameters WORD_BITS and WORDS, after eanupc_records.vh.
//
//   section    bits        words of 16    words of 32
//   number     0 to 63     0 to 3         0 and 1
//   add-on     64 to 95    4 and 5        2
//   details    96 on       6 on           3 on
//
// The first two sections each start with TALLY_BITS that are not part of what is compared. A slot has the add-on's
// section twice. Each has its own votes, and either can be reported, so the count of reads is in two parts.
//
// To name a field of a word, repeat the word over a whole ballot with `in_each_place`. The field is then right while its
// word is at hand.
// verilator lint_save
// verilator lint_off UNUSEDPARAM
// verilator lint_off UNUSEDSIGNAL
`ifndef EANUPC_BALLOT_VH
`define EANUPC_BALLOT_VH
// verilog_format: off
`define EANUPC_BALLOT_LOW_READS     3:0
`define EANUPC_BALLOT_SUPPORT       9:4
`define EANUPC_BALLOT_TYPE          11:10
`define EANUPC_BALLOT_GTIN          63:12
`define EANUPC_BALLOT_HIGH_READS    67:64
`define EANUPC_BALLOT_ADDON_VOTES   71:68
`define EANUPC_BALLOT_SEAL          72
`define EANUPC_BALLOT_DOUBTFUL      73
`define EANUPC_BALLOT_NO_READ       71     // in the queue, which has no votes
`define EANUPC_BALLOT_ADDON_LENGTH  75:74
`define EANUPC_BALLOT_ADDON         95:76
// verilog_format: on
`endif

localparam integer TALLY_BITS = 10;
localparam integer ADDON_TALLY_BITS = 8;  // the seal and the doubt are stored with the add-on
localparam integer AT_ADDON = 64;
localparam integer AT_DETAILS = 96;
localparam integer DETAIL_BITS = `EANUPC_READ_BITS - `EANUPC_FIRST_DETAIL_OF_READ;
localparam integer BALLOT_BITS = AT_DETAILS + 32 * (DETAIL_BITS / 32 + 1);

localparam [2:0] FIRST_WORD = 0;
localparam [2:0] ADDON_WORD = WORD_BITS == 32 ? 2 : 4;
localparam [2:0] DETAILS_WORD = WORD_BITS == 32 ? 3 : 6;
localparam [2:0] LAST_NUMBER_WORD = ADDON_WORD - 1'b1;
localparam [2:0] LAST_ADDON_WORD = DETAILS_WORD - 1'b1;
localparam [2:0] LAST_WORD = WORDS[2:0] - 1'b1;

function [BALLOT_BITS-1:0] in_each_place(input [WORD_BITS-1:0] word);
  in_each_place = {BALLOT_BITS / WORD_BITS{word}};
endfunction

// Its tally is zero.
function [BALLOT_BITS-1:0] ballot_of(input [`EANUPC_READ_BITS-1:0] read);
  begin
    ballot_of                              = 0;
    ballot_of[`EANUPC_BALLOT_TYPE]         = read[`EANUPC_READ_TYPE];
    ballot_of[`EANUPC_BALLOT_GTIN]         = read[`EANUPC_READ_GTIN];
    ballot_of[`EANUPC_BALLOT_SEAL]         = read[`EANUPC_READ_SEAL];
    ballot_of[`EANUPC_BALLOT_DOUBTFUL]     = read[`EANUPC_READ_ADDON_DOUBTFUL];
    ballot_of[`EANUPC_BALLOT_ADDON_LENGTH] = read[`EANUPC_READ_ADDON_LENGTH];
    ballot_of[`EANUPC_BALLOT_ADDON]        = read[`EANUPC_READ_ADDON];
    ballot_of[AT_DETAILS+:DETAIL_BITS]     = read[`EANUPC_DETAILS_OF_READ];
  end
endfunction

function [`EANUPC_RESULT_BITS-1:0] result_of(input [BALLOT_BITS-1:0] ballot);
  begin
    result_of[`EANUPC_READ_TYPE]           = ballot[`EANUPC_BALLOT_TYPE];
    result_of[`EANUPC_READ_GTIN]           = ballot[`EANUPC_BALLOT_GTIN];
    result_of[`EANUPC_READ_SEAL]           = ballot[`EANUPC_BALLOT_SEAL];
    result_of[`EANUPC_READ_ADDON_DOUBTFUL] = ballot[`EANUPC_BALLOT_DOUBTFUL];
    result_of[`EANUPC_READ_ADDON_LENGTH]   = ballot[`EANUPC_BALLOT_ADDON_LENGTH];
    result_of[`EANUPC_READ_ADDON]          = ballot[`EANUPC_BALLOT_ADDON];
    result_of[`EANUPC_DETAILS_OF_READ]     = ballot[AT_DETAILS+:DETAIL_BITS];
    result_of[`EANUPC_RESULT_NO_READ]      = ballot[`EANUPC_BALLOT_NO_READ];
    result_of[`EANUPC_RESULT_READS]        = {ballot[`EANUPC_BALLOT_HIGH_READS], ballot[`EANUPC_BALLOT_LOW_READS]};
  end
endfunction
// verilator lint_restore
