`include "eanupc_imager_records.vh"
`default_nettype none

// Picks the tile from which a region is grown: the first with the best score, if that is over a threshold.
// The score is the tile's strength, less a penalty for each visit that it has had. So regions are taken in turn, and
// the more like bars one is, the more turns it gets.
module eanupc_seed_picker #(
    parameter integer PLACE_BITS = 11
) (
    input  wire                           clk_i,
    input  wire                           restart_i,
    input  wire [                    1:0] tile_size_i,
    input  wire                           tile_valid_i,
    input  wire [`EANUPC_RATING_BITS-1:0] rating_i,
    input  wire [                    3:0] visits_i,
    input  wire [         PLACE_BITS-1:0] place_i,
    output wire                           faint_o,        // this tile could not be a seed, even with no visits
    // These take account of a tile two clocks after it. Its rating must hold until then.
    output reg                            found_o,
    output reg  [`EANUPC_RATING_BITS-1:0] seed_rating_o,
    output reg  [         PLACE_BITS-1:0] seed_place_o,
    output reg                            first_visit_o
);
  // 8 % of perfect stripes. It halves as a tile's side doubles, as the strength of noise does.
  localparam [5:0] THRESHOLD = 16, OCTAVE = 8;
  localparam [5:0] ONCE_VISITED = 4;  // and 2 for each visit

  wire [5:0] threshold = THRESHOLD - OCTAVE * tile_size_i;
  wire [5:0] strength = rating_i[`EANUPC_RATING_STRENGTH];
  wire [5:0] penalty = visits_i == 0 ? 6'd0 : ONCE_VISITED + {1'b0, visits_i, 1'b0};

  reg scored_q, unvisited_q;
  reg signed [6:0] score_q, best_q;
  reg [PLACE_BITS-1:0] place_q;

  assign faint_o = strength <= threshold;

  always @(posedge clk_i) begin
    scored_q    <= tile_valid_i && !(&visits_i);  // the count of visits stops there
    score_q     <= {1'b0, strength} - {1'b0, penalty};
    unvisited_q <= visits_i == 0;
    place_q     <= place_i;

    if (scored_q && score_q > best_q) begin
      found_o       <= 1'b1;
      best_q        <= score_q;
      seed_rating_o <= rating_i;
      seed_place_o  <= place_q;
      first_visit_o <= unvisited_q;
    end
    if (restart_i) begin
      found_o <= 1'b0;
      best_q  <= {1'b0, threshold};
    end
  end
endmodule

`default_nettype wire
