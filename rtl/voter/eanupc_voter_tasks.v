`include "eanupc_records.vh"
`include "eanupc_settings.vh"
`default_nettype none

// Turns reads, marks and the passing of time into a voter's tasks. eanupc_agenda describes those.
module eanupc_voter_tasks (
    input  wire                             clk_i,
    input  wire                             rst_i,
    input  wire [`EANUPC_SETTINGS_BITS-1:0] settings_i,
    input  wire [   `EANUPC_MARKS_BITS-1:0] marks_i,
    input  wire                             read_valid_i,
    output wire                             takes_read_o,    // after READ_LATENCY clocks
    output wire                             remembers_o,     // there is a same-symbol time
    input  wire                             idle_i,
    output wire                             age_o,
    output wire                             close_o,
    output wire                             count_o,
    output wire                             dropped_read_o,
    output wire                             dropped_close_o
);
  wire sample = marks_i[`EANUPC_MARKS_SAMPLE];
  wire ended = marks_i[`EANUPC_MARKS_END_OF_PRESENTATION];
  wire unused = &{marks_i, settings_i};
  wire expired, quarter;

  eanupc_timeout timeout (
      .clk_i    (clk_i),
      .rst_i    (rst_i),
      .samples_i(settings_i[`EANUPC_SETTINGS_TIMEOUT_SAMPLES]),
      .sample_i (sample),
      .read_i   (read_valid_i),
      .ended_i  (ended),
      .expired_o(expired)
  );

  eanupc_quarter_timer quarter_timer (
      .clk_i    (clk_i),
      .rst_i    (rst_i),
      .time_i   (settings_i[`EANUPC_SETTINGS_SAME_SYMBOL_TIME]),
      .sample_i (sample),
      .on_o     (remembers_o),
      .quarter_o(quarter)
  );

  // Within a clock, what the sample brings about comes before a read, and a mark comes after it. The agenda puts a read
  // first of all in its clock. So reads and marks are delayed by a clock more than the timers are.
  localparam integer READ_LATENCY = 2;

  reg expired_q, quarter_q;
  reg [READ_LATENCY:1] read_valid_q, ended_q;  // bit n is the input of n clocks ago

  always @(posedge clk_i) begin
    expired_q    <= expired;
    quarter_q    <= quarter;
    read_valid_q <= {read_valid_q[READ_LATENCY-1:1], read_valid_i};
    ended_q      <= {ended_q[READ_LATENCY-1:1], ended};
    if (rst_i) {expired_q, quarter_q, read_valid_q, ended_q} <= 0;
  end

  eanupc_agenda agenda (
      .clk_i          (clk_i),
      .rst_i          (rst_i),
      .quarter_i      (quarter_q),
      .read_i         (read_valid_q[READ_LATENCY]),
      .close_i        (expired_q || ended_q[READ_LATENCY]),
      .takes_read_o   (takes_read_o),
      .idle_i         (idle_i),
      .age_o          (age_o),
      .close_o        (close_o),
      .count_o        (count_o),
      .dropped_read_o (dropped_read_o),
      .dropped_close_o(dropped_close_o)
  );
endmodule

`default_nettype wire
