// The character decoder equals the standard's inequalities for all measures, in both directions.
// measures.sv proves that it gets these inputs.
// The bound is its latency. It starts from any state, so the proof holds on every clock.
// method: bounded 4
// covers: 5
// catches: rtl/classifier/eanupc_character_decoder.v s/ties_down_i(bar_i)/ties_down_i(!bar_i)/
// solver: cvc5
// slow
module character (
    input wire        clk,
    input wire        measured,
    input wire        ends_in_bar,
    input wire [12:0] s,
    input wire [12:0] e1,
    input wire [12:0] e2,
    input wire [12:0] bars
);
  `include "standard.svh"

  wire legal, set_a;
  wire [3:0] digit;

  eanupc_character_decoder dut (
      .clk_i          (clk),
      .measured_i     (measured),
      .bar_i          (ends_in_bar),
      .character_i    (s),
      .newest_excess_i(ends_in_bar ? {e1, 1'b0} - s : s - {e1, 1'b0}),
      .middle_excess_i({e2, 1'b0} - s),
      .alike_excess_i (ends_in_bar ? {bars, 1'b0} - s : s - {bars, 1'b0}),
      .legal_o        (legal),
      .digit_o        (digit),
      .set_a_o        (set_a)
  );

  (* hierconn *) wire [2:0] \dut.newest_modules , \dut.middle_modules ;
  (* hierconn *) wire \dut.character_table.bars_of_7_or_8 , \dut.character_table.set_a ;
  reg [2:0] step = 0;
  reg [2:0] modules1, modules2;
  reg was_measured, was_bar, had_width, higher_in_a, higher_in_b;

  always @(posedge clk) begin
    step <= step + 1;
    if (step == 0) begin
      {was_measured, was_bar, had_width} <= {measured, ends_in_bar, s != 0};
      {modules1, modules2} <= {modules_of(e1, s), modules_of(e2, s)};
      {higher_in_a, higher_in_b} <= {is_7_or_8(1, bars, s), is_7_or_8(0, bars, s)};
    end
  end

  function [2:0] in_range(input [2:0] count);
    in_range = count >= 2 && count <= 5 ? count : 0;
  endfunction

  always @* begin
    assume (e1 <= s && e2 <= s && bars <= s);
    // Each measure is proved alone first, which is far quicker.
    if (step == 2) begin
      assert (in_range(was_bar ? \dut.newest_modules : 7 - \dut.newest_modules ) == modules1);
      assert (in_range(\dut.middle_modules ) == modules2);
      if (had_width) assert (\dut.character_table.bars_of_7_or_8 == (\dut.character_table.set_a ? higher_in_a : higher_in_b));
    end
    if (step == 3) begin
      assert ({legal, set_a, digit} == (was_measured ? character_of(modules1, modules2, higher_in_a, higher_in_b) : 0));
      cover (legal && set_a && digit == 7);
      cover (legal && !set_a && digit == 2);
      cover (was_measured && !legal);
    end
  end
endmodule
