`default_nettype none

// The inner step of Viterbi's method. For each offset of a character it finds the cheapest path that ends there:
//
//   cost[offset] = misfit + 4 * offset^2 at an end of the symbol
//                + the least of cost_before[from] + 8 * (offset - from)^2, for `from` within 3 of the offset
//
// The fits come for one offset after another. A cost follows its fit by 11 clocks, and the misfit must hold till then.
module eanupc_node_cost (
    input  wire               clk_i,
    input  wire               rst_i,
    // The character. These hold while its fits come.
    input  wire               start_i,
    input  wire               first_i,             // there is none before it
    input  wire               at_end_i,            // the candidate's own edge shows where it is, so an offset costs
    input  wire               odd_i,               // neighbours keep their costs in different halves of the RAM
    input  wire               keep_i,              // store its costs for the next
    input  wire signed [ 4:0] lowest_i,
    input  wire signed [ 4:0] previous_lowest_i,   // the offsets that the character before has costs for
    input  wire signed [ 4:0] previous_highest_i,
    // A fit.
    input  wire               fit_valid_i,
    input  wire        [ 7:0] misfit_i,
    // Its node.
    output wire               valid_o,
    output reg signed  [ 4:0] offset_o,
    output reg         [11:0] cost_o,
    output reg signed  [ 4:0] previous_o           // the best `from`
);
  localparam signed [4:0] GREATEST_CHANGE = 3;
  localparam [6:0] CHANGE_PENALTY = 8;
  localparam [8:0] END_PENALTY = 4;
  localparam integer WIDEST_OFFSET = 10;

  // Clocks after a fit. One `from` is tried on each, and needs three more to be read, added and compared.
  localparam integer FIRST_TRY = 1;
  localparam integer UNCHANGED_TRY = FIRST_TRY + 3;
  localparam integer LAST_TRY = UNCHANGED_TRY + 3;
  localparam integer COMPARED = LAST_TRY + 3;
  localparam integer LATENCY = COMPARED + 1;

  reg [LATENCY:1] at_q;

  always @(posedge clk_i) begin
    at_q <= rst_i ? {LATENCY{1'b0}} : {at_q[LATENCY-1:1], fit_valid_i};
    if (start_i) offset_o <= lowest_i;
    else if (valid_o) offset_o <= offset_o + 5'sd1;
  end

  assign valid_o = at_q[LATENCY];

  // ---- The cheapest way here. The digit in a name is the stage of a try.

  reg signed [4:0] from1_q, from2_q, from3_q;
  reg reachable2_q, reachable3_q;
  reg [6:0] penalty2_q;
  wire [11:0] cost_before2;
  reg [11:0] way3_q, cheapest_way_q;

  eanupc_ram #(
      .WIDTH       (12),
      .ADDRESS_BITS(6)
  ) costs (
      .clk_i          (clk_i),
      .write_i        (valid_o && keep_i),
      .write_address_i({odd_i, offset_o}),
      .write_data_i   (cost_o),
      .read_address_i ({!odd_i, from1_q}),
      .read_data_o    (cost_before2)
  );

  wire tries = |at_q[LAST_TRY:FIRST_TRY] && !first_i;

  always @(posedge clk_i) begin
    from1_q      <= fit_valid_i ? offset_o - GREATEST_CHANGE : from1_q + 5'sd1;

    from2_q      <= from1_q;
    reachable2_q <= tries && from1_q >= previous_lowest_i && from1_q <= previous_highest_i;
    if (at_q[UNCHANGED_TRY]) penalty2_q <= 0;
    else if (at_q[UNCHANGED_TRY-1] || at_q[UNCHANGED_TRY+1]) penalty2_q <= CHANGE_PENALTY;
    else if (at_q[UNCHANGED_TRY-2] || at_q[UNCHANGED_TRY+2]) penalty2_q <= CHANGE_PENALTY * 2 * 2;
    else penalty2_q <= CHANGE_PENALTY * 3 * 3;

    from3_q      <= from2_q;
    reachable3_q <= reachable2_q;
    way3_q       <= cost_before2 + {5'd0, penalty2_q};

    if (at_q[FIRST_TRY+1]) begin
      cheapest_way_q <= first_i ? 12'd0 : {12{1'b1}};
      previous_o     <= 0;
    end else if (reachable3_q && way3_q < cheapest_way_q) begin
      cheapest_way_q <= way3_q;
      previous_o     <= from3_q;
    end
  end

  // ---- The node's own cost

  // END_PENALTY * offset^2, as a table, so that it takes no multiplier.
  function [8:0] end_penalty(input [4:0] offset);
    integer size;
    begin
      end_penalty = 0;
      for (size = 1; size <= WIDEST_OFFSET; size = size + 1) begin
        if (offset == size[4:0] || offset == -size[4:0]) end_penalty = END_PENALTY * size[8:0] * size[8:0];
      end
    end
  endfunction

  reg [8:0] end_penalty_q;
  reg [9:0] own_cost_q;

  always @(posedge clk_i) begin
    if (at_q[1]) end_penalty_q <= at_end_i ? end_penalty(offset_o) : 9'd0;
    own_cost_q <= {1'b0, end_penalty_q} + {2'd0, misfit_i};
    cost_o     <= cheapest_way_q + {2'd0, own_cost_q};
  end

`ifdef EANUPC_ASSERTIONS
  eanupc_assertion one_fit_at_a_time (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!fit_valid_i || at_q == 0)
  );
`endif
endmodule

`default_nettype wire
