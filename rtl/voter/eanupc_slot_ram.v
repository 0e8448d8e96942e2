`include "eanupc_records.vh"
`default_nettype none

// The ballots of the slots. It fetches a word a clock, and compares it with the same word of the read being counted.
//
//   clock 0             1                                2                      3
//         the address   both words; the word is stored   differs_o and same_o   same_addon_o
module eanupc_slot_ram #(
    parameter integer SLOTS     = 8,
    parameter integer WORD_BITS = 32,
    parameter integer WORDS     = 5
) (
    input  wire                     clk_i,
    input  wire [$clog2(SLOTS)-1:0] slot_i,            // holds for a clock more if the word is stored
    input  wire [              2:0] word_i,
    input  wire                     place_i,           // which of the two add-ons; 0 for other words
    // A clock later.
    input  wire [              2:0] word_at_hand_i,
    input  wire                     place_at_hand_i,
    input  wire [    WORD_BITS-1:0] incoming_i,
    output wire [    WORD_BITS-1:0] stored_o,
    input  wire                     store_i,           // the number and the tally, and what the next two choose
    input  wire [              1:0] stores_addon_i,    // for each place
    input  wire                     stores_details_i,
    input  wire [              7:0] reads_i,
    input  wire [              7:0] addon_votes_i,
    input  wire [              5:0] support_i,
    // After that.
    output reg  [  WORD_BITS/4-1:0] differs_o,         // in each nibble, but for a tally
    output wire                     same_o,            // so far, in this section
    output reg  [              1:0] same_addon_o       // for each place
);
  `include "eanupc_ballot.vh"

  wire has_tally = word_at_hand_i == FIRST_WORD || word_at_hand_i == ADDON_WORD;
  wire in_number = word_at_hand_i < ADDON_WORD;
  wire in_details = word_at_hand_i >= DETAILS_WORD;

  // ---- Storing

  reg [BALLOT_BITS-1:0] tallies;
  reg [WORD_BITS-1:0] word;

  always @* begin
    tallies                                                                 = 0;
    tallies[`EANUPC_BALLOT_ADDON_VOTES]                                     = addon_votes_i[4*place_at_hand_i+:4];
    tallies[`EANUPC_BALLOT_SUPPORT]                                         = support_i;
    {tallies[`EANUPC_BALLOT_HIGH_READS], tallies[`EANUPC_BALLOT_LOW_READS]} = reads_i;

    word                                                                    = incoming_i;
    if (word_at_hand_i == FIRST_WORD) word[0+:TALLY_BITS] = tallies[0+:TALLY_BITS];
    if (word_at_hand_i == ADDON_WORD) word[0+:ADDON_TALLY_BITS] = tallies[AT_ADDON+:ADDON_TALLY_BITS];
  end

  wire unused_bits = &tallies;
  wire stores_read = store_i && (in_number || (in_details ? stores_details_i : stores_addon_i[place_at_hand_i]));
  wire stores_low_bits = stores_read || (store_i && has_tally);

  localparam integer COLUMN_BITS = ADDON_TALLY_BITS;

  eanupc_column_ram #(
      .COLUMNS     (WORD_BITS / COLUMN_BITS),
      .COLUMN_BITS (COLUMN_BITS),
      .ADDRESS_BITS($clog2(SLOTS) + 4)
  ) ballots (
      .clk_i          (clk_i),
      .write_i        ({{WORD_BITS / COLUMN_BITS - 1{stores_read}}, stores_low_bits}),
      .write_address_i({slot_i, place_at_hand_i, word_at_hand_i}),
      .write_data_i   (word),
      .read_address_i ({slot_i, place_i, word_i}),
      .read_data_o    (stored_o)
  );

  // ---- Comparing

  wire [WORD_BITS-1:0] compared = {{WORD_BITS - TALLY_BITS{1'b1}}, {TALLY_BITS{!has_tally}}};
  wire [WORD_BITS-1:0] difference = (stored_o ^ incoming_i) & compared;
  reg section_starts_q, same_q;
  reg [1:0] in_place_q;  // the word was of that add-on
  integer nibble;

  assign same_o = (section_starts_q || same_q) && differs_o == 0;

  always @(posedge clk_i) begin
    for (nibble = 0; nibble < WORD_BITS / 4; nibble = nibble + 1) differs_o[nibble] <= difference[4*nibble+:4] != 0;
    section_starts_q <= has_tally;
    in_place_q       <= {place_at_hand_i, !place_at_hand_i && !in_number && !in_details};
    same_q           <= same_o;
    if (in_place_q[0]) same_addon_o[0] <= same_o;
    if (in_place_q[1]) same_addon_o[1] <= same_o;
  end
endmodule

`default_nettype wire
