`default_nettype none

// Sums digits modulo 10, with the weights 1, 3, 1, 3 and so on. One digit a clock, with no gaps, counted after LATENCY.
//
// It serves an add-on of five and then the number, whose second digit follows the add-on's fifth and so has weight 3.
module eanupc_check_sum (
    input  wire       clk_i,
    input  wire       add_i,
    input  wire [3:0] digit_i,
    input  wire       weight_1_i,       // this digit has the weight 1, whatever came before
    // These come a clock after the digit that they speak of.
    input  wire       addon_starts_i,   // the sum starts again, with that digit
    input  wire       number_starts_i,  // it starts again, with first_digit_i and that digit
    input  wire [3:0] first_digit_i,
    output wire       check_ok_o,       // the sum is 0
    output wire [3:0] addon_value_o     // v, which the sets of an add-on of five carry
);
  // verilator lint_save
  // verilator lint_off UNUSEDPARAM
  localparam integer LATENCY = 2;
  // verilator lint_restore

  // Hex digit n from the right is n % 10, and (3 * n) % 10. Tables are smaller and quicker than the arithmetic.
  localparam [32*4-1:0] MODULO_10 = 128'h10_9876543210_9876543210_9876543210;
  localparam [16*4-1:0] TRIPLED = 64'h000000_7418529630;

  reg weight_3_q;  // is due for the digit that comes now
  reg add_q;
  reg [3:0] term_q, sum_q;

  wire weight_3 = weight_3_q && !weight_1_i;
  wire [3:0] so_far = number_starts_i ? first_digit_i : sum_q;
  wire [4:0] total = {1'b0, term_q} + {1'b0, so_far};

  always @(posedge clk_i) begin
    weight_3_q <= !weight_3;
    term_q     <= weight_3 ? TRIPLED[4*digit_i+:4] : digit_i;
    add_q      <= add_i;

    if (addon_starts_i) sum_q <= term_q;
    else if (add_q) sum_q <= MODULO_10[4*total+:4];
  end

  assign check_ok_o    = sum_q == 0;
  assign addon_value_o = TRIPLED[4*sum_q+:4];  // the standard's weights are 3, 9, 3, 9, 3
endmodule

`default_nettype wire
