`default_nettype none

// Shows the head of the core's queue in the result registers, or offers it to the stream.
// Reading changes nothing, so a debugger may look. A change of stream_results_i takes a clock; the rest is
// combinational.
module eanupc_result_registers (
    input  wire         clk_i,
    input  wire         rst_i,
    input  wire [ 11:0] read_address_i,
    output wire [ 31:0] read_data_o,       // zero for an address elsewhere
    input  wire         stream_results_i,
    input  wire         pop_i,
    output wire         waits_o,           // the registers hold a result
    input  wire         result_valid_i,
    output wire         result_ready_o,
    input  wire [255:0] result_i,          // the eight words of the registers
    output wire         stream_valid_o,
    input  wire         stream_ready_i
);
  `include "eanupc_registers.vh"

  reg streaming_q;

  always @(posedge clk_i) begin
    // A beat that has been offered may not be taken back.
    if (!stream_valid_o || stream_ready_i) streaming_q <= stream_results_i;
    if (rst_i) streaming_q <= 1'b0;
  end

  assign stream_valid_o = result_valid_i && streaming_q;
  assign waits_o        = result_valid_i && !streaming_q;
  assign result_ready_o = streaming_q ? stream_ready_i : pop_i;

  wire is_addressed = read_address_i[11:5] == RESULT_ADDRESS[11:5];
  wire [2:0] word = read_address_i[4:2];
  wire unused = &read_address_i[1:0];

  assign read_data_o = (waits_o && is_addressed) ? result_i[32*word+:32] : 0;
endmodule

`default_nettype wire
