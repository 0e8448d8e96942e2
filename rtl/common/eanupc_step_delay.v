`default_nettype none

// A delay that counts steps and not clocks, in RAM. While a step brings a value, data_o has the one that came
// STEPS steps (2 or more) before it. That means nothing until there have been that many since reset.
module eanupc_step_delay #(
    parameter integer WIDTH = 16,
    parameter integer STEPS = 4
) (
    input  wire             clk_i,
    input  wire             rst_i,
    input  wire             step_i,
    input  wire [WIDTH-1:0] data_i,
    output reg  [WIDTH-1:0] data_o
);
  // Synthesis would build a RAM of under 16 words from flip-flops.
  localparam integer ADDRESS_BITS = (STEPS > 16) ? $clog2(STEPS) : 4;
  // read address = write address - LAG. Each step reads the word for the next one.
  localparam integer LAG = STEPS - 1;
  // The next read address is worked out from the write address, so a flipped bit cannot part them for good.
  localparam integer TO_NEXT_READ = 1 - LAG;

  // Not an eanupc_ram, since the read must wait for a step too.
  (* no_rw_check *) reg [WIDTH-1:0] words[0:(1<<ADDRESS_BITS)-1];
  reg [ADDRESS_BITS-1:0] write_address_q, read_address_q;

  always @(posedge clk_i) begin
    if (step_i) begin
      words[write_address_q] <= data_i;
      data_o                 <= words[read_address_q];
      write_address_q        <= write_address_q + 1'b1;
      read_address_q         <= write_address_q + TO_NEXT_READ[ADDRESS_BITS-1:0];
    end

    if (rst_i) begin
      write_address_q <= LAG[ADDRESS_BITS-1:0];
      read_address_q  <= 0;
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
