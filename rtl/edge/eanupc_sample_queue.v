`include "eanupc_records.vh"
`default_nettype none

// Lets binary samples wait while the serial stages are busy with an element or a candidate. Those stages see the same
// samples with other idle clocks between them, so they read the same.
//
// Samples must come four clocks apart or more. They leave two apart at best, and three clocks after they came.
//
// Once full, it counts as full until it has emptied. Otherwise it would keep taking scraps of two samples, each of which
// ends a scan and takes longer to leave than to come, and so never catch up.
module eanupc_sample_queue (
    input  wire                          clk_i,
    input  wire                          rst_i,
    input  wire [`EANUPC_MARKS_BITS-1:0] marks_i,
    input  wire                          light_i,
    output reg                           full_o,   // counts a sample from two clocks after it came
    input  wire                          ready_i,  // a sample that makes an element may leave
    input  wire                          hold_i,   // none may leave
    output reg  [`EANUPC_MARKS_BITS-1:0] marks_o,
    output reg                           first_o,  // this sample, or else the next, starts a scan
    output reg                           light_o
);
  localparam integer ADDRESS_BITS = 10;  // which fills one RAM block of an iCE40

  // Each pointer has a bit more than an address, which tells a full queue from an empty one.
  reg [ADDRESS_BITS:0] tail_q, head_q;
  reg empty_q;

  // Every entry is a sample, so that mark's bit holds its level.
  reg [`EANUPC_MARKS_BITS-1:0] entry;
  wire [`EANUPC_MARKS_BITS-1:0] oldest;

  always @* begin
    entry                       = marks_i;
    entry[`EANUPC_MARKS_SAMPLE] = light_i;
  end

  wire pushes = marks_i[`EANUPC_MARKS_SAMPLE];

  eanupc_ram #(
      .WIDTH       (`EANUPC_MARKS_BITS),
      .ADDRESS_BITS(ADDRESS_BITS)
  ) samples (
      .clk_i          (clk_i),
      .write_i        (pushes),
      .write_address_i(tail_q[ADDRESS_BITS-1:0]),
      .write_data_i   (entry),
      .read_address_i (head_q[ADDRESS_BITS-1:0]),
      .read_data_o    (oldest)
  );

  // An element can also be overdue. But that is 16 samples or more after the one before, so it is never too soon.
  wire light = oldest[`EANUPC_MARKS_SAMPLE];
  wire may_make_element = light != light_o || oldest[`EANUPC_MARKS_END_OF_SCAN];
  wire popped = marks_o[`EANUPC_MARKS_SAMPLE];
  wire pops = !empty_q && !popped && !hold_i && (ready_i || !may_make_element);
  wire same_address = tail_q[ADDRESS_BITS-1:0] == head_q[ADDRESS_BITS-1:0];

  always @(posedge clk_i) begin
    if (pushes) tail_q <= tail_q + 1'b1;
    if (pops) head_q <= head_q + 1'b1;
    empty_q                       <= same_address && tail_q[ADDRESS_BITS] == head_q[ADDRESS_BITS];
    full_o                        <= same_address ? tail_q[ADDRESS_BITS] != head_q[ADDRESS_BITS] : full_o;

    marks_o                       <= pops ? oldest : {`EANUPC_MARKS_BITS{1'b0}};
    marks_o[`EANUPC_MARKS_SAMPLE] <= pops;
    if (pops) light_o <= light;
    if (popped) first_o <= marks_o[`EANUPC_MARKS_END_OF_SCAN];

    if (rst_i) begin
      {tail_q, head_q, full_o, marks_o, light_o} <= 0;
      {empty_q, first_o}                         <= 2'b11;
    end
  end

`ifdef EANUPC_ASSERTIONS
  eanupc_assertion no_sample_comes_when_it_is_full (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .holds_i(!(pushes && same_address && tail_q != head_q))
  );
`endif
endmodule

`default_nettype wire
