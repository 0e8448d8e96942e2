// The matcher accepts no path with a bad check digit or pattern of sets, whatever its characters of 0 to 9.
// The bound is the length of the longest job, and the judge starts it from any idle state.
// method: bounded 120
// covers: 120
// catches: rtl/matcher/eanupc_path_number.v s/ && right_half_is_set_c//
// free: eanupc_shade_check
// slow
`include "eanupc_match_signals.vh"

module matched_reads (
    input wire                         clk,
    input wire [`EANUPC_NODE_BITS-1:0] any_node,
    input wire [                  9:0] cost
);
  `include "eanupc_codes.vh"
  `include "standard.svh"

  reg [2:0] clocks = 0;
  always @(posedge clk) clocks <= {clocks[1:0], 1'b1};

  genvar kind;
  generate
    for (kind = 0; kind < 5; kind = kind + 1) begin : g_layout
      localparam [14:0] LAYOUTS = {LAYOUT_ADDON_5, LAYOUT_ADDON_2, LAYOUT_UPCE, LAYOUT_EAN8, LAYOUT_EAN13};
      localparam [2:0] LAYOUT = LAYOUTS[3*kind+:3];
      localparam [3:0] CHARACTERS = 20'h5268C >> 4 * kind;
      wire done;
      wire [3:0] character;
      wire [2:0] outcome;
      wire [51:0] digits;
      (* anyconst *) reg [12*5-1:0] path;
      reg [4:0] pattern;
      reg [`EANUPC_NODE_BITS-1:0] node;
      reg [11:0] sets;  // the first character is highest, and set C shows as set A
      reg [3:0] sum;
      integer place, term;

      always @(posedge clk) pattern <= path[5*character+:5];

      always @* begin
        node = any_node;
        node[`EANUPC_NODE_PATTERN] = pattern;
      end

      eanupc_path_judge dut (
          .clk_i           (clk),
          .rst_i           (!clocks[0]),
          .start_i         (clocks[1:0] == 1),
          .layout_i        (LAYOUT),
          .characters_i    (CHARACTERS),
          .cost_i          (cost),
          .node_character_o(character),
          .node_i          (node),
          .done_o          (done),
          .outcome_o       (outcome),
          .digits_o        (digits)
      );

      always @* begin
        sum = 0;
        for (term = 0; term < 13; term = term + 1) sum = add_weighted(sum, term % 2 ? 3 : 1, digits[4*term+:4]);
      end

      always @* begin
        sets = 0;
        for (place = 0; place < CHARACTERS; place = place + 1) begin
          assume (path[5*place+:5] < 20);
          sets[CHARACTERS-1-place] = path[5*place];
        end
        if (clocks[0] && done && outcome == MATCH_READ) begin
          if (!LAYOUT[2]) assert (is_decimal(digits) && sum == 0);
          case (LAYOUT)
            LAYOUT_EAN13:   assert (sets == {ean13_sets(digits[51:48]), 6'd0});
            LAYOUT_EAN8:    assert (sets == 0 && digits[51:32] == 0);
            LAYOUT_UPCE:    assert (sets == upce_sets(digits[3:0]) && digits[51:44] == 0);
            LAYOUT_ADDON_2: assert (sets == addon2_sets(digits[7:0]));
            default:        assert (sets == addon5_sets(digits[19:0]));
          endcase
          cover (1);
        end
      end
    end
  endgenerate
endmodule
