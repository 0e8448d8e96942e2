`default_nettype none

// The registers that tell software what it has found, and how that was built. Combinational.
module eanupc_identity_registers #(
    parameter integer SAMPLE_BITS    = 0,
    parameter integer WIDTH_BITS     = 0,
    parameter integer GRADING        = 0,
    parameter integer VOTE_SLOTS     = 0,
    parameter integer QUEUE_DEPTH    = 0,
    parameter integer JOINING        = 0,
    parameter integer MATCHING       = 0,
    parameter integer CROSSING_DEPTH = 0,
    parameter integer COUNTER_BITS   = 0
) (
    input  wire [11:0] read_address_i,
    output reg  [31:0] read_data_o      // zero for an address elsewhere
);
  `include "eanupc_registers.vh"

  // verilog_format: off
  localparam [31:0] FEATURES = (GRADING        << FEATURES_GRADING_LSB)
                             | (JOINING        << FEATURES_JOINING_LSB)
                             | (MATCHING       << FEATURES_MATCHING_LSB);
  localparam [31:0] SIZES    = (SAMPLE_BITS    << SIZES_SAMPLE_BITS_LSB)
                             | (WIDTH_BITS     << SIZES_WIDTH_BITS_LSB)
                             | (VOTE_SLOTS     << SIZES_VOTE_SLOTS_LSB)
                             | (COUNTER_BITS   << SIZES_COUNTER_BITS_LSB);
  localparam [31:0] DEPTHS   = (QUEUE_DEPTH    << DEPTHS_QUEUE_DEPTH_LSB)
                             | (CROSSING_DEPTH << DEPTHS_CROSSING_DEPTH_LSB);
  // verilog_format: on

  always @*
    case (read_address_i)
      ID_ADDRESS:       read_data_o = reset_value(ID_ADDRESS);
      VERSION_ADDRESS:  read_data_o = reset_value(VERSION_ADDRESS);
      FEATURES_ADDRESS: read_data_o = FEATURES;
      SIZES_ADDRESS:    read_data_o = SIZES;
      DEPTHS_ADDRESS:   read_data_o = DEPTHS;
      default:          read_data_o = 0;
    endcase
endmodule

`default_nettype wire
