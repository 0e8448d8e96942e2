// Times the elements of an analogue signal, in eighths of a sample. An edge lies near the steepest slope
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

  localparam integer SLOPE_BITS = SAMPLE_BITS + 2;
  localparam integer SPAN_BITS = WIDTH_BITS - 3;

  // The clock on which each part takes its input.
  localparam integer AT_TURNS = 5;
  localparam integer AT_OFFSET = AT_TURNS + 3;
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
  wire [SAMPLE_BITS-1:0] offset, swing, edge_swing;

  eanupc_turn_finder #(.BITS(SAMPLE_BITS)) turn_finder (
      .clk_i       (clk_i),
      .rst_i       (rst_i),
      .point_i     (point),
      .first_i     (first_q[AT_TURNS]),
      .level_i     (level),
      .scale_i     (scale),
      .offset_o    (offset),
      .point_o     (slope_point),
      .rising_o    (heading[1]),
      .falling_o   (heading[0]),
      .turned_o    (turned),
      .new_peak_o  (new_extreme[1]),
      .new_valley_o(new_extreme[0]),
      .swing_o     (swing)
  );

  wire [SAMPLE_BITS:0] step = first_q[AT_TURNS] ? {SAMPLE_BITS + 1{1'b0}} : level - previous;
  wire [SAMPLE_BITS:0] late_step;
  wire [          1:0] late_scale;
  wire                 late_point;
  wire [          7:0] earlier_lead;

  eanupc_delay #(
      .WIDTH (4 + SAMPLE_BITS),
      .CLOCKS(AT_OFFSET - AT_TURNS)
  ) step_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i({point, scale, step}),
      .data_o({late_point, late_scale, late_step})
  );

  eanupc_edge_interpolator #(.BITS(SAMPLE_BITS)) edge_interpolator (
      .clk_i   (clk_i),
      .point_i (late_point),
      .step_i  (late_step),
      .offset_i(offset),
      .scale_i (late_scale),
      .lead_o  (earlier_lead)
  );

  // In noise many steps are about as steep, so one that crosses the mid-level counts half as much again.
  reg                          dark_q, crosses_q;
  reg signed  [SLOPE_BITS-1:0] step_q, slope_q;
  reg         [           1:0] step_scale_q, slope_scale_q;

  always @(posedge clk_i) begin
    if (late_point) dark_q <= offset[SAMPLE_BITS-1];
    crosses_q <= dark_q != offset[SAMPLE_BITS-1];
    {step_scale_q, step_q} <= {late_scale, late_step[SAMPLE_BITS], late_step};
    slope_scale_q <= step_scale_q;
    slope_q <= crosses_q ? step_q + (step_q >>> 1) : step_q;
  end

  // The next edge's steepest slope can come before the turn that settles this one, so both are tracked.
  wire [SPAN_BITS:0] ages [0:1];
  wire [        7:0] leads[0:1];

  genvar way;
  generate
    for (way = 0; way < 2; way = way + 1) begin : g_way
      eanupc_steepest_slope #(
          .SLOPE_BITS(SLOPE_BITS),
          .AGE_BITS  (SPAN_BITS)
      ) steepest_slope (
          .clk_i         (clk_i),
          .valid_i       (marks_q[4*(AT_SLOPES-1)+MARK_SAMPLE]),
          .point_i       (slope_point),
          .restart_i     (new_extreme[1-way]),
          .eligible_i    (new_extreme[way] || !heading[way]),
          .slope_i       (way == 1 ? slope_q : ~slope_q),
          .scale_i       (slope_scale_q),
          .earlier_lead_i(earlier_lead),
          .age_o         (ages[way]),
          .lead_o        (leads[way])
      );
    end
  endgenerate

  reg [SPAN_BITS:0] age_q;
  reg [7:0] lead_q;
  reg [AT_SENDER:AT_SLOPES+1] pending_q, settled_q, bar_q;

  always @(posedge clk_i) begin
    pending_q <= {pending_q[AT_SENDER-1:AT_SLOPES+1], |heading};
    settled_q <= {settled_q[AT_SENDER-1:AT_SLOPES+1], turned};
    bar_q     <= {bar_q[AT_SENDER-1:AT_SLOPES+1], heading[1]};
    age_q     <= ages[bar_q[AT_SLOPES+1]];
    lead_q    <= leads[bar_q[AT_SENDER]];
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

  wire [SPAN_BITS:0] span, age;
  wire               overdue;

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
      .lead_i         (lead_q),
      .element_valid_o(element_valid_o),
      .element_width_o(element_width_o),
      .element_bar_o  (element_bar_o),
      .element_last_o (element_last_o)
  );
endmodule
