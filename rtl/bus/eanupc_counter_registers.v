`include "eanupc_records.vh"
`default_nettype none

// The map's page of counters. Each stops at all ones. An event shows two clocks later.
module eanupc_counter_registers #(
    parameter integer COUNTER_BITS = 32
) (
    input  wire                            clk_i,
    input  wire                            rst_i,
    input  wire                            clear_i,
    input  wire [                    11:0] read_address_i,
    output wire [                    31:0] read_data_o,                  // zero for an address elsewhere
    // Events of the core.
    input  wire                            end_of_scan_i,
    input  wire                            end_of_presentation_i,
    input  wire                            read_i,
    input  wire [                     3:0] rejection_i,
    input  wire [`EANUPC_DROPPED_BITS-1:0] dropped_i,
    // Those of the crossing come many at a time.
    input  wire [                    11:0] dropped_samples_i,
    input  wire [                    11:0] dropped_scan_ends_i,
    input  wire [                    11:0] dropped_presentation_ends_i,
    input  wire [                    11:0] dropped_by_reset_i,
    output reg                             any_dropped_o
);
  `include "eanupc_codes.vh"
  `include "eanupc_registers.vh"

  // An address is a page (4 bits), a word of that page (6 bits), and a byte of that word (2 bits).
  localparam [3:0] PAGE = SCANS_ADDRESS[11:8];

  // What this clock adds to a counter.
  function [11:0] step_of(input [11:0] address);
    case (address)
      SCANS_ADDRESS:                     step_of = {11'b0, end_of_scan_i};
      PRESENTATIONS_ADDRESS:             step_of = {11'b0, end_of_presentation_i};
      READS_ADDRESS:                     step_of = {11'b0, read_i};
      REJECTED_GUARD_ADDRESS:            step_of = {11'b0, rejection_i == REJECT_GUARD};
      REJECTED_SETS_ADDRESS:             step_of = {11'b0, rejection_i == REJECT_SETS};
      REJECTED_QUIET_ZONE_ADDRESS:       step_of = {11'b0, rejection_i == REJECT_QUIET_ZONE};
      REJECTED_CHECK_DIGIT_ADDRESS:      step_of = {11'b0, rejection_i == REJECT_CHECK_DIGIT};
      REJECTED_TYPE_OFF_ADDRESS:         step_of = {11'b0, rejection_i == REJECT_TYPE_OFF};
      DROPPED_LAYOUTS_ADDRESS:           step_of = {11'b0, dropped_i[`EANUPC_DROPPED_LAYOUT]};
      DROPPED_CANDIDATES_ADDRESS:        step_of = {11'b0, dropped_i[`EANUPC_DROPPED_CANDIDATE]};
      DROPPED_NUMBERS_ADDRESS:           step_of = {11'b0, dropped_i[`EANUPC_DROPPED_NUMBER]};
      DROPPED_NO_READS_ADDRESS:          step_of = {11'b0, dropped_i[`EANUPC_DROPPED_NO_READ]};
      DROPPED_RESULTS_ADDRESS:           step_of = {11'b0, dropped_i[`EANUPC_DROPPED_RESULT]};
      DROPPED_MATCHES_ADDRESS:           step_of = {11'b0, dropped_i[`EANUPC_DROPPED_MATCH]};
      DROPPED_VOTES_ADDRESS:             step_of = {11'b0, dropped_i[`EANUPC_DROPPED_VOTE]};
      DROPPED_SAMPLES_ADDRESS:           step_of = dropped_samples_i;
      DROPPED_SCAN_ENDS_ADDRESS:         step_of = dropped_scan_ends_i;
      DROPPED_PRESENTATION_ENDS_ADDRESS: step_of = dropped_presentation_ends_i;
      DROPPED_BY_RESET_ADDRESS:          step_of = dropped_by_reset_i;
      default:                           step_of = 0;
    endcase
  endfunction

  localparam [32:0] MOST = (33'd1 << COUNTER_BITS) - 1;

  wire [31:0] words[0:63];

  genvar word;
  generate
    for (word = 0; word < 64; word = word + 1) begin : g_word
      localparam [5:0] WORD = word;
      localparam [11:0] ADDRESS = {PAGE, WORD, 2'b00};

      if (is_mapped(ADDRESS)) begin : g_mapped
        reg [11:0] step_q;
        reg [31:0] count_q;  // the bits over COUNTER_BITS stay zero, and cost nothing
        wire [32:0] sum = {1'b0, count_q} + {21'b0, step_q};
        wire overflows = |(sum & ~MOST);  // sum > MOST

        always @(posedge clk_i) begin
          step_q  <= rst_i ? 0 : step_of(ADDRESS);
          count_q <= (sum[31:0] | {32{overflows}}) & MOST[31:0];  // min(sum, MOST)
          if (rst_i || clear_i) count_q <= 0;
        end

        assign words[word] = count_q;
      end else begin : g_free
        assign words[word] = 0;
      end
    end
  endgenerate

  wire core_drops = |dropped_i;
  wire crossing_drops = |{dropped_samples_i, dropped_scan_ends_i, dropped_presentation_ends_i, dropped_by_reset_i};

  always @(posedge clk_i) any_dropped_o <= !rst_i && (core_drops || crossing_drops);

  assign read_data_o = read_address_i[11:8] == PAGE ? words[read_address_i[7:2]] : 0;

  wire unused = &read_address_i[1:0];
endmodule

`default_nettype wire
