`include "eanupc_imager_records.vh"
`default_nettype none

// The even bins of the band store, or the odd ones, in two pages. It can add to a bin of one page on every clock, while
// the other page is read and cleared.
//
// A word is written three clocks after it is read. Within a line, pixels never come back to a bin that they have left.
// So only the latest sum can be newer than the RAM, and it is kept at hand.
module eanupc_bin_bank #(
    parameter integer ADDRESS_BITS = 13
) (
    input  wire                              clk_i,
    input  wire                              rst_i,
    input  wire                              add_i,
    input  wire                              add_page_i,
    input  wire [          ADDRESS_BITS-1:0] add_address_i,
    input  wire [  `EANUPC_WIDTH_OF_BIN-1:0] addend_i,        // two clocks after the rest
    input  wire [                       1:0] read_i,          // these two have a bit for each page
    input  wire [                       1:0] clear_i,         // only of what is read
    input  wire [          ADDRESS_BITS-1:0] read_address_i,
    output wire [2*`EANUPC_WIDTH_OF_BIN-1:0] words_o          // of each page, one clock later
);
  localparam integer WIDTH = `EANUPC_WIDTH_OF_BIN;

  // Bit n of these is for the addition of n clocks ago.
  reg [3:1] adding_q, page_q;
  reg [2:1] repeats_q;
  reg [ADDRESS_BITS:0] latest_q;  // the page and address of the latest addition
  reg [WIDTH-1:0] stored_q, sum_q;

  wire [WIDTH-1:0] before_sum = repeats_q[2] ? sum_q : stored_q;
  // A bin with 28 quarters takes no more, so neither field can overflow.
  wire [4:0] weight = before_sum[`EANUPC_WEIGHT_OF_BIN];
  wire [WIDTH-1:0] sum_d = before_sum + (&weight[4:2] ? {WIDTH{1'b0}} : addend_i);

  always @(posedge clk_i) begin
    adding_q  <= rst_i ? 3'b0 : {adding_q[2:1], add_i};
    page_q    <= {page_q[2:1], add_page_i};
    repeats_q <= {repeats_q[1], adding_q != 0 && latest_q == {add_page_i, add_address_i}};
    if (add_i) latest_q <= {add_page_i, add_address_i};
    stored_q <= words_o[page_q[1]*WIDTH+:WIDTH];
    if (adding_q[2]) sum_q <= sum_d;
  end

  genvar page;
  generate
    for (page = 0; page < 2; page = page + 1) begin : g_page
      wire [ADDRESS_BITS-1:0] address = read_i[page] ? read_address_i : add_address_i;
      wire [ADDRESS_BITS-1:0] write_address;
      reg [3:1] clearing_q;
      reg [WIDTH-1:0] written_q;

      always @(posedge clk_i) begin
        clearing_q <= {clearing_q[2:1], clear_i[page]};
        written_q  <= clearing_q[2] ? {WIDTH{1'b0}} : sum_d;
      end

      eanupc_delay #(
          .WIDTH (ADDRESS_BITS),
          .CLOCKS(3)
      ) address_delay (
          .clk_i (clk_i),
          .rst_i (1'b0),
          .data_i(address),
          .data_o(write_address)
      );

      eanupc_ram #(
          .WIDTH       (WIDTH),
          .ADDRESS_BITS(ADDRESS_BITS)
      ) ram (
          .clk_i          (clk_i),
          .write_i        (clearing_q[3] || (adding_q[3] && page_q[3] == page)),
          .write_address_i(write_address),
          .write_data_i   (written_q),
          .read_address_i (address),
          .read_data_o    (words_o[page*WIDTH+:WIDTH])
      );
    end
  endgenerate

  wire unused = &weight[1:0];

`ifdef EANUPC_ASSERTIONS
  wire [ADDRESS_BITS:0] added = {add_page_i, add_address_i};
  reg [ADDRESS_BITS:0] added_1q, added_2q, added_3q;

  always @(posedge clk_i) {added_3q, added_2q, added_1q} <= {added_2q, added_1q, added};

  wire sum_is_on_its_way = (adding_q[2] && added_2q == added) || (adding_q[3] && added_3q == added);
  wire [3:0] adding = {adding_q, add_i};
  wire [3:0] pages = {page_q, add_page_i};
  wire [1:0] pages_added_to = {|(adding & pages), |(adding & ~pages)};

  eanupc_assertion no_hit_comes_back_to_a_bin_too_soon (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!(add_i && sum_is_on_its_way) || added == latest_q)
  );
  eanupc_assertion no_page_is_read_with_hits_on_their_way (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i((read_i & pages_added_to) == 0)
  );
`endif
endmodule

`default_nettype wire
