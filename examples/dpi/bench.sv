// Sweeps a symbol past a core. The bench knows nothing of the model: eanupc_scoreboard.sv binds itself to the core.
module bench;
  // EAN-8 54490109 with its quiet zones. A 1 is a dark module.
  localparam logic [86:0] MODULES = {
    10'b0, 3'b101, 28'b0110001_0100011_0100011_0001011, 5'b01010, 28'b1110010_1100110_1110010_1110100, 3'b101, 10'b0
  };

  logic clk = 0, rst = 1, valid = 0, light = 1, end_of_scan = 0, end_of_presentation = 0;
  logic result_valid, no_read;
  logic [51:0] gtin;

  initial forever #5 clk = !clk;

  /* verilator lint_off PINMISSING */
  eanupc_decoder #(.CONFIG("small")) core (
      .clk_i                (clk),
      .rst_i                (rst),
      .sample_valid_i       (valid),
      .sample_i             (light),
      .end_of_scan_i        (end_of_scan),
      .end_of_presentation_i(end_of_presentation),
      .reverse_sweep_i      (1'b0),
      .enable_i             (1'b1),
      .types_i              (4'd15),
      .addons_i             (2'd3),
      .polarities_i         (2'd1),
      .strict_i             (1'b0),
      .reduced_quiet_i      (1'b0),
      .upce1_i              (1'b0),
      .join_halves_i        (1'b0),
      .match_types_i        (4'b1111),
      .match_addons_i       (2'b10),
      .security_i           (2'd1),
      .confirm_reads_i      (4'd3),
      .confirm_margin_i     (5'd4),
      .confirm_addon_reads_i(4'd3),
      .addon_mode_i         (2'd0),
      .addon_prefixes_i     (6'd3),
      .addon_wait_i         (8'd255),
      .single_pass_i        (1'b0),
      .timeout_samples_i    (24'd0),
      .same_symbol_time_i   (16'd0),
      .result_ready_i       (1'b1),
      .result_valid_o       (result_valid),
      .result_no_read_o     (no_read),
      .result_gtin_o        (gtin)
  );
  /* verilator lint_on PINMISSING */

  always @(posedge clk) if (!rst && result_valid && !no_read) $display("read %h", gtin);

  task automatic sweep(input int samples_in_module, input bit is_last);
    for (int left = $bits(MODULES) * samples_in_module - 1; left >= 0; left--) begin
      @(negedge clk);
      {valid, light} = {1'b1, !MODULES[left/samples_in_module]};
      {end_of_scan, end_of_presentation} = {left == 0, left == 0 && is_last};
    end
  endtask

  initial begin
    if (!$test$plusargs("no_reset")) @(negedge clk);
    rst = 0;
    for (int size = 4; size <= 6; size++) sweep(size, size == 6);
    @(negedge clk) valid = 0;
    repeat (200) @(negedge clk);
    $finish;
  end
endmodule
