`include "eanupc_records.vh"
`default_nettype none

// Keeps reads as ballots until they are counted, so that the stage before need not hold them.
//
// A read is copied a word a clock, from the clock after take_i on. Each word can be fetched a clock after it is copied.
// With SPELT, most digits have come before that, one at a time, and read_i's are not used. The stage before then needs
// no register for them. They come with no gap: five of an add-on, and then all of the number but its first.
module eanupc_inbox #(
    parameter integer WORD_BITS = 32,
    parameter integer WORDS     = 5,
    parameter integer SPELT     = 0
) (
    input  wire                         clk_i,
    input  wire                         rst_i,
    input  wire                         digit_valid_i,
    input  wire [                  3:0] digit_i,
    input  wire                         take_i,
    input  wire [`EANUPC_READ_BITS-1:0] read_i,         // holds until it has been copied
    input  wire                         open_i,         // from now on, word_i is of the latest read that was taken
    input  wire [                  2:0] word_i,
    output wire [        WORD_BITS-1:0] word_o          // a clock later
);
  `include "eanupc_codes.vh"
  `include "eanupc_ballot.vh"

  localparam integer DIGITS_A_WORD = WORD_BITS / 4;

  // ---- The pages. One read can be open, one waiting and one being spelt.

  reg [1:0] latest_page_q, open_page_q;
  wire [1:0] next_page = latest_page_q + 1'b1;
  wire takes;

  always @(posedge clk_i) begin
    if (takes) latest_page_q <= next_page;
    if (open_i) open_page_q <= latest_page_q;
    if (rst_i) latest_page_q <= 0;
  end

  // ---- The digits that are spelt. A place is the number of a ballot's nibble.

  localparam [4:0] FIRST_OF_ADDON = AT_DETAILS[6:2] - 1'b1;
  localparam [4:0] LAST_OF_ADDON = FIRST_OF_ADDON - 5'd4;
  localparam [4:0] SECOND_OF_NUMBER = AT_ADDON[6:2] - 5'd2;

  wire spelling = SPELT != 0 && digit_valid_i;
  reg [4:0] place_q;

  always @(posedge clk_i)
    if (!spelling) place_q <= FIRST_OF_ADDON;
    else if (place_q == LAST_OF_ADDON) place_q <= SECOND_OF_NUMBER;
    else place_q <= place_q - 1'b1;

  wire [2:0] spelt_word = WORD_BITS == 32 ? {1'b0, place_q[4:3]} : place_q[4:2];
  wire [DIGITS_A_WORD-1:0] spelt_column = 1 << place_q[$clog2(DIGITS_A_WORD)-1:0];

  // A flipped bit could join a read to the digits of another, which the seal finds only half of the time. So a read is
  // taken only if all its digits have come since the last one, into one page.
  localparam [4:0] PAST_NUMBER = SECOND_OF_NUMBER - 5'd12;

  reg was_spelling_q, page_parity_q, fresh_q;

  always @(posedge clk_i) begin
    was_spelling_q <= spelling;
    page_parity_q  <= ^latest_page_q;
    if (spelling && !was_spelling_q) fresh_q <= 1'b1;
    else if (take_i || page_parity_q != ^latest_page_q) fresh_q <= 1'b0;
    else if (was_spelling_q && !spelling && place_q != PAST_NUMBER) fresh_q <= 1'b0;
  end

  assign takes = take_i && (SPELT == 0 || (fresh_q && !spelling));

  // ---- The copy

  reg copying_q;
  reg [2:0] copied_word_q;

  // Either register keeps a copy going, so that one flipped bit does not leave half of an old read in the page.
  wire copying = copying_q || copied_word_q != FIRST_WORD;
  wire goes_on = copying && copied_word_q != LAST_WORD && !rst_i;

  always @(posedge clk_i) begin
    copying_q     <= goes_on || (takes && !rst_i);
    copied_word_q <= goes_on ? copied_word_q + 1'b1 : FIRST_WORD;
  end

  // The bits of a read that are in the inbox already. The copy blanks those digits that the add-on does not have.
  function [`EANUPC_READ_BITS-1:0] spelt_with(input [1:0] addon_length);
    begin
      spelt_with = 0;
      if (SPELT != 0) begin
        spelt_with[`EANUPC_READ_GTIN]  = {4'd0, {12{4'hf}}};
        spelt_with[`EANUPC_READ_ADDON] = {{2 * 4{addon_length != ADDON_NONE}}, {3 * 4{addon_length == ADDON_5}}};
      end
    end
  endfunction

  wire [BALLOT_BITS-1:0] ballot = ballot_of(read_i & ~spelt_with(ADDON_5));
  wire [BALLOT_BITS-1:0] spelt_bits = ballot_of(spelt_with(read_i[`EANUPC_READ_ADDON_LENGTH]));
  reg [WORD_BITS-1:0] copied;
  reg [DIGITS_A_WORD-1:0] copied_columns;
  integer word, column;

  always @* begin
    copied         = 0;
    copied_columns = 0;
    for (word = 0; word < WORDS; word = word + 1) begin
      if (copied_word_q == word[2:0]) copied = ballot[WORD_BITS*word+:WORD_BITS];
      for (column = 0; column < DIGITS_A_WORD; column = column + 1) begin
        if (copied_word_q == word[2:0]) copied_columns[column] = copying && !spelt_bits[WORD_BITS*word+4*column];
      end
    end
  end

  eanupc_column_ram #(
      .COLUMNS     (DIGITS_A_WORD),
      .COLUMN_BITS (4),
      .ADDRESS_BITS(5)
  ) pages (
      .clk_i          (clk_i),
      .write_i        (spelling ? spelt_column : copied_columns),
      .write_address_i(spelling ? {next_page, spelt_word} : {latest_page_q, copied_word_q}),
      .write_data_i   (spelling ? {DIGITS_A_WORD{digit_i}} : copied),
      .read_address_i ({open_page_q, word_i}),
      .read_data_o    (word_o)
  );

`ifdef EANUPC_ASSERTIONS
  eanupc_assertion each_read_has_been_spelt (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(takes == take_i)
  );

  eanupc_assertion one_thing_is_written_at_a_time (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!(copying_q && (take_i || spelling)))
  );
`endif
endmodule

`default_nettype wire
