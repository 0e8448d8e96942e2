// The instantiation of docs/integration.md, as it was released.
module my_scanner (
    input  wire        clk,
    input  wire        rst,
    input  wire        pixel_valid,
    input  wire [11:0] pixel,        // high for light
    input  wire        last_pixel,
    output wire        number_valid,
    output wire [51:0] number        // 13 BCD digits
);
  wire result_valid, no_read;

  assign number_valid = result_valid && !no_read;

  eanupc_decoder #(.CONFIG("standard")) decoder (
      .clk_i                (clk),
      .rst_i                (rst),
      .sample_valid_i       (pixel_valid),
      .sample_i             (pixel),
      .end_of_scan_i        (last_pixel),
      .end_of_presentation_i(1'b0),
      .reverse_sweep_i      (1'b0),
      .enable_i             (1'b1),
      .types_i              (4'b1111),
      .addons_i             (2'b00),
      .polarities_i         (2'b01),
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
      .addon_wait_i         (8'd8),
      .single_pass_i        (1'b0),
      .timeout_samples_i    (24'd100_000),  // 0.1 s
      .same_symbol_time_i   (16'd2000),     // 0.5 s
      .result_ready_i       (1'b1),
      .result_valid_o       (result_valid),
      .result_no_read_o     (no_read),
      .result_gtin_o        (number)
  );
endmodule
