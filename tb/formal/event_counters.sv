// The core's count of drops, and each counter of eanupc_axi, adds its events and stops at all ones.
// They start from any count, so the covers reach the top.
// method: induction 4
// covers: 5
// catches: rtl/common/eanupc_event_counter.v s/ | {BITS{sum.BITS.}}//
module event_counters (
    input wire        clk,
    input wire        rst,
    input wire        clear,
    input wire [ 6:0] dropped,
    input wire [ 2:0] marks,
    input wire [ 3:0] rejection,
    input wire [47:0] batches
);
  `include "eanupc_codes.vh"
  `include "eanupc_registers.vh"

  wire [15:0] count;
  wire [31:0] word;
  (* anyconst *) reg [11:0] address;

  eanupc_event_counter #(.SOURCES(7)) core (
      .clk_i   (clk),
      .rst_i   (rst),
      .events_i(dropped),
      .count_o (count)
  );

  eanupc_counter_registers page (
      .clk_i                      (clk),
      .rst_i                      (rst),
      .clear_i                    (clear),
      .read_address_i             (address),
      .read_data_o                (word),
      .end_of_scan_i              (marks[0]),
      .end_of_presentation_i      (marks[1]),
      .read_i                     (marks[2]),
      .rejection_i                (rejection),
      .dropped_i                  (dropped),
      .dropped_samples_i          (batches[11:0]),
      .dropped_scan_ends_i        (batches[23:12]),
      .dropped_presentation_ends_i(batches[35:24]),
      .dropped_by_reset_i         (batches[47:36])
  );

  // Each group of counters is in the order of its codes.
  wire [3:0] index = address[5:2];
  wire [11:0] events = !is_mapped(address) ? 0 : address[11:6] == SCANS_ADDRESS[11:6] ? marks[index] :
      address[11:6] == REJECTED_GUARD_ADDRESS[11:6] ? rejection == index :
      address[11:6] == DROPPED_LAYOUTS_ADDRESS[11:6] ? dropped[index] :
      address[11:6] == DROPPED_SAMPLES_ADDRESS[11:6] ? batches[12*index+:12] : 0;

  reg [1:0] clocks = 0;
  reg [11:0] step;
  reg [2:0] drops;
  reg [16:0] true_count;
  reg [32:0] true_word;

  always @(posedge clk) begin
    clocks     <= {clocks[0], 1'b1};
    step       <= rst ? 0 : events;
    drops      <= rst ? 0 : $countones(dropped);
    true_count <= rst ? 0 : count + drops;
    true_word  <= rst || clear ? 0 : word + step;
  end

  always @* begin
    assume (address[1:0] == 0);
    if (clocks[1]) begin
      assert (count == (true_count > 16'hFFFF ? 16'hFFFF : true_count));
      assert (word == (true_word > 32'hFFFFFFFF ? 32'hFFFFFFFF : true_word));
      cover (true_count > 17'h10003);
      cover (true_word[32] && address == DROPPED_VOTES_ADDRESS);
      cover (true_word[32] && address == DROPPED_BY_RESET_ADDRESS);
    end
  end
endmodule
