`include "eanupc_records.vh"
`include "eanupc_settings.vh"

// Gives the voter two reads, SPACING clocks apart, and spoils each when it has held for HOLD clocks after its valid.
// The second comes as the first times out, so it waits for a close.
module eanupc_voter_tb;
  parameter integer HOLD = 7;
  parameter integer SPACING = 50;

  `include "eanupc_codes.vh"

  localparam [51:0] GTIN = 52'h54490109;

  reg clk = 1'b0, rst = 1'b1, read_valid = 1'b0;
  reg [`EANUPC_SETTINGS_BITS-1:0] settings = `EANUPC_USUAL_SETTINGS;
  reg [`EANUPC_MARKS_BITS-1:0] marks = 0;
  reg [`EANUPC_READ_BITS-1:0] read = 0;
  wire result_valid;
  wire [`EANUPC_RESULT_BITS-1:0] result;
  integer right_results = 0;

  eanupc_voter voter (
      .clk_i         (clk),
      .rst_i         (rst),
      .settings_i    (settings),
      .marks_i       (marks),
      .digit_valid_i (1'b0),
      .digit_i       (4'd0),
      .read_valid_i  (read_valid),
      .read_i        (read),
      .result_ready_i(1'b1),
      .result_valid_o(result_valid),
      .result_o      (result),
      .dropped_o     ()
  );

  always #1 clk = !clk;

  always @(posedge clk) if (result_valid && result[`EANUPC_READ_GTIN] === GTIN) right_results <= right_results + 1;

  task give_read;
    integer age;
    begin
      read                      = 0;
      read[`EANUPC_READ_TYPE]   = TYPE_EAN8;
      read[`EANUPC_READ_GTIN]   = GTIN;
      read[`EANUPC_READ_SEAL]   = ~^read;
      read[`EANUPC_READ_MARGIN] = 15;
      for (age = 0; age < SPACING; age = age + 1) begin
        read_valid = age == 0;
        if (age > HOLD) read[`EANUPC_READ_GTIN] = 0;
        @(negedge clk);
      end
    end
  endtask

  initial begin
    settings[`EANUPC_SETTINGS_CONFIRM_READS]   = 1;
    settings[`EANUPC_SETTINGS_TIMEOUT_SAMPLES] = SPACING;
    marks[`EANUPC_MARKS_SAMPLE]                = 1'b1;
    repeat (2) @(negedge clk);
    rst = 1'b0;
    repeat (2) give_read;
    repeat (SPACING) @(negedge clk);
    $display("right results: %0d", right_results);
    $finish;
  end
endmodule
