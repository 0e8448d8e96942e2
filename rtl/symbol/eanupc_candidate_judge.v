`include "eanupc_job.vh"
`include "eanupc_settings.vh"
`default_nettype none

// Gathers the checks of a candidate into one verdict: a read, a rejection, or for a stray half nothing.
// It also tells UPC-A from EAN-13, and checks the quiet zones and that the type is enabled.
module eanupc_candidate_judge (
    input  wire                             clk_i,
    input  wire                             rst_i,
    input  wire [`EANUPC_SETTINGS_BITS-1:0] settings_i,
    // These are there three clocks before the verdict.
    input  wire [     `EANUPC_JOB_BITS-1:0] job_i,
    input  wire                             half_i,
    input  wire [                      3:0] first_digit_i,
    input  wire [                      2:0] left_quiet_i,   // in units of two modules, rounded
    input  wire [                      2:0] right_quiet_i,
    // The clock of the verdict.
    input  wire                             verdict_i,
    input  wire                             guards_ok_i,
    input  wire                             sets_ok_i,
    input  wire                             check_ok_i,
    input  wire                             joins_i,        // the half belongs with the one that is kept
    output reg  [                      1:0] type_o,
    output wire                             reads_o,
    // A clock later.
    output reg  [                      3:0] rejection_o
);
  `include "eanupc_codes.vh"

  wire [3:0] types_enabled = settings_i[`EANUPC_SETTINGS_TYPES];
  wire [1:0] layout = half_i ? TYPE_EAN13 : job_i[`EANUPC_CANDIDATE_LAYOUT];
  wire unused_fields = &{settings_i, job_i};

  // ---- The type, and its quiet zones

  // A quiet zone that measures n has at least 2n - 1 modules.
  localparam [2:0] ANY = 3'd0;
  localparam [2:0] MODULES_5 = 3'd3;
  localparam [2:0] MODULES_7 = 3'd4;
  localparam [2:0] MODULES_9 = 3'd5;
  localparam [2:0] MODULES_11 = 3'd6;

  reg [2:0] least_left_q, least_right_q;

  // The strict setting asks for the standard's. Otherwise the finder's test is enough for EAN-13 and UPC-A.
  always @(posedge clk_i)
    if (job_i[`EANUPC_JOB_STRICT])
      case (type_o)
        TYPE_EAN13: {least_left_q, least_right_q} <= {MODULES_11, MODULES_7};
        TYPE_UPCA:  {least_left_q, least_right_q} <= {MODULES_9, MODULES_9};
        TYPE_EAN8:  {least_left_q, least_right_q} <= {MODULES_7, MODULES_7};
        TYPE_UPCE:  {least_left_q, least_right_q} <= {MODULES_9, MODULES_7};
      endcase
    else if (type_o == TYPE_EAN8 || type_o == TYPE_UPCE) {least_left_q, least_right_q} <= {MODULES_5, MODULES_5};
    else {least_left_q, least_right_q} <= {ANY, ANY};

  wire left_ok, right_ok;

  eanupc_above #(
      .WIDTH(3)
  ) left_test (
      .a_i    (left_quiet_i),
      .b_i    (least_left_q),
      .tie_i  (1'b1),
      .above_o(left_ok)
  );

  eanupc_above #(
      .WIDTH(3)
  ) right_test (
      .a_i    (right_quiet_i),
      .b_i    (least_right_q),
      .tie_i  (1'b1),
      .above_o(right_ok)
  );

  reg quiet_ok_q, type_enabled_q;

  always @(posedge clk_i) begin
    type_o         <= layout == TYPE_EAN13 && first_digit_i == 0 ? TYPE_UPCA : layout;
    quiet_ok_q     <= half_i || least_left_q == ANY || (left_ok && right_ok);  // with ANY, the scan may have had none
    type_enabled_q <= types_enabled[type_o];
  end

  // ---- The verdict

  reg [3:0] rejection;

  always @*
    if (!guards_ok_i) rejection = REJECT_GUARD;
    else if (!sets_ok_i) rejection = REJECT_SETS;
    else if (!quiet_ok_q) rejection = REJECT_QUIET_ZONE;
    else if (!check_ok_i) rejection = REJECT_CHECK_DIGIT;
    else if (!type_enabled_q) rejection = REJECT_TYPE_OFF;
    else rejection = REJECT_NONE;

  // Clutter makes many halves, so one that joins nothing is not reported as a rejection.
  wire reported = verdict_i && (!half_i || (guards_ok_i && sets_ok_i && joins_i));

  assign reads_o = reported && rejection == REJECT_NONE;

  always @(posedge clk_i) begin
    rejection_o <= reported ? rejection : REJECT_NONE;
    if (rst_i) rejection_o <= REJECT_NONE;
  end
endmodule

`default_nettype wire
