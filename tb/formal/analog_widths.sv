// No count that goes into the width of an analogue element wraps: not an edge's age, nor the span between edges, nor
// the width in eighths of a sample. They start from any state, so the covers reach the top.
// method: induction 4
// covers: 6
// catches: rtl/edge/eanupc_element_sender.v s/ | {WIDTH_BITS{too_wide}}//
module analog_widths (
    input wire        clk,
    input wire        valid,
    input wire        first,
    input wire        settled,
    input wire        jumped,
    input wire [11:0] age,
    input wire [11:0] span,
    input wire [ 7:0] lead,
    input wire [ 3:0] flags
);
  reg [2:0] clocks = 0;
  always @(posedge clk) clocks <= {clocks[1:0], 1'b1};

  // ---- The age of an edge

  wire [11:0] edge_age;
  (* hierconn *) wire [5:1] \slope.taken_q ;
  reg [12:0] true_age;
  reg was_in_range;

  eanupc_steepest_slope slope (
      .clk_i     (clk),
      .point_i   (flags[0]),
      .restart_i (flags[1]),
      .eligible_i(flags[2]),
      .slope_i   ({span, flags[1:0]}),
      .sample_i  (valid),
      .age_o     (edge_age)
  );

  always @(posedge clk) begin
    true_age     <= \slope.taken_q [4] ? 0 : edge_age + valid;
    was_in_range <= \slope.taken_q [4] || edge_age <= 2048;
  end

  always @*
    if (clocks[0]) begin
      assert (true_age < 2048 ? edge_age == true_age : edge_age[11]);
      if (was_in_range) assert (edge_age <= 2048);
      cover (true_age == 2049);
    end

  // ---- The span. Its top bit means too long to count.

  wire [11:0] counted;
  (* hierconn *) wire [12:0] \spans.edge_counter.count_q , \spans.jump_counter.count_q ;
  wire [12:0] since = \spans.edge_counter.count_q , since_jump = \spans.jump_counter.count_q ;
  reg [13:0] true_since, true_since_jump, true_span1, true_span2;

  eanupc_span_counter spans (
      .clk_i    (clk),
      .valid_i  (valid),
      .first_i  (first),
      .settled_i(settled),
      .jumped_i (jumped),
      .age_i    (age),
      .span_o   (counted)
  );

  wire [13:0] restart = age[11] ? 14'd4096 : age + 14'd1;

  always @(posedge clk) begin
    true_since      <= valid && (first || settled) ? restart : since + valid;
    true_since_jump <= valid && (first || settled && jumped) ? restart : since_jump + valid;
    true_span1      <= (jumped ? since_jump : since) - age;
    true_span2      <= true_span1;
  end

  always @* begin
    assume (age <= 2048);  // as shown above, from the first edge on
    if (clocks[0]) begin
      assert (true_since < 4096 ? since == true_since : since[12]);
      assert (true_since_jump < 4096 ? since_jump == true_since_jump : since_jump[12]);
      cover (true_since == 4097);
    end
    if (clocks[1] && !true_span2[13]) assert (true_span2 < 2048 ? counted == true_span2 : counted[11]);
  end

  // ---- The width

  wire sent, unfinished;
  wire [13:0] width;
  (* hierconn *) wire [7:0] \sender.previous_lead_nq ;
  wire [7:0] previous_lead = ~\sender.previous_lead_nq ;
  reg signed [16:0] finished1, finished2;
  reg [16:0] unfinished1, unfinished2, unfinished3;

  eanupc_element_sender sender (
      .clk_i          (clk),
      .rst_i          (1'b0),
      .first_i        (first),
      .settled_i      (settled),
      .span_i         (span),
      .age_i          (age),
      .lead_i         (lead),
      .valid_i        (valid),
      .end_of_scan_i  (flags[0]),
      .pending_i      (flags[1]),
      .bar_i          (flags[2]),
      .overdue_i      (flags[3]),
      .element_valid_o(sent),
      .element_width_o(width),
      .element_last_o (unfinished)
  );

  always @(posedge clk) begin
    finished1 <= span[11] ? 17'd16383 : {2'd0, span, 3'd0} + previous_lead - lead;
    unfinished1 <= {2'd0, age, 3'd0} + lead;
    {finished2, unfinished3, unfinished2} <= {finished1, unfinished2, unfinished1};
  end

  always @*
    if (clocks[2] && sent) begin
      if (unfinished) assert (width == (unfinished3 > 16383 ? 16383 : unfinished3));
      else assert (width == (finished2 < 0 ? 0 : finished2 > 16383 ? 16383 : finished2));
      cover (unfinished && unfinished3 > 16383);
      cover (!unfinished && finished2 > 16383);
      cover (!unfinished && finished2 < 0);
    end
endmodule
