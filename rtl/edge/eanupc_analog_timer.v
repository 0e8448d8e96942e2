`include "eanupc_latencies.vh"
`include "eanupc_records.vh"
`default_nettype none

// Times the elements of an analogue signal, in eighths of a sample. A sample may come on every clock.
// The marks take LATENCY clocks. So does an unfinished element, and a finished one takes a clock less.
//
// The modules below share these words:
//
//   block    1, 2, 4 or 8 samples, which are averaged. Its *scale* is log2 of that number.
//   point    the mean of a block. It travels with the block's last sample.
//   step     a point less the one before it
//   swing    the lightest recent level less the darkest
//   turn     the signal has come back far enough from a peak, or a valley, for that to be no noise
//   shelf    a stretch where the signal is flat
//   faint    an element whose peak or valley falls short of the lightest or darkest recent level
//   pending  the latest edge, which lies near the steepest step since the last turn. A steeper step moves it.
//   settled  an edge that the next turn has fixed for good
//   age      whole samples since the end of the block that had an edge's steepest step
//   lead     eighths of a sample from an edge to the end of that block
//   span     whole samples between those ends for two edges
//
// So an element's width is 8 * span + the lead of the edge that starts it - the lead of the edge that ends it.
module eanupc_analog_timer #(
    parameter integer SAMPLE_BITS = 12,
    parameter integer WIDTH_BITS  = 14
) (
    input  wire                          clk_i,
    input  wire                          rst_i,
    input  wire [`EANUPC_MARKS_BITS-1:0] marks_i,
    input  wire                          first_i,          // the sample starts a scan
    input  wire [       SAMPLE_BITS-1:0] sample_i,
    output wire [`EANUPC_MARKS_BITS-1:0] marks_o,
    output wire                          element_valid_o,
    output wire [        WIDTH_BITS-1:0] element_width_o,
    output wire [        WIDTH_BITS-1:0] element_age_o,
    output wire                          element_bar_o,
    output wire                          element_faint_o,
    output wire                          element_last_o
);
  localparam integer SLOPE_BITS = SAMPLE_BITS + 2;
  localparam integer SPAN_BITS = WIDTH_BITS - 3;  // of a width in whole samples

  // How many clocks after a sample came in each part takes it up.
  localparam integer AT_TURNS = `EANUPC_DECIMATOR_LATENCY;
  localparam integer AT_STEPS = AT_TURNS + `EANUPC_TURN_FINDER_OFFSET_LATENCY;
  localparam integer AT_SLOPES = AT_TURNS + `EANUPC_TURN_FINDER_LATENCY;
  localparam integer AT_AGES = AT_SLOPES + `EANUPC_STEEPEST_SLOPE_AGE_LATENCY - 1;
  localparam integer AT_JUMPED = AT_SLOPES + 1;  // the jump detector has its answer
  localparam integer AT_SPANS = AT_SLOPES + `EANUPC_PENDING_EDGE_AGE_LATENCY;
  localparam integer AT_WIDTHS = AT_SPANS + `EANUPC_SPAN_COUNTER_LATENCY;
  localparam integer AT_SENDING = AT_WIDTHS + 1;
  localparam integer LATENCY = AT_SENDING + 2;  // an unfinished element leaves second

  // ---- What travels beside the sample. Index n of a history is for the sample that came in n clocks ago.

  localparam integer MARKS = `EANUPC_MARKS_BITS;

  reg [MARKS*(LATENCY+1)-1:MARKS] marks_q;
  reg [AT_WIDTHS:1] first_q;

  always @(posedge clk_i) begin
    marks_q <= rst_i ? {MARKS * LATENCY{1'b0}} : {marks_q[MARKS*LATENCY-1:MARKS], marks_i};
    first_q <= {first_q[AT_WIDTHS-1:1], first_i && marks_i[`EANUPC_MARKS_SAMPLE]};
  end

  wire valid_at_slopes = marks_q[MARKS*AT_SLOPES+`EANUPC_MARKS_SAMPLE];
  wire valid_at_ages = marks_q[MARKS*AT_AGES+`EANUPC_MARKS_SAMPLE];
  wire valid_at_spans = marks_q[MARKS*AT_SPANS+`EANUPC_MARKS_SAMPLE];
  wire valid_at_sending = marks_q[MARKS*AT_SENDING+`EANUPC_MARKS_SAMPLE];
  wire end_of_scan_at_sending = marks_q[MARKS*AT_SENDING+`EANUPC_MARKS_END_OF_SCAN];

  assign marks_o = marks_q[MARKS*LATENCY+:MARKS];

  // ---- Samples to points, and their turns

  wire point, as_stair, gently;
  wire [1:0] scale;
  wire [SAMPLE_BITS-1:0] level, previous_level;

  eanupc_decimator #(
      .SAMPLE_BITS(SAMPLE_BITS)
  ) decimator (
      .clk_i     (clk_i),
      .rst_i     (rst_i),
      .valid_i   (marks_i[`EANUPC_MARKS_SAMPLE]),
      .first_i   (first_i),
      .sample_i  (sample_i),
      .point_o   (point),
      .scale_o   (scale),
      .level_o   (level),
      .previous_o(previous_level),
      .as_stair_o(as_stair),
      .gently_o  (gently)
  );

  wire point_at_slopes, rising, falling, turned, new_peak, new_valley, faint;
  wire [SAMPLE_BITS-1:0] offset, swing;

  eanupc_turn_finder #(
      .BITS(SAMPLE_BITS)
  ) turn_finder (
      .clk_i       (clk_i),
      .rst_i       (rst_i),
      .point_i     (point),
      .first_i     (first_q[AT_TURNS]),
      .forgets_i   (gently),
      .level_i     (level),
      .scale_i     (scale),
      .offset_o    (offset),
      .point_o     (point_at_slopes),
      .rising_o    (rising),
      .falling_o   (falling),
      .turned_o    (turned),
      .new_peak_o  (new_peak),
      .new_valley_o(new_valley),
      .faint_o     (faint),
      .swing_o     (swing)
  );

  // ---- Each step: how steep it is, and where its edge would lie

  wire [SAMPLE_BITS:0] step = first_q[AT_TURNS] ? {SAMPLE_BITS + 1{1'b0}} : level - previous_level;  // signed
  wire point_at_steps;
  wire [1:0] scale_at_steps;
  wire [SAMPLE_BITS:0] step_at_steps;

  eanupc_delay #(
      .WIDTH (1 + 2 + SAMPLE_BITS + 1),
      .CLOCKS(AT_STEPS - AT_TURNS)
  ) wait_for_offset (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i({point, scale, step}),
      .data_o({point_at_steps, scale_at_steps, step_at_steps})
  );

  wire [SLOPE_BITS-1:0] slope;
  wire [1:0] slope_scale;

  eanupc_slope_meter #(
      .BITS(SAMPLE_BITS)
  ) slope_meter (
      .clk_i  (clk_i),
      .point_i(point_at_steps),
      .step_i (step_at_steps),
      .dark_i (offset[SAMPLE_BITS-1]),
      .scale_i(scale_at_steps),
      .slope_o(slope),
      .scale_o(slope_scale)
  );

  wire [3:0] place;
  wire [1:0] place_scale;

  eanupc_edge_interpolator #(
      .BITS(SAMPLE_BITS)
  ) edge_interpolator (
      .clk_i   (clk_i),
      .point_i (point_at_steps),
      .step_i  (step_at_steps),
      .offset_i(offset),
      .scale_i (scale_at_steps),
      .place_o (place),
      .scale_o (place_scale)
  );

  // ---- Steps to edges

  wire jumped;

  eanupc_jump_detector #(
      .BITS(SAMPLE_BITS)
  ) jump_detector (
      .clk_i    (clk_i),
      .valid_i  (valid_at_slopes),
      .first_i  (first_q[AT_SLOPES]),
      .settled_i(turned),
      .swing_i  (swing),
      .jumped_o (jumped)
  );

  wire as_stair_at_slopes;

  eanupc_delay #(
      .CLOCKS(AT_SLOPES - AT_TURNS)
  ) wait_for_turns (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i(as_stair),
      .data_o(as_stair_at_slopes)
  );

  wire [SPAN_BITS:0] age_at_spans;
  wire ends_bar;
  wire [7:0] lead;

  eanupc_pending_edge #(
      .SLOPE_BITS(SLOPE_BITS),
      .AGE_BITS  (SPAN_BITS)
  ) pending_edge (
      .clk_i        (clk_i),
      .point_i      (point_at_slopes),
      .rising_i     (rising),
      .falling_i    (falling),
      .new_peak_i   (new_peak),
      .new_valley_i (new_valley),
      .as_stair_i   (as_stair_at_slopes),
      .slope_i      (slope),
      .slope_scale_i(slope_scale),
      .sample_i     (valid_at_ages),
      .first_i      (first_q[AT_SPANS-1]),
      .place_i      (place),
      .place_scale_i(place_scale),
      .age_o        (age_at_spans),
      .rising_o     (ends_bar),
      .lead_o       (lead)
  );

  // ---- Edges to elements

  // More histories, each from the clock on which it is known.
  reg [AT_SENDING:AT_SLOPES+1] pending_q;  // a scan has no edge until it has a direction
  reg [AT_SENDING:AT_SLOPES+1] faint_q;
  reg [AT_WIDTHS:AT_SLOPES+1] settled_q;
  reg [AT_SPANS:AT_JUMPED+1] jumped_q;
  reg [AT_SENDING:AT_SPANS+1] ends_bar_q;

  always @(posedge clk_i) begin
    pending_q  <= {pending_q[AT_SENDING-1:AT_SLOPES+1], rising || falling};
    faint_q    <= {faint_q[AT_SENDING-1:AT_SLOPES+1], faint};
    settled_q  <= {settled_q[AT_WIDTHS-1:AT_SLOPES+1], turned};
    jumped_q   <= {jumped_q[AT_SPANS-1:AT_JUMPED+1], jumped};
    ends_bar_q <= {ends_bar_q[AT_SENDING-1:AT_SPANS+1], ends_bar};
  end

  wire [SPAN_BITS:0] span, age_at_widths;
  wire overdue;

  eanupc_span_counter #(
      .SPAN_BITS(SPAN_BITS)
  ) span_counter (
      .clk_i    (clk_i),
      .valid_i  (valid_at_spans),
      .first_i  (first_q[AT_SPANS]),
      .settled_i(settled_q[AT_SPANS]),
      .jumped_i (jumped_q[AT_SPANS]),
      .age_i    (age_at_spans),
      .span_o   (span),
      .age_o    (age_at_widths),
      .overdue_o(overdue)
  );

  eanupc_element_sender #(
      .WIDTH_BITS(WIDTH_BITS)
  ) element_sender (
      .clk_i          (clk_i),
      .rst_i          (rst_i),
      .first_i        (first_q[AT_WIDTHS]),
      .settled_i      (settled_q[AT_WIDTHS]),
      .span_i         (span),
      .age_i          (age_at_widths),
      .lead_i         (lead),
      .valid_i        (valid_at_sending),
      .end_of_scan_i  (end_of_scan_at_sending),
      .pending_i      (pending_q[AT_SENDING]),
      .bar_i          (ends_bar_q[AT_SENDING]),
      .faint_i        (faint_q[AT_SENDING]),
      .overdue_i      (overdue),
      .element_valid_o(element_valid_o),
      .element_width_o(element_width_o),
      .element_age_o  (element_age_o),
      .element_bar_o  (element_bar_o),
      .element_faint_o(element_faint_o),
      .element_last_o (element_last_o)
  );
endmodule

`default_nettype wire
