`include "eanupc_serial.vh"
`default_nettype none

// A bit for each attempt at a symbol that is under way. Bit n is for the one that started n elements ago, so the bits
// move up by one with each element. Some are then cleared, and some set.
//
// Without SERIAL they are flip-flops. With it they are in the caller's RAM, LANES to a word, and move while the
// classifier works on the next element.
module eanupc_attempts #(
    parameter integer LENGTH = 31,
    parameter integer SERIAL = 0,
    parameter integer LANES  = 2    // more than LENGTH / 16
) (
    input  wire                           clk_i,
    input  wire                           valid_i,   // an element comes, of which the next two speak
    input  wire [             LENGTH-1:0] clear_i,
    input  wire [             LENGTH-1:0] set_i,
    input  wire                           forget_i,  // all are cleared, whatever the others say
    output wire                           oldest_o,  // is ready when the next element comes
    // With SERIAL: the word of the place at hand, and what takes its place.
    input  wire [`EANUPC_SERIAL_BITS-1:0] serial_i,
    input  wire [              LANES-1:0] stored_i,
    output wire [              LANES-1:0] store_o
);
  generate
    if (SERIAL == 0) begin : g_flip_flops
      wire unused = &{serial_i, stored_i};
      reg [LENGTH-1:0] attempts_q;

      always @(posedge clk_i)
        if (forget_i) attempts_q <= 0;
        else if (valid_i) attempts_q <= ((attempts_q << 1) & ~clear_i) | set_i;

      assign oldest_o = attempts_q[LENGTH-1];
      assign store_o  = 0;
    end else begin : g_ram
      // The words are those of places 1 to 16. The oldest attempt is the highest bit of the last.
      localparam integer WORDS = 16;
      localparam integer PADDING = WORDS * LANES - LENGTH;

      wire unused = &{serial_i, clear_i[0]};
      wire [4:0] place = serial_i[`EANUPC_SERIAL_PLACE];

      // Most of these bits are constant or alike, so they come to a few flip-flops.
      reg [WORDS*LANES-1:0] clears_q, sets_q;
      reg forgets_q;

      always @(posedge clk_i) begin
        if (valid_i) begin
          clears_q <= {clear_i[LENGTH-1:1], 1'b1, {PADDING{1'b1}}};
          sets_q   <= {set_i, {PADDING{1'b0}}};
        end
        forgets_q <= forget_i || (forgets_q && !valid_i);
      end

      reg below_q;  // the highest bit of the word before
      reg oldest_q;
      wire [LANES:0] moved = {stored_i, below_q};
      reg [LANES-1:0] clear, set;
      integer each;

      always @* begin
        {clear, set} = 0;
        for (each = 1; each <= WORDS; each = each + 1) begin
          if (place[3:0] == each[3:0]) {clear, set} = {clears_q[LANES*each-1-:LANES], sets_q[LANES*each-1-:LANES]};
        end
      end

      assign store_o = forgets_q ? {LANES{1'b0}} : (moved[LANES-1:0] & ~clear) | set;

      always @(posedge clk_i) begin
        below_q <= moved[LANES];
        if (place == WORDS[4:0]) oldest_q <= store_o[LANES-1];
      end

      assign oldest_o = oldest_q;
    end
  endgenerate
endmodule

`default_nettype wire
