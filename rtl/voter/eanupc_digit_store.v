`default_nettype none

// The digits of eanupc_minimal_voter's slot, and of the read that is being spelt: five of an add-on, and then all of
// the number but its first.
//
// The add-on and the number each have two pages, which swap when a read is kept, so nothing is copied. A report can
// come while a read is spelt, so all is stored twice, in a RAM for each. A digit for a report is stored with its
// parity.
module eanupc_digit_store (
    input  wire       clk_i,
    input  wire       rst_i,
    input  wire       digit_valid_i,    // with no gap
    input  wire [3:0] digit_i,
    input  wire       addon_is_five_i,  // the slot's; or else only two digits count
    // From two clocks after the last digit, until the next read's first.
    output reg        same_number_o,
    output reg        same_addon_o,
    input  wire       keep_number_i,
    input  wire       keep_addon_i,
    output wire       pages_parity_o,
    // A report gives the slot's digits, or zeros in place of them.
    input  wire       report_i,         // until at_last_digit_o
    input  wire       shows_number_i,
    input  wire       shows_addon_i,
    output wire       at_last_digit_o,
    // A clock later.
    output reg        report_valid_o,
    output reg        report_starts_o,
    output reg        report_ends_o,
    output wire [3:0] report_digit_o,
    output wire       report_damaged_o  // a bit of that digit has flipped
);
  // The places count up to 16, so that one bit tells the last. Bit n of each table is for place n, as a comparison
  // would take a carry chain.
  localparam [31:0] IN_ADDON = 32'b11111;
  localparam [31:0] IN_ADDON_OF_2 = 32'b11;

  reg number_page_q, addon_page_q;  // the slot's

  reg [4:0] spelt_q, reported_q;  // places
  wire [3:0] compared, reported;
  wire reported_parity;
  wire spelt_page = IN_ADDON[spelt_q] ? addon_page_q : number_page_q;
  wire reported_page = IN_ADDON[reported_q] ? addon_page_q : number_page_q;

  eanupc_ram #(
      .WIDTH       (4),
      .ADDRESS_BITS(6)
  ) for_reads (
      .clk_i          (clk_i),
      .write_i        (digit_valid_i),
      .write_address_i({!spelt_page, spelt_q}),
      .write_data_i   (digit_i),
      .read_address_i ({spelt_page, spelt_q}),
      .read_data_o    (compared)
  );

  eanupc_ram #(
      .WIDTH       (5),
      .ADDRESS_BITS(6)
  ) for_reports (
      .clk_i          (clk_i),
      .write_i        (digit_valid_i),
      .write_address_i({!spelt_page, spelt_q}),
      .write_data_i   ({^digit_i, digit_i}),
      .read_address_i ({reported_page, reported_q}),
      .read_data_o    ({reported_parity, reported})
  );

  always @(posedge clk_i) begin
    if (keep_number_i) number_page_q <= !number_page_q;
    if (keep_addon_i) addon_page_q <= !addon_page_q;
    if (rst_i) {number_page_q, addon_page_q} <= 0;
  end

  assign pages_parity_o = number_page_q ^ addon_page_q;

  // ---- A read

  reg [3:0] digit_q;
  reg valid_q, in_number_q, counts_in_addon_q;
  wire differs = valid_q && digit_q != compared;

  always @(posedge clk_i) begin
    spelt_q           <= digit_valid_i ? spelt_q + 1'b1 : 5'd0;
    digit_q           <= digit_i;
    valid_q           <= digit_valid_i;
    in_number_q       <= !IN_ADDON[spelt_q];
    counts_in_addon_q <= addon_is_five_i ? IN_ADDON[spelt_q] : IN_ADDON_OF_2[spelt_q];

    if (digit_valid_i && !valid_q) begin
      {same_number_o, same_addon_o} <= 2'b11;
    end else if (differs) begin
      if (in_number_q) same_number_o <= 1'b0;
      if (counts_in_addon_q) same_addon_o <= 1'b0;
    end
  end

  // ---- A report

  reg shown_q;

  assign at_last_digit_o = reported_q[4];

  always @(posedge clk_i) begin
    reported_q      <= report_i && !at_last_digit_o ? reported_q + 1'b1 : 5'd0;
    report_valid_o  <= report_i && !rst_i;
    report_starts_o <= !report_valid_o;
    report_ends_o   <= at_last_digit_o;
    if (!IN_ADDON[reported_q]) shown_q <= shows_number_i;
    else shown_q <= shows_addon_i && (addon_is_five_i || IN_ADDON_OF_2[reported_q]);
  end

  assign report_digit_o   = shown_q ? reported : 4'd0;
  assign report_damaged_o = shown_q && ^{reported_parity, reported};
endmodule

`default_nettype wire
