// For a four-state simulator: feeds the samples in +samples=FILE as one presentation after one clock of
// reset, with unknown samples on idle clocks. It prints each result, and any output that is unknown.
module eanupc_four_state_tb;
  parameter CONFIG = "standard";
  parameter integer SAMPLE_BITS = 12;

  reg clk = 0, rst = 1, valid = 0, ends = 0;
  reg [SAMPLE_BITS-1:0] sample = 0;

  eanupc_decoder #(.CONFIG(CONFIG)) core (
      .clk_i                (clk),
      .rst_i                (rst),
      .sample_valid_i       (valid),
      .sample_i             (sample),
      .end_of_scan_i        (1'b0),
      .end_of_presentation_i(ends),
      .reverse_sweep_i      (1'b0),
      .enable_i             (1'b1),
      .types_i              (4'd15),
      .addons_i             (2'd3),
      .polarities_i         (2'd3),
      .strict_i             (1'b0),
      .reduced_quiet_i      (1'b1),
      .upce1_i              (1'b1),
      .join_halves_i        (1'b1),
      .security_i           (2'd1),
      .same_symbol_time_i   (16'd9),
      .confirm_reads_i      (4'd1),
      .confirm_margin_i     (5'd1),
      .confirm_addon_reads_i(4'd1),
      .addon_mode_i         (2'd0),
      .addon_prefixes_i     (6'd0),
      .addon_wait_i         (8'd255),
      .single_pass_i        (1'b0),
      .timeout_samples_i    (24'd0),
      .result_ready_i       (1'b1)
  );

  wire parity = ^{
    core.result_valid_o, core.result_no_read_o, core.result_type_o, core.result_gtin_o, core.result_addon_length_o,
    core.result_addon_o, core.result_reverse_o, core.result_scan_o, core.result_position_o, core.result_module_size_o,
    core.result_margin_o, core.result_reads_o, core.rejection_o, core.dropped_count_o, core.trace_element_width_o,
    core.trace_window_width_o, core.trace_character_digit_o, core.trace_character_cues_o, core.trace_grade_darkness_o,
    core.trace_candidate_addons_o, core.trace_read_marks_o, core.trace_read_gtin_o, core.trace_read_addon_o
  };

  task clock;
    begin
      #1 clk = 1;
      #1 clk = 0;
      if (parity === 1'bx) $display("unknown output at %0t", $time);
      if (core.result_valid_o) $display("%h %h", core.result_gtin_o, core.result_addon_o);
    end
  endtask

  reg [8*1024-1:0] path;
  integer file, level;

  initial begin
    if ($value$plusargs("samples=%s", path)) file = $fopen(path, "r");
    clock;
    rst = 0;
    while ($fscanf(file, "%d", level) == 1) begin
      {valid, sample} = {1'b1, level[SAMPLE_BITS-1:0]};
      clock;
      {valid, sample} = {1'b0, {SAMPLE_BITS{1'bx}}};
      clock;
    end
    {valid, ends, sample} = {2'b11, level[SAMPLE_BITS-1:0]};
    clock;
    valid = 0;
    repeat (160) clock;
    $finish;
  end
endmodule
