// Weighs a read: adds its vote to its number's support, and finds its rivals as the slots are searched.
// The verdict is ready two clocks after count_i, and five after the last slot.
//
// A misread has characters close to a threshold, and neighbouring scans repeat it. So a vote is the read's
// margin, less two sixteenths for each level of security.
// A misread changes a few digits, so a rival is a number of the same layout that differs in at most
// six digits, or four in a short symbol. Rivals take at most 32 from a number's support. Misreads do
// not gather that much, so two real symbols with like numbers are both confirmed.
module eanupc_weigher #(
    parameter integer SLOTS = 8
) (
    input  wire                     clk_i,
    input  wire                     clear_i,
    input  wire [              1:0] security_i,
    input  wire [              4:0] confirm_margin_i,
    input  wire [              1:0] type_i,
    input  wire [             51:0] gtin_i,
    input  wire [              3:0] margin_i,
    input  wire                     slot_valid_i,
    input  wire [$clog2(SLOTS)-1:0] slot_i,
    input  wire [              1:0] slot_type_i,
    input  wire [             51:0] slot_gtin_i,
    input  wire [              5:0] slot_support_i,
    input  wire                     count_i,         // the slot is the one chosen for the read
    input  wire                     known_i,         // and holds its number
    output reg  [              5:0] support_o,
    output wire                     supported_o,
    output wire [        SLOTS-1:0] outweighed_o     // rivals with less support than could be taken from them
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
  reg [5:0] against_q;
  reg [SLOTS-1:0] weak_q;
  integer digit, each;

  always @* begin
    differences_d = 0;
    for (each = 0; each < 13; each = each + 1) differences_d = differences_d + {3'd0, differs_q[each]};
  end

  wire [SLOT_BITS-1:0] slot;
  wire [5:0] support;
  wire [6:0] sum = against_q + support;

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
      against_q <= sum[6:5] != 0 ? 6'd32 : sum[5:0];
      weak_q    <= weak_q | {{SLOTS - 1{1'b0}}, !support[5]} << slot;
    end
    if (clear_i) {alike_q, rival_q, against_q, weak_q} <= 0;
  end

  reg [3:0] vote_q;
  reg [6:0] lead_q;  // signed
  reg weighing_q;
  wire [4:0] vote = {1'b0, margin_i} - {2'd0, security_i, 1'b0};
  wire [6:0] total = {1'b0, slot_support_i} + {3'd0, vote_q};

  always @(posedge clk_i) begin
    vote_q <= vote[4] ? 4'd0 : vote[3:0];
    if (count_i) support_o <= known_i ? total[5:0] | {6{total[6]}} : {2'd0, vote_q};
    lead_q     <= support_o - against_q;
    weighing_q <= confirm_margin_i != 0;
  end

  assign supported_o  = confirm_margin_i == 0 || !lead_q[6] && lead_q[5:0] >= {1'b0, confirm_margin_i};
  assign outweighed_o = weighing_q ? weak_q : {SLOTS{1'b0}};
endmodule
