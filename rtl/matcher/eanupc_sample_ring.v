`include "eanupc_match_signals.vh"
`default_nettype none

// The running sum of the latest 16,384 samples. The mean over any stretch is then one subtraction, however long it is.
// One sum a clock, six clocks after its place. For a place that lies a fraction f past sample n:
//
//   sum = total[n] + f * (total[n + 1] - total[n]),  where total[n] is the sum of the levels before sample n.
//
// The digit in a name is the count of clocks since the place came.
module eanupc_sample_ring (
    input  wire                          clk_i,
    input  wire                          rst_i,
    input  wire                          sample_i,
    input  wire [`EANUPC_STAMP_BITS-1:0] stamp_i,   // the count of samples before this clock's
    input  wire [                  10:0] level_i,
    input  wire [                  19:0] place_i,   // in 64ths of a sample
    output reg  [                  21:0] sum_o      // in 64ths of a level times a sample; it wraps
);
  // verilator lint_save
  // verilator lint_off UNUSEDPARAM
  localparam integer LATENCY = 6;  // for eanupc_latencies.vh
  // verilator lint_restore

  reg [15:0] total_q;

  always @(posedge clk_i) total_q <= rst_i ? 16'd0 : total_q + {5'd0, sample_i ? level_i : 11'd0};

  // Of n and n + 1, one is even and one is odd. So each kind has a RAM, and both totals are read at once.
  wire [12:0] pair = place_i[19:7];  // n / 2
  wire is_odd = place_i[6];
  wire [5:0] fraction = place_i[5:0];
  wire [15:0] totals2[0:1];
  wire unused = stamp_i[`EANUPC_STAMP_BITS-1];

  genvar odd;
  generate
    for (odd = 0; odd < 2; odd = odd + 1) begin : g_bank
      reg [12:0] address1_q;

      // After an odd sample, the even one is in the next pair.
      always @(posedge clk_i) address1_q <= pair + {12'd0, odd == 0 && is_odd};

      eanupc_ram #(
          .WIDTH       (16),
          .ADDRESS_BITS(13)
      ) bank (
          .clk_i          (clk_i),
          .write_i        (stamp_i[0] == odd),
          .write_address_i(stamp_i[13:1]),
          .write_data_i   (total_q),
          .read_address_i (address1_q),
          .read_data_o    (totals2[odd])
      );
    end
  endgenerate

  reg is_odd1_q, is_odd2_q;
  reg [5:0] fraction1_q, fraction2_q, fraction3_q, fraction4_q;
  reg [15:0] total3_q, total4_q, total5_q;
  reg [10:0] next_total3_q, level4_q;  // two totals differ by one level, so their low bits are enough
  reg [16:0] part5_q;

  always @(posedge clk_i) begin
    is_odd1_q     <= is_odd;
    fraction1_q   <= fraction;

    is_odd2_q     <= is_odd1_q;
    fraction2_q   <= fraction1_q;

    total3_q      <= totals2[is_odd2_q];
    next_total3_q <= totals2[!is_odd2_q][10:0];
    fraction3_q   <= fraction2_q;

    total4_q      <= total3_q;
    level4_q      <= next_total3_q - total3_q[10:0];
    fraction4_q   <= fraction3_q;

    total5_q      <= total4_q;
    part5_q       <= level4_q * fraction4_q;

    sum_o         <= {total5_q, 6'd0} + {5'd0, part5_q};
  end
endmodule

`default_nettype wire
