`include "eanupc_serial.vh"
`default_nettype none

// A bit for each attempt at a symbol that is under way. Bit n is for the one that started n elements ago, so the bits
// move up by one with each element. Each *rule* that holds for the element then clears some of them, or sets some.
//
// Without SERIAL they are flip-flops. With it they are in the caller's RAM, LANES to a word, and move while the
// classifier works on the next element.
module eanupc_attempts #(
    parameter integer                    LENGTH = 31,
    parameter integer                    RULES  = 1,
    parameter         [RULES*LENGTH-1:0] CLEARS = 0,   // a mask for each rule, with that of rule 0 lowest
    parameter         [RULES*LENGTH-1:0] SETS   = 0,
    parameter integer                    SERIAL = 0,
    parameter integer                    LANES  = 2    // more than LENGTH / 16
) (
    input  wire                           clk_i,
    input  wire                           valid_i,        // an element comes
    input  wire [              RULES-1:0] rules_i,        // those that hold for it
    input  wire                           forget_i,       // all bits are cleared, whatever the rules say
    output wire                           oldest_o,       // is ready when the next element comes
    output wire                           next_oldest_o,
    // With SERIAL: the word of the place at hand, and what takes its place.
    input  wire [`EANUPC_SERIAL_BITS-1:0] serial_i,
    input  wire [              LANES-1:0] stored_i,
    output wire [              LANES-1:0] store_o
);
  // With SERIAL the words are those of places 1 to WORDS, and the oldest attempt is the highest bit of the last.
  localparam integer WORDS = 16;

  // A rule's mask for one lane, with bit n for the place n modulo WORDS. The bits below the first attempt are always
  // zero. A rule that clears all attempts clears those too, so that it needs no test of the place.
  function [WORDS-1:0] by_place(input [RULES*LENGTH-1:0] masks, input integer rule, input integer lane);
    integer place, attempt;
    reg [LENGTH-1:0] mask;
    begin
      mask = masks[LENGTH*rule+:LENGTH];
      for (place = 1; place <= WORDS; place = place + 1) begin
        attempt               = LENGTH - LANES * (WORDS + 1 - place) + lane;
        by_place[place%WORDS] = attempt >= 0 ? mask[attempt] : &mask;
      end
    end
  endfunction

  genvar lane, rule;
  generate
    if (SERIAL == 0) begin : g_flip_flops
      wire unused = &{serial_i, stored_i};
      reg [LENGTH-1:0] attempts_q, clears, sets;
      integer each;

      always @* begin
        {clears, sets} = 0;
        for (each = 0; each < RULES; each = each + 1) begin
          clears = clears | (CLEARS[LENGTH*each+:LENGTH] & {LENGTH{rules_i[each]}});
          sets   = sets | (SETS[LENGTH*each+:LENGTH] & {LENGTH{rules_i[each]}});
        end
      end

      always @(posedge clk_i)
        if (forget_i) attempts_q <= 0;
        else if (valid_i) attempts_q <= ((attempts_q << 1) & ~clears) | sets;

      assign {oldest_o, next_oldest_o} = attempts_q[LENGTH-1-:2];
      assign store_o                   = 0;
    end else begin : g_ram
      wire unused = &serial_i;
      wire [4:0] place = serial_i[`EANUPC_SERIAL_PLACE];
      reg [RULES-1:0] rules_q;
      reg forgets_q;
      reg [1:0] oldest_q;
      reg below_q;  // the highest bit of the word before
      wire [LANES:0] moved = {stored_i, below_q};

      always @(posedge clk_i) begin
        if (valid_i) rules_q <= rules_i;
        if (valid_i || forget_i) forgets_q <= forget_i;
        below_q <= moved[LANES] && place != 0;
        if (place == WORDS[4:0]) oldest_q <= store_o[LANES-1-:2];
      end

      for (lane = 0; lane < LANES; lane = lane + 1) begin : g_lane
        wire [RULES-1:0] clears, sets;

        for (rule = 0; rule < RULES; rule = rule + 1) begin : g_rule
          localparam [WORDS-1:0] CLEARED = by_place(CLEARS, rule, lane);
          localparam [WORDS-1:0] SET = by_place(SETS, rule, lane);

          assign clears[rule] = rules_q[rule] && CLEARED[place[3:0]];
          assign sets[rule]   = rules_q[rule] && SET[place[3:0]];
        end

        assign store_o[lane] = !forgets_q && ((moved[lane] && clears == 0) || sets != 0);
      end

      assign {oldest_o, next_oldest_o} = oldest_q;
    end
  endgenerate
endmodule

`default_nettype wire
