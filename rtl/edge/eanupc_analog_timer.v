`include "eanupc_records.vh"
`default_nettype none

// Times the elements of an analogue signal, in eighths of a sample. An edge lies near the steepest slope
// between a peak and a valley. It is pending until the signal turns back, and then it has settled.
// Elements take 20 clocks and marks 21.
module eanupc_analog_timer #(
    parameter integer SAMPLE_BITS = 12,
    parameter integer WIDTH_BITS  = 14
) (
    input  wire                          clk_i,
    input  wire                          rst_i,
    input  wire [`EANUPC_MARKS_BITS-1:0] marks_i,
    input  wire                          first_i,
    input  wire [       SAMPLE_BITS-1:0] sample_i,
    output wire [`EANUPC_MARKS_BITS-1:0] marks_o,
    output wire                          element_valid_o,
    output wire [        WIDTH_BITS-1:0] element_width_o,
    output wire [        WIDTH_BITS-1:0] element_age_o,
    output wire                          element_bar_o,
    output wire                          element_last_o
);
  localparam integer SLOPE_BITS = SAMPLE_BITS + 2;
  localparam integer SPAN_BITS = WIDTH_BITS - 3;

  // The clock on which each part takes its input.
  localparam integer AT_TURNS = 5;
  localparam integer AT_OFFSET = AT_TURNS + 3;
  localparam integer AT_SLOPES = AT_TURNS + 5;
  localparam integer AT_AGES = AT_SLOPES + 4;
  localparam integer AT_SPANS = AT_AGES + 2;
  localparam integer AT_SENDER = AT_SPANS + 2;
  localparam integer LATENCY = AT_SENDER + 3;

  // Index n is the value n clocks ago.
  reg [4*LATENCY+3:4] marks_q;
  reg [AT_SENDER:1] first_q;

  always @(posedge clk_i) begin
    marks_q <= rst_i ? {4 * LATENCY{1'b0}} : {marks_q[4*LATENCY-1:4], marks_i};
    first_q <= {first_q[AT_SENDER-1:1], first_i && marks_i[`EANUPC_MARKS_SAMPLE]};
  end

  assign marks_o = marks_q[4*LATENCY+:4];

  wire point;
  wire [1:0] scale;
  wire [SAMPLE_BITS-1:0] level, previous;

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
      .previous_o(previous)
  );

  // Index 1 is for the rising direction and 0 for the falling one.
  wire slope_point, turned;
  wire [1:0] heading, new_extreme;
  wire [SAMPLE_BITS-1:0] offset, swing;

  eanupc_turn_finder #(
      .BITS(SAMPLE_BITS)
  ) turn_finder (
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
  wire [1:0] late_scale;
  wire late_point;
  wire [5:0] earlier_place;

  eanupc_delay #(
      .WIDTH (4 + SAMPLE_BITS),
      .CLOCKS(AT_OFFSET - AT_TURNS)
  ) step_delay (
      .clk_i (clk_i),
      .rst_i (1'b0),
      .data_i({point, scale, step}),
      .data_o({late_point, late_scale, late_step})
  );

  eanupc_edge_interpolator #(
      .BITS(SAMPLE_BITS)
  ) edge_interpolator (
      .clk_i   (clk_i),
      .point_i (late_point),
      .step_i  (late_step),
      .offset_i(offset),
      .scale_i (late_scale),
      .place_o (earlier_place[3:0]),
      .scale_o (earlier_place[5:4])
  );

  // In noise many steps are about as steep, so one that crosses the mid-level counts half as much again.
  reg dark_q, crosses_q;
  reg [SAMPLE_BITS:0] step_q;  // signed
  reg [SLOPE_BITS-1:0] slope_nq;  // level is half of full scale
  reg [1:0] step_scale_q, slope_scale_q;

  wire [SAMPLE_BITS:0] half_step = {step_q[SAMPLE_BITS], step_q[SAMPLE_BITS:1]};

  always @(posedge clk_i) begin
    if (late_point) dark_q <= offset[SAMPLE_BITS-1];
    crosses_q              <= dark_q != offset[SAMPLE_BITS-1];
    {step_scale_q, step_q} <= {late_scale, late_step};
    slope_scale_q          <= step_scale_q;
    slope_nq               <= ~{!step_q[SAMPLE_BITS], crosses_q ? step_q + half_step : step_q};
  end

  // The next edge's steepest slope can come before the turn that settles this one, so both are tracked.
  wire [SPAN_BITS:0] ages[0:1];
  wire [5:0] places[0:1];

  genvar way;
  generate
    for (way = 0; way < 2; way = way + 1) begin : g_way
      eanupc_steepest_slope #(
          .SLOPE_BITS(SLOPE_BITS),
          .AGE_BITS  (SPAN_BITS),
          .RISING    (way)
      ) steepest_slope (
          .clk_i          (clk_i),
          .point_i        (slope_point),
          .restart_i      (new_extreme[1-way]),
          .eligible_i     (new_extreme[way] || !heading[way]),
          .slope_i        (~slope_nq),
          .scale_i        (slope_scale_q),
          .sample_i       (marks_q[4*AT_AGES+`EANUPC_MARKS_SAMPLE]),
          .earlier_place_i(earlier_place),
          .age_o          (ages[way]),
          .place_o        (places[way])
      );
    end
  endgenerate

  wire jumped;

  eanupc_jump_detector #(
      .BITS(SAMPLE_BITS)
  ) jump_detector (
      .clk_i    (clk_i),
      .valid_i  (marks_q[4*AT_SLOPES+`EANUPC_MARKS_SAMPLE]),
      .first_i  (first_q[AT_SLOPES]),
      .settled_i(turned),
      .swing_i  (swing),
      .jumped_o (jumped)
  );

  // An edge's lead is the time from it to the end of its block: 16 less its place, in eighths of the block.
  localparam [63:0] NEGATED = 64'h1234_5678_9ABC_DEF0;

  reg [SPAN_BITS:0] age_nq;
  reg [5:0] place_q;
  reg [7:0] lead_q;
  reg [AT_SENDER+1:AT_SLOPES+1] pending_q, bar_q;
  reg [AT_SENDER:AT_SLOPES+1] settled_q;
  reg [AT_SPANS:AT_SLOPES+2] jumped_q;

  always @(posedge clk_i) begin
    pending_q <= {pending_q[AT_SENDER:AT_SLOPES+1], |heading};
    bar_q     <= {bar_q[AT_SENDER:AT_SLOPES+1], heading[1]};
    settled_q <= {settled_q[AT_SENDER-1:AT_SLOPES+1], turned};
    jumped_q  <= {jumped_q[AT_SPANS-1:AT_SLOPES+2], jumped};
    age_nq    <= ~(first_q[AT_SPANS-1] ? {{SPAN_BITS{1'b0}}, 1'b1} : ages[bar_q[AT_SPANS-1]]);
    place_q   <= places[bar_q[AT_SPANS]];
    lead_q    <= {3'd0, place_q[3:0] == 0, NEGATED[4*place_q[3:0]+:4]} << place_q[5:4];
  end

  wire [SPAN_BITS:0] span, age;
  wire overdue;

  eanupc_span_counter #(
      .SPAN_BITS(SPAN_BITS)
  ) span_counter (
      .clk_i    (clk_i),
      .valid_i  (marks_q[4*AT_SPANS+`EANUPC_MARKS_SAMPLE]),
      .first_i  (first_q[AT_SPANS]),
      .settled_i(settled_q[AT_SPANS]),
      .jumped_i (jumped_q[AT_SPANS]),
      .age_i    (~age_nq),
      .span_o   (span),
      .age_o    (age),
      .overdue_o(overdue)
  );

  eanupc_element_sender #(
      .WIDTH_BITS(WIDTH_BITS)
  ) element_sender (
      .clk_i          (clk_i),
      .rst_i          (rst_i),
      .first_i        (first_q[AT_SENDER]),
      .settled_i      (settled_q[AT_SENDER]),
      .span_i         (span),
      .age_i          (age),
      .lead_i         (lead_q),
      .valid_i        (marks_q[4*(AT_SENDER+1)+`EANUPC_MARKS_SAMPLE]),
      .end_of_scan_i  (marks_q[4*(AT_SENDER+1)+`EANUPC_MARKS_END_OF_SCAN]),
      .pending_i      (pending_q[AT_SENDER+1]),
      .bar_i          (bar_q[AT_SENDER+1]),
      .overdue_i      (overdue),
      .element_valid_o(element_valid_o),
      .element_width_o(element_width_o),
      .element_age_o  (element_age_o),
      .element_bar_o  (element_bar_o),
      .element_last_o (element_last_o)
  );
endmodule

`default_nettype wire
