`default_nettype none

// Delays a value by CLOCKS clocks (3 or more), in RAM. After reset it gives zeros, as eanupc_delay does.
module eanupc_long_delay #(
    parameter integer WIDTH  = 1,
    parameter integer CLOCKS = 32
) (
    input  wire             clk_i,
    input  wire             rst_i,
    input  wire [WIDTH-1:0] data_i,
    output reg  [WIDTH-1:0] data_o,
    output wire             round_o  // a pulse each time round the ring, which is CLOCKS clocks or more
);
  localparam integer ADDRESS_BITS = $clog2(CLOCKS);
  // read address = write address - LAG. The RAM and the output register take a clock each.
  localparam integer LAG = CLOCKS - 2;
  // The next read address is worked out from the write address, so a flipped bit cannot part them for good.
  localparam integer TO_NEXT_READ = 1 - LAG;

  reg [ADDRESS_BITS-1:0] write_address_q, read_address_q;
  reg filled_q;  // the RAM's output was written since the reset
  wire [WIDTH-1:0] stored;

  eanupc_ram #(
      .WIDTH       (WIDTH),
      .ADDRESS_BITS(ADDRESS_BITS)
  ) ring (
      .clk_i          (clk_i),
      .write_i        (1'b1),
      .write_address_i(write_address_q),
      .write_data_i   (data_i),
      .read_address_i (read_address_q),
      .read_data_o    (stored)
  );

  assign round_o = read_address_q == 0;

  always @(posedge clk_i) begin
    write_address_q <= write_address_q + 1'b1;
    read_address_q  <= write_address_q + TO_NEXT_READ[ADDRESS_BITS-1:0];
    if (round_o) filled_q <= 1'b1;
    data_o <= filled_q ? stored : {WIDTH{1'b0}};

    if (rst_i) begin
      write_address_q <= 0;
      read_address_q  <= -LAG[ADDRESS_BITS-1:0];
      filled_q        <= 1'b0;
      data_o          <= 0;
    end
  end

`ifdef EANUPC_ASSERTIONS
  eanupc_assertion never_reads_the_word_it_writes (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(read_address_q != write_address_q)
  );
`endif
endmodule

`default_nettype wire
