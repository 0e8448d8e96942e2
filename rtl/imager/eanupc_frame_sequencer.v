`include "eanupc_imager_records.vh"
`default_nettype none

// Moves the work on at each boundary between frames. Four frames are in hand at once:
//
//   frame     n        n + 1     n + 2     n + 3
//   work      survey   search    gather    play
//
// Only frames move it on, so idle clocks cannot change what is read. A frame that finds a part still at work goes
// without that part, and is counted as late. The outputs follow the boundary by one clock.
module eanupc_frame_sequencer (
    input  wire                             clk_i,
    input  wire                             rst_i,
    input  wire [   `EANUPC_FRAME_BITS-1:0] frame_i,
    input  wire [  `EANUPC_TILING_BITS-1:0] tiling_i,
    // The search.
    output reg                              search_o,
    output reg                              retiled_o,
    output reg  [  `EANUPC_TILING_BITS-1:0] tiling_o,
    output reg                              stop_search_o,             // its presentation has ended
    output reg                              searching_o,
    input  wire                             no_region_i,
    input  wire                             plan_valid_i,
    input  wire [`EANUPC_WIDTH_OF_PLAN-1:0] plan_i,
    // The projector, which fills one page of the band store.
    output wire                             gathering_o,
    output reg                              page_o,
    output reg  [`EANUPC_WIDTH_OF_PLAN-1:0] gathered_plan_o,
    // The player, which empties the other. What follows play_o holds until the next.
    input  wire                             player_busy_i,
    output reg                              play_o,
    output reg                              play_blank_o,              // it had no region, or its frame was bad
    output reg                              play_ends_presentation_o,
    output reg  [`EANUPC_WIDTH_OF_PLAN-1:0] played_plan_o,
    output wire                             page_waits_o,
    output reg                              late_o
);
  localparam [1:0] FREE = 0, FILLING = 1, FULL = 2;

  reg [1:0] page_state_q;
  reg has_bands_q, ends_presentation_q;  // of the page
  reg plan_waits_q;

  wire ends = frame_i[`EANUPC_FRAME_ENDS];
  wire good = frame_i[`EANUPC_FRAME_GOOD];
  wire starts = frame_i[`EANUPC_FRAME_STARTS];
  wire ends_presentation = frame_i[`EANUPC_FRAME_ENDS_PRESENTATION];

  // The end of a presentation has to reach the decoder, so it takes a page even if that has no bands.
  wire filled = ends && page_state_q == FILLING;
  wire full = page_state_q == FULL || filled || ends_presentation;
  wire has_bands = has_bands_q && !(filled && !good);
  wire hands_over = full && !player_busy_i && !play_o;
  wire fills = starts && (!full || hands_over);

  // A region has had its turn once it is found, so its plan must not be overwritten.
  wire takes_plan = fills && plan_waits_q && !ends_presentation;
  wire to_be_searched = good && !ends_presentation;
  wire searches = to_be_searched && !searching_o && (takes_plan || !plan_waits_q);

  assign gathering_o  = page_state_q == FILLING && has_bands_q;
  assign page_waits_o = page_state_q == FULL;

  always @(posedge clk_i) begin
    page_state_q        <= fills ? FILLING : hands_over ? FREE : full ? FULL : page_state_q;
    has_bands_q         <= fills ? takes_plan : has_bands && !hands_over;
    ends_presentation_q <= (ends_presentation_q || ends_presentation) && !hands_over;
    if (fills) gathered_plan_o <= plan_i;

    play_o <= hands_over;
    if (hands_over) begin
      page_o                   <= !page_o;
      play_blank_o             <= !has_bands;
      play_ends_presentation_o <= ends_presentation_q || ends_presentation;
      played_plan_o            <= gathered_plan_o;
    end

    search_o      <= searches;
    stop_search_o <= ends_presentation;
    if (no_region_i || plan_valid_i) searching_o <= 1'b0;
    if (plan_valid_i && searching_o) plan_waits_q <= 1'b1;
    if (takes_plan) plan_waits_q <= 1'b0;
    if (searches) begin
      searching_o <= 1'b1;
      retiled_o   <= tiling_i != tiling_o;
      tiling_o    <= tiling_i;
    end
    if (ends_presentation) {searching_o, plan_waits_q} <= 0;

    late_o <= (starts && !fills) || (to_be_searched && !searches);

    if (rst_i) begin
      page_state_q                               <= FREE;
      {has_bands_q, ends_presentation_q, page_o} <= 0;
      {searching_o, plan_waits_q}                <= 0;
      {play_o, search_o, stop_search_o, late_o}  <= 0;
    end
  end
endmodule

`default_nettype wire
