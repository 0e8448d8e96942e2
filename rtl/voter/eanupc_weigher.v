`default_nettype none

// Weighs a read: adds its vote to its number's support, and finds its rivals as the slots are searched.
// The verdict is ready two clocks after count_i, and five after the last slot.
//
// A misread has characters close to a threshold, and neighbouring scans repeat it. So a vote is the read's
// margin, less two sixteenths for each level of security. A short symbol has fewer checks, so its vote can be
// negative: many poor reads then never add up to a result.
// A misread changes a few digits, so a rival is a number of the same layout that differs in at most
// six digits, or four in a short symbol. Rivals take at most 32 from a number's support. Misreads do
// not gather that much, so two real symbols with like numbers are both confirmed.
module eanupc_weigher #(
    parameter integer SLOTS = 8
) (
    input  wire             clk_i,
    input  wire             clear_i,
    input  wire [      1:0] security_i,
    input  wire [      4:0] confirm_margin_i,
    input  wire [      1:0] type_i,
    input  wire [      3:0] margin_i,
    input  wire             slot_valid_i,      // each slot in turn
    input  wire             slot_used_i,
    input  wire [      1:0] slot_type_i,
    input  wire [      5:0] slot_support_i,
    input  wire [     12:0] differs_i,         // a clock later, for each digit
    input  wire             count_i,           // the slot is the one chosen for the read
    input  wire             known_i,           // and holds its number
    output wire [      5:0] support_o,
    output wire             supported_o,
    output wire [SLOTS-1:0] outweighed_o       // rivals with less support than could be taken from them
);
  `include "eanupc_codes.vh"

  // Bit n is set if n differing digits make a rival.
  localparam [15:0] SHORT_RIVALS = 16'b001_1110;
  localparam [15:0] LONG_RIVALS = 16'b111_1110;

  function is_short(input [1:0] symbol_type);
    is_short = symbol_type == TYPE_EAN8 || symbol_type == TYPE_UPCE;
  endfunction

  reg [2:0] lower_q, upper_q;  // differing digits, counted in two parts
  reg [1:0] alike_q;
  reg [2:0] valid_q;
  reg rival_q;
  reg [5:0] against_q;
  reg [SLOTS-1:0] weak_q;

  // In gates, as adders this narrow are slower.
  function [2:0] ones(input [6:0] bits);
    integer each;
    begin
      ones = 0;
      for (each = 0; each < 7; each = each + 1) ones = ones ^ {&ones[1:0], ones[0], 1'b1} & {3{bits[each]}};
    end
  endfunction

  wire [3:0] differences = lower_q + upper_q;
  wire [5:0] support;
  wire [6:0] sum = against_q + support;

  eanupc_delay #(
      .WIDTH (6),
      .CLOCKS(3)
  ) support_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i(slot_support_i),
      .data_o(support)
  );

  always @(posedge clk_i) begin
    valid_q <= {valid_q[1:0], slot_valid_i};
    lower_q <= ones(differs_i[6:0]);
    upper_q <= ones({1'b0, differs_i[12:7]});
    alike_q <= {alike_q[0], slot_used_i && (is_short(type_i) ? slot_type_i == type_i : !is_short(slot_type_i))};
    rival_q <= alike_q[1] && (is_short(type_i) ? SHORT_RIVALS[differences] : LONG_RIVALS[differences]);

    if (rival_q) against_q <= sum[6:5] != 0 ? 6'd32 : sum[5:0];
    if (valid_q[2]) weak_q <= {rival_q && !support[5], weak_q[SLOTS-1:1]};
    if (clear_i) {alike_q, rival_q, against_q} <= 0;
  end

  reg [4:0] vote_q;  // these three are signed
  reg [7:0] total_q;
  reg [6:0] lead_q;
  reg weighing_q;
  wire [4:0] vote = {1'b0, margin_i} - {2'd0, security_i, 1'b0};
  wire [7:0] votes = {{3{vote_q[4]}}, vote_q};
  wire leads;

  assign support_o = total_q[7] ? 6'd0 : total_q[5:0] | {6{total_q[6]}};

  eanupc_above #(
      .WIDTH(6)
  ) lead_test (
      .a_i    (lead_q[5:0]),
      .b_i    ({1'b0, confirm_margin_i}),
      .tie_i  (1'b1),
      .above_o(leads)
  );

  always @(posedge clk_i) begin
    vote_q <= vote[4] && !is_short(type_i) ? 5'd0 : vote;
    if (count_i) total_q <= known_i ? {2'd0, slot_support_i} + votes : votes;
    lead_q     <= ~({1'b1, ~support_o} +{1'b0, against_q});
    weighing_q <= confirm_margin_i != 0;
  end

  assign supported_o  = confirm_margin_i == 0 || !lead_q[6] && leads;
  assign outweighed_o = weighing_q ? weak_q : {SLOTS{1'b0}};
endmodule

`default_nettype wire
