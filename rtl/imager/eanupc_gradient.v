`include "eanupc_imager_records.vh"
`default_nettype none

// The gradient of the 3 x 3 pixels that end on each pixel: a difference one way, with weights of 1, 3, 1 the other.
// Those weights give nearly the same answer at every angle. A slope of one grey level a pixel gives 10.
// It is zero in the first two lines and columns.
module eanupc_gradient #(
    parameter integer MAX_WIDTH = 640
) (
    input  wire                                clk_i,
    input  wire                                rst_i,
    input  wire                                pixel_valid_i,
    input  wire       [`EANUPC_PIXEL_BITS-1:0] pixel_i,
    output reg signed [                  11:0] rightwards_o,
    output reg signed [                  11:0] downwards_o
);
  // verilator lint_save
  // verilator lint_off UNUSEDPARAM
  localparam integer LATENCY = 5;
  // verilator lint_restore
  localparam integer X_BITS = $clog2(MAX_WIDTH);

  wire [12:0] x = pixel_i[`EANUPC_PIXEL_X];
  wire [12:0] y = pixel_i[`EANUPC_PIXEL_Y];

  // Bit n of these is for the pixel of n clocks ago.
  reg [3:1] valid_q;
  reg [4:1] at_border_q;

  always @(posedge clk_i) begin
    valid_q     <= rst_i ? 3'b0 : {valid_q[2:1], pixel_valid_i};
    at_border_q <= {at_border_q[3:1], x < 2 || y < 2};
  end

  // ---- A column of three pixels, two clocks after the lowest

  wire [15:0] lines_above;
  reg [X_BITS-1:0] x_1q, x_2q;
  reg [7:0] level_1q, top_q, middle_q, bottom_q;

  eanupc_ram #(
      .WIDTH       (16),
      .ADDRESS_BITS(X_BITS),
      .DEPTH       (MAX_WIDTH)
  ) lines (
      .clk_i          (clk_i),
      .write_i        (valid_q[2]),
      .write_address_i(x_2q),
      .write_data_i   ({middle_q, bottom_q}),
      .read_address_i (x[X_BITS-1:0]),
      .read_data_o    (lines_above)
  );

  always @(posedge clk_i) begin
    x_1q                        <= x[X_BITS-1:0];
    x_2q                        <= x_1q;
    level_1q                    <= pixel_i[`EANUPC_PIXEL_LEVEL];
    {top_q, middle_q, bottom_q} <= {lines_above, level_1q};
  end

  // ---- Its weighted sum and its difference, and those of the two columns before it

  reg [10:0] sum_q, last_sum_q, older_sum_q;
  reg signed [8:0] fall_q, last_fall_q, older_fall_q;

  always @(posedge clk_i) begin
    sum_q  <= ({3'b0, top_q} + {3'b0, bottom_q}) + ({3'b0, middle_q} + {2'b0, middle_q, 1'b0});
    fall_q <= {1'b0, bottom_q} - {1'b0, top_q};
    if (valid_q[3]) begin
      {older_sum_q, last_sum_q}   <= {last_sum_q, sum_q};
      {older_fall_q, last_fall_q} <= {last_fall_q, fall_q};
    end
  end

  // ---- The three columns together

  reg signed [11:0] rightwards_q;
  reg signed [9:0] outer_falls_q;
  reg signed [10:0] triple_fall_q;

  always @(posedge clk_i) begin
    rightwards_q  <= {1'b0, sum_q} - {1'b0, older_sum_q};
    outer_falls_q <= {fall_q[8], fall_q} + {older_fall_q[8], older_fall_q};
    triple_fall_q <= {{2{last_fall_q[8]}}, last_fall_q} + {last_fall_q[8], last_fall_q, 1'b0};

    rightwards_o  <= rightwards_q;
    downwards_o   <= {{2{outer_falls_q[9]}}, outer_falls_q} + {triple_fall_q[10], triple_fall_q};
    if (at_border_q[4]) {rightwards_o, downwards_o} <= 0;
  end
endmodule

`default_nettype wire
