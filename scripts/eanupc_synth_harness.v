// Brings eanupc_decoder to three pins for place and route, and leaves nothing for synthesis to remove:
// every input comes from a shift register, and every output is folded into another.
module eanupc_synth_harness #(
    parameter integer SAMPLE_BITS = 12
) (
    input  wire clk_i,
    input  wire serial_i,
    output wire serial_o
);
  localparam integer INPUTS = 97 + SAMPLE_BITS;
  localparam integer OUTPUTS = 162;
  localparam integer FOLDS = OUTPUTS / 3 + 1;

  reg  [ INPUTS-1:0] in_q;
  reg  [  FOLDS-1:0] out_q;
  wire [3*FOLDS-1:0] out;

  always @(posedge clk_i) begin
    in_q  <= {in_q[INPUTS-2:0], serial_i};
    out_q <= {out_q[FOLDS-2:0], 1'b0} ^ out[0+:FOLDS] ^ out[FOLDS+:FOLDS] ^ out[2*FOLDS+:FOLDS];
  end

  assign serial_o = out_q[FOLDS-1];
  assign out[3*FOLDS-1:OUTPUTS] = 0;

  eanupc_decoder decoder (
      .clk_i                (clk_i),
      .rst_i                (in_q[0]),
      .sample_valid_i       (in_q[1]),
      .end_of_scan_i        (in_q[2]),
      .end_of_presentation_i(in_q[3]),
      .reverse_sweep_i      (in_q[4]),
      .enable_i             (in_q[5]),
      .result_ready_i       (in_q[6]),
      .types_i              (in_q[7+:4]),
      .addons_i             (in_q[11+:2]),
      .strict_i             (in_q[13]),
      .confirm_reads_i      (in_q[14+:4]),
      .addon_wait_i         (in_q[18+:8]),
      .single_pass_i        (in_q[26]),
      .timeout_samples_i    (in_q[27+:24]),
      .confirm_margin_i     (in_q[51+:5]),
      .confirm_addon_reads_i(in_q[56+:4]),
      .addon_mode_i         (in_q[60+:2]),
      .addon_prefixes_i     (in_q[62+:6]),
      .polarities_i         (in_q[68+:2]),
      .reduced_quiet_i      (in_q[70]),
      .upce1_i              (in_q[71]),
      .join_halves_i        (in_q[72]),
      .security_i           (in_q[73+:2]),
      .same_symbol_time_i   (in_q[75+:16]),
      .match_types_i        (in_q[91+:4]),
      .match_addons_i       (in_q[95+:2]),
      .sample_i             (in_q[97+:SAMPLE_BITS]),
      .result_valid_o       (out[0]),
      .result_no_read_o     (out[1]),
      .result_type_o        (out[2+:2]),
      .result_gtin_o        (out[4+:52]),
      .result_addon_length_o(out[56+:2]),
      .result_addon_o       (out[58+:20]),
      .result_reverse_o     (out[78]),
      .result_scan_o        (out[79+:16]),
      .result_position_o    (out[95+:16]),
      .result_module_size_o (out[111+:16]),
      .result_margin_o      (out[127+:4]),
      .result_source_o      (out[131+:2]),
      .result_reads_o       (out[133+:8]),
      .rejection_o          (out[141+:4]),
      .dropped_count_o      (out[145+:16]),
      .busy_o               (out[161])
  );
endmodule
