`default_nettype none

// The RAM of the result queue. An entry is written a word at a time, and read whole a clock after its address.
// It has room only for the bits in KEPT, and gives zeros for the others.
//
// A read with blank_i gives zeros too. They come from a second half of the RAM that is never written, so they cost no
// logic. That half must start as zeros, as an FPGA's block RAM does.
module eanupc_queue_ram #(
    parameter integer                       ADDRESS_BITS = 4,
    parameter integer                       WORD_BITS    = 32,
    parameter integer                       WORDS        = 5,
    parameter         [WORDS*WORD_BITS-1:0] KEPT         = {WORDS * WORD_BITS{1'b1}}
) (
    input  wire                       clk_i,
    input  wire [          WORDS-1:0] write_i,          // a bit for each word
    input  wire [   ADDRESS_BITS-1:0] write_address_i,
    input  wire [WORDS*WORD_BITS-1:0] write_data_i,
    input  wire [   ADDRESS_BITS-1:0] read_address_i,
    input  wire                       blank_i,
    output wire [WORDS*WORD_BITS-1:0] read_data_o
);
  // Where a bit of an entry lies in the RAM.
  function integer kept_below(input integer place);
    integer each;
    begin
      kept_below = 0;
      for (each = 0; each < place; each = each + 1) if (KEPT[each]) kept_below = kept_below + 1;
    end
  endfunction

  localparam integer WIDTH = kept_below(WORDS * WORD_BITS);
  localparam integer DEPTH = 1 << ADDRESS_BITS;

  (* no_rw_check *) reg [WIDTH-1:0] words[0:2*DEPTH-1];
  reg [WIDTH-1:0] read_q;
  wire [WIDTH-1:0] written;
  wire unused_bits = &{write_i, write_data_i};
  integer address;

  initial for (address = DEPTH; address < 2 * DEPTH; address = address + 1) words[address] = 0;

  genvar place, word;
  generate
    for (place = 0; place < WORDS * WORD_BITS; place = place + 1) begin : g_bit
      localparam integer AT = kept_below(place);

      if (KEPT[place]) begin : g_kept
        assign written[AT]        = write_data_i[place];
        assign read_data_o[place] = read_q[AT];
      end else begin : g_zero
        assign read_data_o[place] = 1'b0;
      end
    end

    for (word = 0; word < WORDS; word = word + 1) begin : g_word
      localparam integer LOWEST = kept_below(WORD_BITS * word);
      localparam integer HIGHEST = kept_below(WORD_BITS * (word + 1)) - 1;

      if (HIGHEST >= LOWEST) begin : g_kept
        always @(posedge clk_i)
          if (write_i[word])
            words[{1'b0, write_address_i}][HIGHEST:LOWEST] <= written[HIGHEST:LOWEST];
      end
    end
  endgenerate

  always @(posedge clk_i) begin
    read_q <= words[{blank_i, read_address_i}];
`ifdef EANUPC_ASSERTIONS
    // An undefined word is spoilt, as in eanupc_ram.
    if (write_i != 0 && !blank_i && write_address_i == read_address_i) read_q <= ~words[{1'b0, read_address_i}];
`endif
  end
endmodule

`default_nettype wire
