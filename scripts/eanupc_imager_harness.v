`default_nettype none

// Brings eanupc_imager to three pins for place and route, as eanupc_synth_harness does the decoder.
module eanupc_imager_harness (
    input  wire clk_i,
    input  wire serial_i,
    output wire serial_o
);
  localparam integer INPUTS = 72;
  localparam integer FOLDS = 24;

  reg [INPUTS-1:0] in_q;
  reg [FOLDS-1:0] out_q;
  wire [3*FOLDS-1:0] out;

  always @(posedge clk_i) begin
    in_q  <= {in_q[INPUTS-2:0], serial_i};
    out_q <= {out_q[FOLDS-2:0], 1'b0} ^ out[0+:FOLDS] ^ out[FOLDS+:FOLDS] ^ out[2*FOLDS+:FOLDS];
  end

  assign serial_o = out_q[FOLDS-1];

  // verilator lint_off PINCONNECTEMPTY
  eanupc_imager imager (
`ifndef SYNTHESIS
      .trace_frame_o        (),
      .trace_pixel_valid_o  (),
      .trace_pixel_o        (),
      .trace_vector_valid_o (),
      .trace_vector_o       (),
      .trace_tile_valid_o   (),
      .trace_tile_o         (),
      .trace_rating_valid_o (),
      .trace_rating_o       (),
      .trace_region_valid_o (),
      .trace_region_o       (),
      .trace_plan_valid_o   (),
      .trace_bin_axis_o     (),
      .trace_band_axis_o    (),
      .trace_hit_valid_o    (),
      .trace_hit_o          (),
`endif
      .clk_i                (clk_i),
      .rst_i                (in_q[0]),
      .pixel_valid_i        (in_q[1]),
      .pixel_i              (in_q[2+:8]),
      .start_of_frame_i     (in_q[10]),
      .end_of_line_i        (in_q[11]),
      .end_of_presentation_i(in_q[12]),
      .enable_i             (in_q[13]),
      .decoder_busy_i       (in_q[14]),
      .decoder_matches_i    (in_q[71]),
      .result_valid_i       (in_q[15]),
      .result_ready_i       (in_q[16]),
      .result_no_read_i     (in_q[17]),
      .result_type_i        (in_q[18+:2]),
      .result_source_i      (in_q[20+:2]),
      .result_reverse_i     (in_q[22]),
      .result_scan_i        (in_q[23+:16]),
      .result_position_i    (in_q[39+:16]),
      .result_module_size_i (in_q[55+:16]),
      .sample_valid_o       (out[0]),
      .sample_o             (out[1+:12]),
      .end_of_scan_o        (out[13]),
      .end_of_presentation_o(out[14]),
      .place_valid_o        (out[15]),
      .place_known_o        (out[16]),
      .place_x_o            (out[17+:13]),
      .place_y_o            (out[30+:13]),
      .place_angle_o        (out[43+:8]),
      .busy_o               (out[51]),
      .lost_frame_o         (out[52+:4]),
      .lost_frame_count_o   (out[56+:16])
  );
endmodule

`default_nettype wire
