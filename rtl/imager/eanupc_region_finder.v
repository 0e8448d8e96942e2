`include "eanupc_imager_records.vh"
`default_nettype none

// Finds the region of a frame that is to be visited next, in sweeps over its tiles:
//
//   RATE     Rate each tile, and pick a seed. If there is none, all have had their turns, and the visits are forgotten.
//   GROW     Take in each tile that is like the seed and touches the region. Four sweeps, each way in turn.
//   AIM      Find the mean angle of the region's tiles, one bit in each of four sweeps. The last counts the visit.
//   OUTLINE  Show the planner which tiles are in the region, as often as it asks. It is also the idle state.
module eanupc_region_finder #(
    parameter integer COLUMN_BITS = 6,
    parameter integer ROWS        = 30
) (
    input  wire                           clk_i,
    input  wire                           rst_i,
    input  wire                           search_i,
    input  wire                           retiled_i,       // with search_i: the last search had other tiles
    input  wire [`EANUPC_TILING_BITS-1:0] tiling_i,
    // To eanupc_tile_map, and back from eanupc_polar.
    output wire                           probe_o,
    output wire [        COLUMN_BITS-1:0] probe_column_o,
    output wire [       $clog2(ROWS)-1:0] probe_row_o,
    input  wire                           rating_valid_i,
    input  wire [`EANUPC_RATING_BITS-1:0] rating_i,
    // One of the two pulses ends a search. The region holds until the next.
    output reg                            no_region_o,
    output reg                            region_valid_o,
    output wire [`EANUPC_REGION_BITS-1:0] region_o,
    // The outline.
    input  wire                           outline_i,
    output wire                           tile_valid_o,
    output wire                           member_o,
    output wire                           starts_row_o,
    output wire                           first_row_o,
    output wire                           outlined_o
);
  localparam integer ROW_BITS = $clog2(ROWS);
  localparam signed [6:0] WIDEST_TURN = 12;  // from the seed's angle, which is 17 degrees
  localparam signed [COLUMN_BITS:0] NEAR_COLUMNS = 5;
  localparam signed [ROW_BITS:0] NEAR_ROWS = 5;

  localparam [1:0] OUTLINE = 0, RATE = 1, GROW = 2, AIM = 3;

  reg [1:0] state_q, pass_q;
  reg sweep_q, probe_q, forgets_q;
  wire last_pass = &pass_q;

  // ---- The map. A tile's word is its rating, its count of visits, and whether it is in the region.

  wire [6:0] last_column = tiling_i[`EANUPC_TILING_LAST_COLUMN];
  wire [8:0] last_row = tiling_i[`EANUPC_TILING_LAST_ROW];
  wire sweeping, swept;
  wire [COLUMN_BITS-1:0] column;
  wire [ROW_BITS-1:0] row;
  wire [`EANUPC_RATING_BITS-1:0] rating;
  wire [3:0] visits;
  wire new_member;
  reg [`EANUPC_RATING_BITS-1:0] new_rating_q;
  reg [3:0] new_visits_q;

  eanupc_region_map #(
      .WIDTH      (`EANUPC_RATING_BITS + 4 + 1),
      .COLUMN_BITS(COLUMN_BITS),
      .ROWS       (ROWS)
  ) map (
      .clk_i        (clk_i),
      .rst_i        (rst_i),
      .last_column_i(last_column[COLUMN_BITS-1:0]),
      .last_row_i   (last_row[ROW_BITS-1:0]),
      .sweep_i      (sweep_q || outline_i),
      .backwards_i  (state_q == GROW && pass_q[0]),
      .advance_i    (state_q != RATE || rating_valid_i),
      .sweeping_o   (sweeping),
      .next_column_o(probe_column_o),
      .next_row_o   (probe_row_o),
      .tile_valid_o (tile_valid_o),
      .word_o       ({rating, visits, member_o}),
      .column_o     (column),
      .row_o        (row),
      .starts_row_o (starts_row_o),
      .first_row_o  (first_row_o),
      .rewrite_i    ({new_rating_q, new_visits_q, new_member}),
      .swept_o      (swept)
  );

  assign probe_o    = probe_q && sweeping;
  assign outlined_o = swept && state_q == OUTLINE;

  // ---- RATE

  wire faint, seed_found, first_visit, near;
  wire [`EANUPC_RATING_BITS-1:0] seed_rating;
  wire [COLUMN_BITS-1:0] seed_column;
  wire [ROW_BITS-1:0] seed_row;
  wire [3:0] fade;
  // What has gone from view leaves no count behind, so the next label in its place does not wait.
  wire [3:0] visits_kept = forgets_q || faint ? 4'd0 : visits;

  eanupc_seed_picker #(
      .PLACE_BITS(ROW_BITS + COLUMN_BITS)
  ) seed_picker (
      .clk_i        (clk_i),
      .restart_i    (search_i),
      .tile_size_i  (tiling_i[`EANUPC_TILING_SIZE]),
      .tile_valid_i (tile_valid_o && state_q == RATE),
      .rating_i     (rating_i),
      .visits_i     (forgets_q ? 4'd0 : visits),
      .place_i      ({row, column}),
      .faint_o      (faint),
      .found_o      (seed_found),
      .seed_rating_o(seed_rating),
      .seed_place_o ({seed_row, seed_column}),
      .first_visit_o(first_visit)
  );

  eanupc_visit_style visit_style (
      .clk_i        (clk_i),
      .rst_i        (rst_i),
      .choose_i     (state_q == RATE && swept && seed_found),
      .first_visit_i(first_visit),
      .fade_o       (fade),
      .near_o       (near),
      .tilt_o       (region_o[`EANUPC_REGION_TILT]),
      .thickness_o  (region_o[`EANUPC_REGION_THICKNESS]),
      .whole_frame_o(region_o[`EANUPC_REGION_WHOLE_FRAME])
  );

  // ---- GROW. The registers here are for the tile whose word came on the last clock.

  reg [6:0] angle_q;  // the seed's, and then ever nearer to the mean
  reg signed [6:0] weakest_q, turn_q;
  reg signed [COLUMN_BITS:0] columns_off_q;
  reg signed [ROW_BITS:0] rows_off_q;
  reg taken_q, strong_q, was_member_q, starts_row_q, first_row_q;
  reg member_before_q;
  reg [COLUMN_BITS-1:0] column_q;
  wire member_above;

  wire near_seed = columns_off_q >= -NEAR_COLUMNS && columns_off_q <= NEAR_COLUMNS &&
      rows_off_q >= -NEAR_ROWS && rows_off_q <= NEAR_ROWS;
  wire alike = strong_q && turn_q >= -WIDEST_TURN && turn_q <= WIDEST_TURN && (near_seed || !near);
  wire touches = (member_before_q && !starts_row_q) || (member_above && !first_row_q);
  wire is_seed = columns_off_q == 0 && rows_off_q == 0;

  assign new_member = state_q != RATE && (was_member_q || (state_q == GROW && (is_seed || (alike && touches))));

  eanupc_ram #(
      .WIDTH       (1),
      .ADDRESS_BITS(COLUMN_BITS)
  ) last_row_swept (
      .clk_i          (clk_i),
      .write_i        (taken_q),
      .write_address_i(column_q),
      .write_data_i   (new_member),
      .read_address_i (column),
      .read_data_o    (member_above)
  );

  always @(posedge clk_i) begin
    weakest_q       <= {1'b0, seed_rating[`EANUPC_RATING_STRENGTH]} - {3'b0, fade};
    strong_q        <= $signed({1'b0, rating[`EANUPC_RATING_STRENGTH]}) >= weakest_q;
    turn_q          <= rating[`EANUPC_RATING_ANGLE] - angle_q;
    columns_off_q   <= {1'b0, column} - {1'b0, seed_column};
    rows_off_q      <= {1'b0, row} - {1'b0, seed_row};
    taken_q         <= tile_valid_o;
    was_member_q    <= member_o;
    starts_row_q    <= starts_row_o;
    first_row_q     <= first_row_o;
    column_q        <= column;
    member_before_q <= new_member;

    new_rating_q    <= state_q == RATE ? rating_i : rating;
    new_visits_q    <= state_q == RATE ? visits_kept : visits;
    if (state_q == AIM && last_pass && member_o && !(&visits)) new_visits_q <= visits + 1'b1;
  end

  // ---- AIM. The sum of turn + 1/2 over the region is negative if the mean rounds to less than angle_q.

  localparam integer BALANCE_BITS = ROW_BITS + COLUMN_BITS + 8;

  reg [BALANCE_BITS-1:0] balance_q;  // in halves
  wire too_high = balance_q[BALANCE_BITS-1];
  wire [6:0] stride = 7'd4 >> pass_q;  // 4, 2, 1 and 0
  wire [6:0] correction = !too_high ? stride : last_pass ? -7'd1 : -stride;

  always @(posedge clk_i) begin
    if (taken_q && was_member_q) balance_q <= balance_q + {{BALANCE_BITS - 8{turn_q[6]}}, turn_q, 1'b1};
    if (sweep_q) balance_q <= 0;
    if (state_q == RATE) angle_q <= seed_rating[`EANUPC_RATING_ANGLE];
    if (state_q == AIM && swept) angle_q <= angle_q + correction;
  end

  assign region_o[`EANUPC_REGION_ANGLE] = angle_q;

  // ---- The sequence

  always @(posedge clk_i) begin
    {sweep_q, no_region_o, region_valid_o} <= 0;
    probe_q                                <= state_q == RATE && (sweep_q || rating_valid_i);

    case (state_q)
      OUTLINE:
      if (search_i) begin
        state_q <= RATE;
        sweep_q <= 1'b1;
        if (retiled_i) forgets_q <= 1'b1;
      end
      RATE:
      if (swept) begin
        state_q     <= seed_found ? GROW : OUTLINE;
        pass_q      <= 0;
        sweep_q     <= seed_found;
        no_region_o <= !seed_found;
        forgets_q   <= !seed_found;
      end
      GROW:
      if (swept) begin
        if (last_pass) state_q <= AIM;
        pass_q  <= pass_q + 1'b1;
        sweep_q <= 1'b1;
      end
      AIM:
      if (swept) begin
        if (last_pass) state_q <= OUTLINE;
        pass_q         <= pass_q + 1'b1;
        sweep_q        <= !last_pass;
        region_valid_o <= last_pass;
      end
    endcase

    if (rst_i) begin
      state_q                                         <= OUTLINE;
      forgets_q                                       <= 1'b1;
      {sweep_q, probe_q, no_region_o, region_valid_o} <= 0;
    end
  end

  wire unused = &{last_column, last_row};
endmodule

`default_nettype wire
