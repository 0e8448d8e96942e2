`include "eanupc_serial.vh"
`default_nettype none

// As eanupc_window, one bit a clock. Bit n of each output is at hand n + 1 clocks after the element.
//
// The values of earlier elements are in a RAM, which has a word for each place. As an element's bits go by, each word
// is written back with its values moved on by one element.
module eanupc_serial_window #(
    parameter integer WIDTH_BITS = 14
) (
    input  wire                  clk_i,
    input  wire                  rst_i,
    input  wire                  valid_i,
    input  wire [WIDTH_BITS-1:0] width_i,              // holds until the next element
    // The sequence.
    output reg  [           4:0] next_place_o,
    output reg  [           4:0] place_o,
    output reg                   rest_o,
    output reg                   done_o,               // the first clock of rest
    // The bits.
    output reg                   width0_o,
    output wire                  width2_o,
    output wire                  width3_o,
    output wire                  newest_pair_o,        // if it overflows, the top bit is set
    output wire                  middle_pair_o,
    output wire                  character_o,          // S
    output wire                  earlier_character_o,  // four elements ago
    output reg                   fits_o,               // with done_o: S did not overflow, and so nor did the rest
    // Any other value that is wanted again with the next two elements.
    input  wire                  kept_i,
    output wire                  kept1_o,
    output wire                  kept2_o
);
  localparam integer LAST_PLACE = `EANUPC_ELEMENT_CLOCKS(WIDTH_BITS) - 2;
  localparam integer TOP_PLACE = WIDTH_BITS - 1;  // a sum that reaches it is too wide for a character

  // ---- The sequence. The next place rests at 0, so the first word is on its way in the clock that an element comes.

  reg at_top_q;
  wire [31:0] width = {{32 - WIDTH_BITS{1'b0}}, width_i};
  wire running = valid_i || !(rest_o || place_o == LAST_PLACE[4:0]);

  always @(posedge clk_i) begin
    next_place_o <= running && next_place_o != LAST_PLACE[4:0] && !rst_i ? next_place_o + 1'b1 : 5'd0;
    place_o      <= next_place_o;
    rest_o       <= !running || rst_i;
    done_o       <= !running && !rest_o && !rst_i;
    at_top_q     <= next_place_o == TOP_PLACE[4:0];
    width0_o     <= width[next_place_o];
  end

  // ---- The earlier elements

  wire width1, oldest_pair;
  wire [3:1] characters;  // bit n is that of n elements ago

  eanupc_ram #(
      .WIDTH       (11),
      .ADDRESS_BITS(5)
  ) earlier (
      .clk_i(clk_i),
      .write_i(!rest_o),
      .write_address_i(place_o),
      .write_data_i({
        width2_o, width1, width0_o, middle_pair_o, newest_pair_o, characters, character_o, kept1_o, kept_i
      }),
      .read_address_i(next_place_o),
      .read_data_o({
        width3_o, width2_o, width1, oldest_pair, middle_pair_o, earlier_character_o, characters, kept2_o, kept1_o
      })
  );

  // ---- The sums, which both end at the top place

  wire pair_sum, pair_carry, character_sum, character_carry;

  eanupc_serial_sum pair (
      .clk_i  (clk_i),
      .rest_i (rest_o || at_top_q),
      .a_i    (width0_o),
      .b_i    (width1),
      .sum_o  (pair_sum),
      .carry_o(pair_carry)
  );
  eanupc_serial_sum character (
      .clk_i  (clk_i),
      .rest_i (rest_o || at_top_q),
      .a_i    (newest_pair_o),
      .b_i    (oldest_pair),
      .sum_o  (character_sum),
      .carry_o(character_carry)
  );

  assign newest_pair_o = at_top_q ? width0_o || width1 || pair_carry : pair_sum;
  assign character_o   = character_sum && !at_top_q;

  always @(posedge clk_i) if (at_top_q) fits_o <= !(newest_pair_o || oldest_pair || character_carry);

`ifdef EANUPC_ASSERTIONS
  eanupc_assertion elements_come_far_enough_apart (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!valid_i || rest_o)
  );
`endif
endmodule

`default_nettype wire
