`include "eanupc_imager_records.vh"
`default_nettype none

// Keeps a sum and a weight for each bin of each band, in two pages. A hit is shared between two neighbouring bins, of
// which one is even and one odd. So those lie in two banks, and a hit can come on every clock.
//
// A hit is in the RAM five clocks after it comes. A page must have no hits on their way while it is read.
module eanupc_band_store #(
    parameter integer BANDS = 16,
    parameter integer BINS  = 1024
) (
    input  wire                            clk_i,
    input  wire                            rst_i,
    input  wire                            hit_valid_i,
    input  wire [    `EANUPC_HIT_BITS-1:0] hit_i,
    input  wire [                     1:0] read_i,       // a bit for each page
    input  wire                            clear_i,      // what is read is also cleared
    input  wire [       $clog2(BANDS)-1:0] band_i,
    input  wire [        $clog2(BINS)-1:0] bin_i,
    output reg  [`EANUPC_WIDTH_OF_BIN-1:0] bin_o         // two clocks later; zero if nothing was read
);
  localparam integer BAND_BITS = $clog2(BANDS);
  localparam integer BIN_BITS = $clog2(BINS);
  localparam integer WIDTH = `EANUPC_WIDTH_OF_BIN;

  wire [10:0] hit_bin = hit_i[`EANUPC_HIT_BIN];
  wire [4:0] hit_band = hit_i[`EANUPC_HIT_BAND];
  wire [2:0] share = {1'b0, hit_i[`EANUPC_HIT_SHARE]};

  // ---- The two parts of a hit

  reg adding_q, page_q;
  reg [BAND_BITS-1:0] band_q;
  reg [BIN_BITS-2:0] even_pair_q, odd_pair_q;  // bins 2n and 2n + 1 are pair n
  reg [7:0] level_1q, level_2q;
  reg [2:0] odd_weight_1q, odd_weight_2q;
  reg [9:0] odd_sum_q;
  reg [WIDTH-1:0] even_addend_q, odd_addend_q;

  // level * quarters, for 0 to 4 quarters
  function [9:0] times(input [7:0] level, input [2:0] quarters);
    times = (quarters[2] ? {level, 2'b0} : quarters[1] ? {1'b0, level, 1'b0} : 10'd0) +
        (quarters[0] ? {2'b0, level} : 10'd0);
  endfunction

  always @(posedge clk_i) begin
    adding_q                             <= hit_valid_i && !rst_i;
    page_q                               <= hit_i[`EANUPC_HIT_PAGE];
    band_q                               <= hit_band[BAND_BITS-1:0];
    even_pair_q                          <= hit_bin[BIN_BITS-1:1] + {{BIN_BITS - 2{1'b0}}, hit_bin[0]};
    odd_pair_q                           <= hit_bin[BIN_BITS-1:1];
    odd_weight_1q                        <= hit_bin[0] ? 3'd4 - share : share;
    level_1q                             <= hit_i[`EANUPC_HIT_LEVEL];

    odd_sum_q                            <= times(level_1q, odd_weight_1q);
    odd_weight_2q                        <= odd_weight_1q;
    level_2q                             <= level_1q;

    odd_addend_q[`EANUPC_SUM_OF_BIN]     <= {3'b0, odd_sum_q};
    odd_addend_q[`EANUPC_WEIGHT_OF_BIN]  <= {2'b0, odd_weight_2q};
    even_addend_q[`EANUPC_SUM_OF_BIN]    <= {3'b0, {level_2q, 2'b0} - odd_sum_q};
    even_addend_q[`EANUPC_WEIGHT_OF_BIN] <= {2'b0, 3'd4 - odd_weight_2q};
  end

  // ---- The banks

  wire [4*WIDTH-1:0] words;  // by bank, and then by page
  reg reading_q;
  reg [1:0] word_q;

  genvar odd;
  generate
    for (odd = 0; odd < 2; odd = odd + 1) begin : g_bank
      eanupc_bin_bank #(
          .ADDRESS_BITS(BAND_BITS + BIN_BITS - 1)
      ) bank (
          .clk_i         (clk_i),
          .rst_i         (rst_i),
          .add_i         (adding_q),
          .add_page_i    (page_q),
          .add_address_i ({band_q, odd == 1 ? odd_pair_q : even_pair_q}),
          .addend_i      (odd == 1 ? odd_addend_q : even_addend_q),
          .read_i        (read_i),
          .clear_i       (clear_i && bin_i[0] == odd ? read_i : 2'b00),
          .read_address_i({band_i, bin_i[BIN_BITS-1:1]}),
          .words_o       (words[2*odd*WIDTH+:2*WIDTH])
      );
    end
  endgenerate

  always @(posedge clk_i) begin
    reading_q <= read_i != 0;
    word_q    <= {bin_i[0], read_i[1]};
    case (word_q)
      2'd0: bin_o <= words[0*WIDTH+:WIDTH];
      2'd1: bin_o <= words[1*WIDTH+:WIDTH];
      2'd2: bin_o <= words[2*WIDTH+:WIDTH];
      2'd3: bin_o <= words[3*WIDTH+:WIDTH];
    endcase
    if (!reading_q) bin_o <= 0;
  end

  wire unused = &{hit_bin, hit_band};
endmodule

`default_nettype wire
