// No read leaves the state machine with a bad check digit or pattern of sets, whatever it finds and whatever its
// histories hold. It is assumed only that they, and the joiner, hold digits of 0 to 9, and that it finds layouts that exist.
// method: induction 37
// covers: 72
// catches: rtl/symbol/eanupc_check_sum.v s/7418529630/7418529330/
// free: eanupc_finder eanupc_guard_checker eanupc_ink_corrector eanupc_joiner eanupc_long_delay eanupc_ram
// with: GRADING 1 0
// slow
`include "eanupc_records.vh"
`include "eanupc_settings.vh"

module edge_reads #(
    parameter integer GRADING = 1
) (
    input wire                              clk,
    input wire                              rst,
    input wire [ `EANUPC_SETTINGS_BITS-1:0] settings,
    input wire [    `EANUPC_MARKS_BITS-1:0] marks,
    input wire                              valid,
    input wire [`EANUPC_CHARACTER_BITS-1:0] character
);
  `include "eanupc_codes.vh"
  `include "standard.svh"

  wire read, candidate;
  wire [`EANUPC_READ_BITS-1:0] fields;
  wire [1:0] symbol_type = fields[`EANUPC_READ_TYPE];
  wire [1:0] addon_length = fields[`EANUPC_READ_ADDON_LENGTH];
  wire [1:0] source = fields[`EANUPC_READ_SOURCE];
  wire [51:0] gtin = fields[`EANUPC_READ_GTIN];
  wire [19:0] addon = fields[`EANUPC_READ_ADDON];

  eanupc_state_machine #(.GRADING(GRADING), .JOINING(GRADING)) dut (
      .clk_i            (clk),
      .rst_i            (rst),
      .settings_i       (settings),
      .marks_i          (marks),
      .character_valid_i(valid),
      .character_i      (character),
      .candidate_valid_o(candidate),
      .read_valid_o     (read),
      .read_o           (fields)
  );

  (* hierconn *) wire [3:0] \dut.digit_reader.digit , \dut.kept_first , \dut.kept_digit ;
  (* hierconn *) wire [2:0] \dut.digit_reader.operation ;
  (* hierconn *) wire \dut.digit_reader.set_a , \dut.found , \dut.found_half ;
  (* hierconn *) wire [1:0] \dut.found_layout ;

  // The sets of the characters that the digit reader fetches, by its codes for them.
  localparam [2:0] DO_INK = 1, DO_SURVEY = 2, DO_ADDON = 3, DO_RIGHT = 5;
  wire [2:0] operation = \dut.digit_reader.operation ;
  wire set_b = !\dut.digit_reader.set_a ;
  reg [5:0] left_sets;
  reg [4:0] addon_sets;
  reg right_has_set_a, started = 0;

  always @(posedge clk) begin
    started <= 1;
    if (operation == DO_SURVEY) left_sets <= {left_sets[4:0], set_b};
    if (operation == DO_ADDON) addon_sets <= {addon_sets[3:0], set_b};
    right_has_set_a <= operation != DO_INK && (right_has_set_a || operation == DO_RIGHT && !set_b);
  end

  // The number's digits, and their weighted sum, as they come into it on 12 steps. The first two come together.
  localparam [4:0] FIRST = GRADING ? 20 : 17;
  (* hierconn *) wire [4:0] \dut.step ;
  (* hierconn *) wire [3:0] \dut.digit_reader.check_sum.sum_q ;
  wire [4:0] step = \dut.step ;
  reg [51:0] number;
  reg [3:0] sum;

  always @(posedge clk)
    if (step >= FIRST && step <= FIRST + 11) begin
      number <= {step == FIRST ? {44'd0, gtin[51:48]} : number[47:0], gtin[3:0]};
      sum    <= add_weighted(step == FIRST ? gtin[51:48] : sum, step[0] != FIRST[0] ? 1 : 3, gtin[3:0]);
    end

  wire is_right_half = source == SOURCE_HALVES && &left_sets;

  always @* begin
    assume (\dut.digit_reader.digit <= 9 && \dut.kept_first <= 9 && \dut.kept_digit <= 9);
    // The finder gives a half the layout of UPC-E, and UPC-A that of EAN-13.
    assume (\dut.found_layout != TYPE_UPCA && (!\dut.found_half || \dut.found_layout == TYPE_UPCE));
    if (!started) assume (rst);
    if (started && read) begin
      assert (gtin == number && sum == 0 && is_decimal(gtin));
      assert (!right_has_set_a);
      case (symbol_type)
        TYPE_EAN8: assert (left_sets == 0 && gtin[51:32] == 0);
        TYPE_UPCE: assert (gtin[51:45] == 0 && left_sets == (upce_sets(gtin[3:0]) ^ {6{gtin[44]}}));
        default:   assert (is_right_half || left_sets == ean13_sets(gtin[51:48]));
      endcase
      if (symbol_type != TYPE_EAN8 && symbol_type != TYPE_UPCE) assert ((symbol_type == TYPE_UPCA) == (gtin[51:48] == 0));
      if (addon_length == ADDON_2) assert (addon_sets[4:3] == addon2_sets(addon[19:12]));
      if (addon_length == ADDON_5) assert (addon_sets == addon5_sets(addon));
      cover (symbol_type == TYPE_EAN13 && source == SOURCE_EDGES);
      cover (symbol_type == TYPE_UPCA && is_right_half == GRADING);
      cover (symbol_type == TYPE_EAN8);
      cover (symbol_type == TYPE_UPCE && gtin[44]);
      cover (addon_length == ADDON_2);
      cover (addon_length == ADDON_5);
    end
  end

  // What the induction needs: one candidate is checked at a time, its sum is in step, and its layout is the finder's.
  (* hierconn *) wire [5:0] \dut.dispatcher.samples_q ;
  (* hierconn *) wire [1:0] \dut.dispatcher.held_layout_q ;
  (* hierconn *) wire \dut.sets_ok , \dut.sequencer.busy_q , \dut.dispatcher.free_q , \dut.dispatcher.waiting_q , \dut.dispatcher.held_half_q ;

  always @*
    if (started) begin
      assert (\dut.sequencer.busy_q == (step != 0));
      if (step > FIRST && \dut.sets_ok ) assert (sum == \dut.digit_reader.check_sum.sum_q );
      assert (!(candidate && \dut.sequencer.busy_q ));
      if (candidate || \dut.sequencer.busy_q )
        assert (!\dut.dispatcher.free_q && \dut.dispatcher.samples_q <= step + 6'd1);
      if (\dut.dispatcher.waiting_q )
        assert (\dut.dispatcher.held_layout_q != TYPE_UPCA &&
                (!\dut.dispatcher.held_half_q || \dut.dispatcher.held_layout_q == TYPE_UPCE));
    end
endmodule
