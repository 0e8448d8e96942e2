// Finds the rivals of a read among the slots as they are searched. The outputs are whole four clocks
// after the last slot.
//
// A misread changes a few digits, so a rival is a number of the same layout that differs in at most
// six digits, or four in a short symbol. Rivals take at most 32 from a number's support. Misreads do
// not gather that much, so two real symbols with like numbers are both confirmed.
module eanupc_rival_watch #(
    parameter integer SLOTS = 8
) (
    input  wire                     clk_i,
    input  wire                     clear_i,
    input  wire [              1:0] type_i,
    input  wire [             51:0] gtin_i,
    input  wire                     slot_valid_i,
    input  wire [$clog2(SLOTS)-1:0] slot_i,
    input  wire [              1:0] slot_type_i,
    input  wire [             51:0] slot_gtin_i,
    input  wire [              5:0] slot_support_i,
    output reg  [              5:0] against_o,
    output reg  [        SLOTS-1:0] weak_o          // rivals with less support than could be taken from them
);
  `include "eanupc_codes.vh"

  localparam integer SLOT_BITS = $clog2(SLOTS);

  function is_short(input [1:0] symbol_type);
    is_short = symbol_type == TYPE_EAN8 || symbol_type == TYPE_UPCE;
  endfunction

  reg [12:0] differs_q;
  reg [3:0] differences_d, differences_q;
  reg [1:0] alike_q;
  reg rival_q;
  integer digit, each;

  always @* begin
    differences_d = 0;
    for (each = 0; each < 13; each = each + 1) differences_d = differences_d + {3'd0, differs_q[each]};
  end

  wire [SLOT_BITS-1:0] slot;
  wire [5:0] support;
  wire [6:0] sum = against_o + support;

  eanupc_delay #(
      .WIDTH (SLOT_BITS + 6),
      .CLOCKS(3)
  ) slot_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i({slot_i, slot_support_i}),
      .data_o({slot, support})
  );

  always @(posedge clk_i) begin
    for (digit = 0; digit < 13; digit = digit + 1) differs_q[digit] <= gtin_i[4*digit+:4] != slot_gtin_i[4*digit+:4];
    differences_q <= differences_d;
    alike_q       <= {alike_q[0], slot_valid_i && (is_short(type_i) ? slot_type_i == type_i : !is_short(slot_type_i))};
    rival_q       <= alike_q[1] && differences_q != 0 && differences_q <= (is_short(type_i) ? 4 : 6);

    if (rival_q) begin
      against_o <= sum[6:5] != 0 ? 6'd32 : sum[5:0];
      weak_o    <= weak_o | {{SLOTS - 1{1'b0}}, !support[5]} << slot;
    end
    if (clear_i) {alike_q, rival_q, against_o, weak_o} <= 0;
  end
endmodule
