// For any stream of elements of any width, the classifier gives its character decoder the standard's measures, and
// sends its answer at the right time. character.sv proves the answer.
// method: induction 6
// covers: 12
// with: GRADING 0 1
// catches: rtl/classifier/eanupc_window.v s/ || oldest_pair_q.BITS.//
`include "eanupc_records.vh"

module measures #(
    parameter integer GRADING = 0
) (
    input wire        clk,
    input wire        rst,
    input wire        valid,
    input wire [13:0] width,
    input wire        bar,
    input wire        last
);
  wire [`EANUPC_CHARACTER_BITS-1:0] got;
  wire got_valid, got_legal = got[`EANUPC_CHARACTER_LEGAL], got_set_a = got[`EANUPC_CHARACTER_SET_A];
  wire [3:0] got_digit = got[`EANUPC_CHARACTER_DIGIT];

  eanupc_classifier #(.GRADING(GRADING)) dut (
      .clk_i            (clk),
      .rst_i            (rst),
      .marks_i          (`EANUPC_MARKS_BITS'd0),
      .element_valid_i  (valid),
      .element_width_i  (width),
      .element_bar_i    (bar),
      .element_last_i   (last),
      .character_valid_o(got_valid),
      .character_o      (got)
  );

  // After one clock: the last four elements, of which w3 is the newest, and how many the run has before it.
  reg started = 0;
  reg [15:0] w0, w1, w2, w3;
  reg [1:0] earlier;
  reg [5:1] valid_at;
  reg ends_in_bar, ends_run;
  // After two: the standard's measures. e1 holds the outer bar. A wider character does not fit the core's sums.
  reg [15:0] s, e1, e2, bars;
  reg measured, e1_is_newest;

  always @(posedge clk) begin
    started <= 1;
    valid_at <= {valid_at[4:1], valid};
    {ends_in_bar, ends_run} <= {bar, last};
    if (valid) {w0, w1, w2, w3} <= {w1, w2, w3, 2'd0, width};
    if (valid_at[1]) earlier <= ends_run ? 0 : earlier + (earlier != 3);
    if (rst) {valid_at, earlier, w1, w2, w3} <= 0;

    s <= (w3 + w2) + (w1 + w0);
    e1 <= ends_in_bar ? w3 + w2 : w1 + w0;
    e2 <= w2 + w1;
    bars <= ends_in_bar ? w3 + w1 : w2 + w0;
    measured <= earlier == 3;
    e1_is_newest <= ends_in_bar;
  end

  always @*
    if (!started) begin
      assume (rst);
    end else begin
      assert (got_valid == valid_at[5]);
      cover (got_valid && got_legal && got_set_a && got_digit == 7);
      cover (got_valid && got_legal && !got_set_a && got_digit == 2);
      cover (got_valid && !got_legal && s > 8000 && measured);
    end

  (* hierconn *) wire [13:0] \dut.meter.window.width0_o , \dut.meter.window.width1_q ;
  (* hierconn *) wire [13:0] \dut.meter.window.newest_pair_o , \dut.meter.window.middle_pair_q ;
  (* hierconn *) wire [13:0] \dut.meter.character_decoder.newest_excess_i , \dut.meter.character_decoder.middle_excess_i ;
  (* hierconn *) wire [13:0] \dut.meter.character_decoder.alike_excess_i ;
  (* hierconn *) wire [12:0] \dut.meter.character_decoder.character_i ;
  (* hierconn *) wire [7:1] \dut.in_run_q ;
  (* hierconn *) wire \dut.meter.character_decoder.measured_i , \dut.meter.character_decoder.bar_i ;

  function [13:0] pair_of(input [15:0] sum);
    pair_of = {|sum[15:13], sum[12:0]};
  endfunction

  // 2e - S, or its opposite if the core measures the other two elements.
  function [13:0] excess_of(input [15:0] e, input same);
    excess_of = same ? 2 * e - s : s - 2 * e;
  endfunction

  always @*
    if (started) begin
      // What the induction needs.
      assert ({w3[15:14], w2[15:14], w1[15:14]} == 0);
      assert (\dut.in_run_q [3:1] == {earlier == 3, earlier >= 2, earlier >= 1});
      assert (\dut.meter.window.width0_o == w3 && (\dut.meter.window.width1_q == w2 || earlier == 0 && !valid_at[1]));
      assert (\dut.meter.window.newest_pair_o == pair_of(w3 + w2) && \dut.meter.window.middle_pair_q == pair_of(w2 + w1));

      if (valid_at[2]) begin
        assert (\dut.meter.character_decoder.measured_i == (measured && s < 8192));
        if (measured && s < 8192) begin
          assert (\dut.meter.character_decoder.bar_i == e1_is_newest);
          assert (\dut.meter.character_decoder.character_i == s && e1 <= s && e2 <= s && bars <= s);
          assert (\dut.meter.character_decoder.newest_excess_i == excess_of(e1, e1_is_newest));
          assert (\dut.meter.character_decoder.middle_excess_i == excess_of(e2, 1));
          assert (\dut.meter.character_decoder.alike_excess_i == excess_of(bars, e1_is_newest));
        end
      end
    end
endmodule
