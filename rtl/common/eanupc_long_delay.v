`default_nettype none

// Delays a value by CLOCKS clocks (4 or more), in RAM. After reset it gives zeros, as eanupc_delay does.
//
// The RAM has two pages. A *round* writes one and reads the other, so one address serves both.
module eanupc_long_delay #(
    parameter integer WIDTH  = 1,
    parameter integer CLOCKS = 32
) (
    input  wire             clk_i,
    input  wire             rst_i,
    input  wire [WIDTH-1:0] data_i,
    output reg  [WIDTH-1:0] data_o,
    output reg              round_o  // the first clock of a round
);
  localparam integer ROUND = CLOCKS - 2;  // the RAM and the output register take a clock each
  localparam integer ADDRESS_BITS = $clog2(ROUND);
  localparam integer LAST = ROUND - 1;

  reg [ADDRESS_BITS-1:0] address_q;
  reg page_q;
  reg filled_q;  // the RAM's output was written since the reset
  wire [WIDTH-1:0] stored;

  eanupc_ram #(
      .WIDTH       (WIDTH),
      .ADDRESS_BITS(ADDRESS_BITS + 1)
  ) pages (
      .clk_i          (clk_i),
      .write_i        (1'b1),
      .write_address_i({page_q, address_q}),
      .write_data_i   (data_i),
      .read_address_i ({!page_q, address_q}),
      .read_data_o    (stored)
  );

  // The count first has all the ones of LAST when it is LAST, so the zeros need no test.
  wire round_ends = (address_q & LAST[ADDRESS_BITS-1:0]) == LAST[ADDRESS_BITS-1:0];

  always @(posedge clk_i) begin
    address_q <= round_ends || rst_i ? {ADDRESS_BITS{1'b0}} : address_q + 1'b1;
    page_q    <= page_q ^ round_ends;
    round_o   <= round_ends;
    filled_q  <= filled_q || round_o;
    data_o    <= filled_q ? stored : {WIDTH{1'b0}};

    if (rst_i) {page_q, round_o, filled_q, data_o} <= 0;
  end
endmodule

`default_nettype wire
