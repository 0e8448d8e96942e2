// Times the elements of an analogue signal, in eighths of a sample. An edge lies at the steepest slope
// between a peak and a valley. It is pending until the signal turns back, and then it has settled.
// Elements take 20 clocks and marks 21.
module eanupc_analog_timer #(
    parameter integer SAMPLE_BITS = 12,
    parameter integer WIDTH_BITS  = 14
) (
    input  wire                   clk_i,
    input  wire                   rst_i,
    input  wire [            3:0] marks_i,
    input  wire                   first_i,
    input  wire [SAMPLE_BITS-1:0] sample_i,
    output wire [            3:0] marks_o,
    output wire                   element_valid_o,
    output wire [ WIDTH_BITS-1:0] element_width_o,
    output wire                   element_bar_o,
    output wire                   element_last_o
);
  `include "eanupc_codes.vh"

  localparam integer SLOPE_BITS = SAMPLE_BITS + 1;
  localparam integer SPAN_BITS = WIDTH_BITS - 3;

  // The clock on which each part takes its input.
  localparam integer AT_TURNS = 5;
  localparam integer AT_SLOPES = AT_TURNS + 5;
  localparam integer AT_EDGE = AT_SLOPES + 2;
  localparam integer AT_SENDER = AT_EDGE + 5;
  localparam integer AT_OUTPUT = AT_SENDER + 4;

  reg [4*AT_OUTPUT-1:0] marks_q;
  reg [  AT_SENDER:1] first_q;

  always @(posedge clk_i) begin
    marks_q <= rst_i ? {4 * AT_OUTPUT{1'b0}} : {marks_q[4*AT_OUTPUT-5:0], marks_i};
    first_q <= {first_q[AT_SENDER-1:1], first_i && marks_i[MARK_SAMPLE]};
  end

  assign marks_o = marks_q[4*(AT_OUTPUT-1)+:4];

  wire                   point;
  wire [            1:0] scale;
  wire [SAMPLE_BITS-1:0] level, previous;

  eanupc_decimator #(.SAMPLE_BITS(SAMPLE_BITS)) decimator (
      .clk_i     (clk_i),
      .rst_i     (rst_i),
      .valid_i   (marks_i[MARK_SAMPLE]),
      .first_i   (first_i),
      .sample_i  (sample_i),
      .point_o   (point),
      .scale_o   (scale),
      .level_o   (level),
      .previous_o(previous)
  );

  // Index 1 is for the rising direction and 0 for the falling one.
  wire                   slope_point, turned;
  wire [            1:0] heading, new_extreme;
  wire [SAMPLE_BITS-1:0] swing, edge_swing;

  eanupc_turn_finder #(.BITS(SAMPLE_BITS)) turn_finder (
      .clk_i       (clk_i),
      .rst_i       (rst_i),
      .point_i     (point),
      .first_i     (first_q[AT_TURNS]),
      .level_i     (level),
      .point_o     (slope_point),
      .rising_o    (heading[1]),
      .falling_o   (heading[0]),
      .turned_o    (turned),
      .new_peak_o  (new_extreme[1]),
      .new_valley_o(new_extreme[0]),
      .swing_o     (swing)
  );

  wire [SLOPE_BITS-1:0] step = first_q[AT_TURNS] ? {SLOPE_BITS{1'b0}} : level - previous;
  wire [SLOPE_BITS-1:0] late_step;
  wire [           1:0] late_scale;
  reg  [SLOPE_BITS-1:0] rise_q, fall_q;
  reg  [           1:0] slope_scale_q;

  eanupc_delay #(
      .WIDTH (2 + SLOPE_BITS),
      .CLOCKS(AT_SLOPES - AT_TURNS - 1)
  ) slope_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i({scale, step}),
      .data_o({late_scale, late_step})
  );

  always @(posedge clk_i) {slope_scale_q, rise_q, fall_q} <= {late_scale, late_step, -late_step};

  // The next edge's steepest slope can come before the turn that settles this one, so both are tracked.
  localparam integer EDGE_BITS = 3 * SLOPE_BITS + 2 + SPAN_BITS + 1;
  wire [EDGE_BITS-1:0] tracked[0:1];

  genvar way;
  generate
    for (way = 0; way < 2; way = way + 1) begin : g_way
      eanupc_steepest_slope #(
          .SLOPE_BITS(SLOPE_BITS),
          .AGE_BITS  (SPAN_BITS)
      ) steepest_slope (
          .clk_i     (clk_i),
          .valid_i   (marks_q[4*(AT_SLOPES-1)+MARK_SAMPLE]),
          .point_i   (slope_point),
          .restart_i (new_extreme[1-way]),
          .eligible_i(new_extreme[way] || !heading[way]),
          .slope_i   (way == 1 ? rise_q : fall_q),
          .scale_i   (slope_scale_q),
          .steepest_o(tracked[way][0+:SLOPE_BITS]),
          .before_o  (tracked[way][SLOPE_BITS+:SLOPE_BITS]),
          .after_o   (tracked[way][2*SLOPE_BITS+:SLOPE_BITS]),
          .scale_o   (tracked[way][3*SLOPE_BITS+:2]),
          .age_o     (tracked[way][EDGE_BITS-1:3*SLOPE_BITS+2])
      );
    end
  endgenerate

  reg [SLOPE_BITS-1:0] steepest_q, before_q, after_q;
  reg [           1:0] scale_q;
  reg [   SPAN_BITS:0] age_q;
  reg [AT_SENDER:AT_SLOPES+1] pending_q, settled_q, bar_q;

  always @(posedge clk_i) begin
    pending_q <= {pending_q[AT_SENDER-1:AT_SLOPES+1], |heading};
    settled_q <= {settled_q[AT_SENDER-1:AT_SLOPES+1], turned};
    bar_q     <= {bar_q[AT_SENDER-1:AT_SLOPES+1], heading[1]};
    {age_q, scale_q, after_q, before_q, steepest_q} <= tracked[bar_q[AT_SLOPES+1]];
  end

  eanupc_delay #(
      .WIDTH (SAMPLE_BITS),
      .CLOCKS(AT_EDGE - AT_SLOPES)
  ) swing_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i(swing),
      .data_o(edge_swing)
  );

  wire [        6:0] lead;
  wire [SPAN_BITS:0] span, age;
  wire               overdue;

  eanupc_edge_interpolator #(.SLOPE_BITS(SLOPE_BITS)) edge_interpolator (
      .clk_i     (clk_i),
      .steepest_i(steepest_q),
      .before_i  (before_q),
      .after_i   (after_q),
      .scale_i   (scale_q),
      .lead_o    (lead)
  );

  eanupc_span_counter #(
      .SWING_BITS(SAMPLE_BITS),
      .SPAN_BITS (SPAN_BITS)
  ) span_counter (
      .clk_i    (clk_i),
      .valid_i  (marks_q[4*(AT_EDGE-1)+MARK_SAMPLE]),
      .first_i  (first_q[AT_EDGE]),
      .settled_i(settled_q[AT_EDGE]),
      .age_i    (age_q),
      .swing_i  (edge_swing),
      .span_o   (span),
      .age_o    (age),
      .overdue_o(overdue)
  );

  eanupc_element_sender #(.WIDTH_BITS(WIDTH_BITS)) element_sender (
      .clk_i          (clk_i),
      .rst_i          (rst_i),
      .valid_i        (marks_q[4*(AT_SENDER-1)+MARK_SAMPLE]),
      .first_i        (first_q[AT_SENDER]),
      .end_of_scan_i  (marks_q[4*(AT_SENDER-1)+MARK_END_OF_SCAN]),
      .pending_i      (pending_q[AT_SENDER]),
      .settled_i      (settled_q[AT_SENDER]),
      .bar_i          (bar_q[AT_SENDER]),
      .overdue_i      (overdue),
      .span_i         (span),
      .age_i          (age),
      .lead_i         (lead),
      .element_valid_o(element_valid_o),
      .element_width_o(element_width_o),
      .element_bar_o  (element_bar_o),
      .element_last_o (element_last_o)
  );
endmodule
