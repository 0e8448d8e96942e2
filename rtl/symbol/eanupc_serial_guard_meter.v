`include "eanupc_serial.vh"
`default_nettype none

// The history of widths and eanupc_guard_meter, one bit a clock. It keeps the last 128 elements, which is more than a
// symbol with its add-on has.
//
// A measurement starts with a next place of 0, and is there when the next one starts.
module eanupc_serial_guard_meter #(
    parameter integer WIDTH_BITS = 14
) (
    input  wire                           clk_i,
    // What goes into the history.
    input  wire [`EANUPC_SERIAL_BITS-1:0] serial_i,
    input  wire [                    6:0] write_address_i,
    // What to measure.
    input  wire                           measuring_i,
    input  wire [                    4:0] next_place_i,
    input  wire [                    6:0] part_address_i,
    input  wire [                    6:0] character_address_i,
    input  wire                           is_element_i,         // or else a pair
    input  wire                           halve_i,
    input  wire                           quarter_i,            // the count then only tells whether it is under 4
    input  wire                           keeps_character_i,
    output wire                           measured_o,
    output wire [                    2:0] modules_o,
    output wire                           roomy_o,              // the part is at least 9S/8, if it is not scaled
    output reg  [         WIDTH_BITS-2:0] character_o
);
  localparam integer PLACE_BITS = $clog2(WIDTH_BITS);
  localparam integer LAST_PLACE = `EANUPC_ELEMENT_CLOCKS(WIDTH_BITS);
  localparam [31:0] PLACES_OF_A_WIDTH = (32'd1 << WIDTH_BITS) - 1'b1;

  // ---- The history

  wire [4:0] written_place = serial_i[`EANUPC_SERIAL_PLACE];
  wire writes = !serial_i[`EANUPC_SERIAL_REST] && written_place >> PLACE_BITS == 0;
  wire stored_element, stored_pair, stored_character;
  wire unused_fields = &serial_i;

  eanupc_ram #(
      .WIDTH       (2),
      .ADDRESS_BITS(7 + PLACE_BITS)
  ) pairs (
      .clk_i          (clk_i),
      .write_i        (writes),
      .write_address_i({write_address_i, written_place[PLACE_BITS-1:0]}),
      .write_data_i   ({serial_i[`EANUPC_SERIAL_ELEMENT], serial_i[`EANUPC_SERIAL_PAIR]}),
      .read_address_i ({part_address_i, next_place_i[PLACE_BITS-1:0]}),
      .read_data_o    ({stored_element, stored_pair})
  );

  eanupc_ram #(
      .WIDTH       (1),
      .ADDRESS_BITS(7 + PLACE_BITS)
  ) windows (
      .clk_i          (clk_i),
      .write_i        (writes),
      .write_address_i({write_address_i, written_place[PLACE_BITS-1:0]}),
      .write_data_i   (serial_i[`EANUPC_SERIAL_WINDOW]),
      .read_address_i ({character_address_i, next_place_i[PLACE_BITS-1:0]}),
      .read_data_o    (stored_character)
  );

  // ---- The operands. To halve the part, the character is doubled.

  reg rest_q, in_width_q;
  wire [3:0] character_times;  // bit n is for 2^n times S
  wire part = in_width_q && (is_element_i ? stored_element : stored_pair);
  wire character = in_width_q && stored_character;
  wire [11:1] multiples;
  wire unused_times_8 = character_times[3];

  always @(posedge clk_i) begin
    rest_q     <= !measuring_i || next_place_i == LAST_PLACE[4:0];
    in_width_q <= PLACES_OF_A_WIDTH[next_place_i];
  end

  eanupc_serial_powers scale (
      .clk_i  (clk_i),
      .rest_i (rest_q),
      .bit_i  (character),
      .times_o(character_times)
  );
  eanupc_serial_multiples character_multiples (
      .clk_i      (clk_i),
      .rest_i     (rest_q),
      .character_i(halve_i ? character_times[1] : quarter_i ? character_times[2] : character_times[0]),
      .times_o    (multiples)
  );
  eanupc_serial_count count (
      .clk_i      (clk_i),
      .rest_i     (rest_q),
      .ties_down_i(1'b0),
      .distance_i (part),
      .character_i(multiples),
      .modules_o  (modules_o)
  );

  assign measured_o = measuring_i && rest_q;

  // ---- What only GRADING uses. 2e >= 9S/4, rounded down, is 8e + 3 >= 9S.

  reg [2:0] eight_parts_q;  // and 3
  wire crowded;

  always @(posedge clk_i) begin
    eight_parts_q <= rest_q ? 3'b011 : {part, eight_parts_q[2:1]};
    if (keeps_character_i && !rest_q && next_place_i < WIDTH_BITS[4:0])
      character_o <= {character, character_o[WIDTH_BITS-2:1]};
  end

  eanupc_serial_above room_test (
      .clk_i  (clk_i),
      .rest_i (rest_q),
      .a_i    (multiples[9]),
      .b_i    (eight_parts_q[0]),
      .above_o(crowded)
  );

  assign roomy_o = !crowded;
endmodule

`default_nettype wire
