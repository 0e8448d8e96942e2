`include "eanupc_records.vh"
`default_nettype none

// The last check of a result, as it leaves its slot: with the seal, its type, number and add-on must have odd parity.
//
// The seal was made where the digits passed their checks. So this finds a bit that has flipped in any register or RAM
// since, in an add-on too, which has no check digit. A ballot comes a word a clock, and the answer with its last word.
module eanupc_seal_check #(
    parameter integer WORD_BITS = 32,
    parameter integer WORDS     = 5
) (
    input  wire                 clk_i,
    input  wire [          2:0] word_at_hand_i,
    input  wire [WORD_BITS-1:0] word_i,
    input  wire                 spoilt_i,        // the caller knows this word to be wrong
    output wire                 unbroken_o
);
  `include "eanupc_ballot.vh"

  reg sealed_part_q;  // the parity of what the seal covers in the word before
  reg starts_q, odd_q, spoilt_q;

  wire [BALLOT_BITS-1:0] ballot = in_each_place(word_i);
  wire unused_fields = &ballot;
  wire above_tally = ^word_i[WORD_BITS-1:TALLY_BITS];
  reg in_tally;

  always @*
    if (word_at_hand_i == FIRST_WORD) in_tally = 1'b0;
    else if (word_at_hand_i == ADDON_WORD) in_tally = ballot[`EANUPC_BALLOT_SEAL];
    else in_tally = ^word_i[TALLY_BITS-1:0];

  always @(posedge clk_i) begin
    sealed_part_q <= word_at_hand_i < DETAILS_WORD && above_tally != in_tally;
    starts_q      <= word_at_hand_i == FIRST_WORD;
    odd_q         <= (odd_q && !starts_q) != sealed_part_q;
    spoilt_q      <= (spoilt_q && word_at_hand_i != FIRST_WORD) || spoilt_i;
  end

  assign unbroken_o = odd_q && !spoilt_q;
endmodule

`default_nettype wire
