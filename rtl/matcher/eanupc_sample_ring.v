`default_nettype none

// The running sum of the latest 16,384 samples. The mean over any stretch is then one subtraction, however long it is.
// One sum a clock, six clocks after its place.
module eanupc_sample_ring (
    input  wire        clk_i,
    input  wire        rst_i,
    input  wire        sample_i,
    input  wire [13:0] stamp_i,   // the count of samples before this clock's
    input  wire [10:0] level_i,
    input  wire [19:0] place_i,   // in 64ths of a sample
    output reg  [21:0] sum_o      // of the signal up to there, in 64ths; it wraps
);
  reg [15:0] total_q;

  always @(posedge clk_i) total_q <= rst_i ? 16'd0 : total_q + {5'd0, sample_i ? level_i : 11'd0};

  // A place lies between an even sum and an odd one, so they have a RAM each.
  wire [15:0] sums[0:1];

  genvar odd;
  generate
    for (odd = 0; odd < 2; odd = odd + 1) begin : g_bank
      reg [12:0] address_q;

      always @(posedge clk_i) address_q <= place_i[19:7] + {12'd0, odd == 0 && place_i[6]};

      eanupc_ram #(
          .WIDTH       (16),
          .ADDRESS_BITS(13)
      ) bank (
          .clk_i          (clk_i),
          .write_i        (stamp_i[0] == odd),
          .write_address_i(stamp_i[13:1]),
          .write_data_i   (total_q),
          .read_address_i (address_q),
          .read_data_o    (sums[odd])
      );
    end
  endgenerate

  reg [6:0] place1_q, place2_q;
  reg [5:0] fraction3_q, fraction4_q;
  reg [15:0] before3_q, before4_q, before5_q;
  reg [10:0] after3_q, level4_q;
  reg [16:0] part5_q;

  always @(posedge clk_i) begin
    {fraction4_q, fraction3_q, place2_q, place1_q} <= {fraction3_q, place2_q[5:0], place1_q, place_i[6:0]};
    {before5_q, before4_q, before3_q}              <= {before4_q, before3_q, sums[place2_q[6]]};
    after3_q                                       <= sums[!place2_q[6]][10:0];
    level4_q                                       <= after3_q - before3_q[10:0];
    part5_q                                        <= level4_q * fraction4_q;
    sum_o                                          <= {before5_q, 6'd0} + {5'd0, part5_q};
  end
endmodule

`default_nettype wire
