// The records that cross the imager's stages, in the form of eanupc_records.vh, and the units that they share.
// A field is wide enough for any parameters. Synthesis removes the bits that a smaller imager leaves constant.
`ifndef EANUPC_IMAGER_RECORDS_VH
`define EANUPC_IMAGER_RECORDS_VH

// verilog_format: off

// A pixel of a frame that is so far in order. Lines count downwards.
`define EANUPC_PIXEL_BITS                 34
`define EANUPC_PIXEL_LEVEL                7:0
`define EANUPC_PIXEL_X                    20:8
`define EANUPC_PIXEL_Y                    33:21

// What befalls frames on one clock, before its pixel. It needs no valid.
`define EANUPC_FRAME_BITS                 4
`define EANUPC_FRAME_ENDS                 0        // the frame in hand, if there is one
`define EANUPC_FRAME_GOOD                 1        // that frame is to be used
`define EANUPC_FRAME_ENDS_PRESENTATION    2
`define EANUPC_FRAME_STARTS               3

// How a frame is cut into square tiles. What is left at its right and bottom belongs to none.
`define EANUPC_TILING_BITS                18
`define EANUPC_TILING_SIZE                1:0      // a tile's side is 16 << size pixels
`define EANUPC_TILING_LAST_COLUMN         8:2
`define EANUPC_TILING_LAST_ROW            17:9

// A pixel's vote for a direction: a vector at twice the angle of its gradient, and at most 7 long.
`define EANUPC_EDGE_VECTOR_BITS           8
`define EANUPC_EDGE_VECTOR_X              3:0      // signed
`define EANUPC_EDGE_VECTOR_Y              7:4      // signed

// The mean of a tile's edge vectors, in sixteenths.
`define EANUPC_TILE_BITS                  32
`define EANUPC_TILE_X                     7:0      // signed
`define EANUPC_TILE_Y                     15:8     // signed
`define EANUPC_TILE_COLUMN                22:16
`define EANUPC_TILE_ROW                   31:23

// How much the 3 x 3 tiles around one look like bars.
`define EANUPC_RATING_BITS                13
`define EANUPC_RATING_STRENGTH            5:0      // a logarithm, with 8 to an octave; 44 is perfect stripes
`define EANUPC_RATING_ANGLE               12:6     // across the bars: 256ths of a turn, clockwise from the right

// The region that is to be visited, and the style of this visit. Its tiles stay in the finder's map.
`define EANUPC_REGION_BITS                16
`define EANUPC_REGION_ANGLE               6:0      // as in a rating
`define EANUPC_REGION_TILT                12:7     // signed: of the bands against that angle
`define EANUPC_REGION_THICKNESS           14:13    // a band is 2 << thickness pixels high
`define EANUPC_REGION_WHOLE_FRAME         15       // the bands reach across the frame, however small the region

// One axis of the bands. A pixel's place on it is origin + x * step_x + y * step_y, and the bands lie from 0 to 1.
// All three are signed, with EANUPC_PLACE_FRACTION bits after the point.
`define EANUPC_AXIS_BITS                  68
`define EANUPC_AXIS_STEP_X                17:0
`define EANUPC_AXIS_STEP_Y                35:18
`define EANUPC_AXIS_ORIGIN                67:36

// A pixel that lies in a band, between one bin and the next.
`define EANUPC_HIT_BITS                   27
`define EANUPC_HIT_LEVEL                  7:0
`define EANUPC_HIT_SHARE                  9:8      // the quarters of it that go to the next bin
`define EANUPC_HIT_BIN                    20:10
`define EANUPC_HIT_BAND                   25:21
`define EANUPC_HIT_PAGE                   26       // of the band store

// A pulse for each frame that is dropped, by its cause.
`define EANUPC_LOST_FRAME_BITS            4
`define EANUPC_LOST_FRAME_CUT_SHORT       0
`define EANUPC_LOST_FRAME_UNEVEN          1
`define EANUPC_LOST_FRAME_BAD_SIZE        2
`define EANUPC_LOST_FRAME_LATE            3        // work on an earlier frame was still going on

// ---- The bands of one visit. It is made of records, and is not traced as a whole.

`define EANUPC_WIDTH_OF_PLAN              164
`define EANUPC_BIN_AXIS_OF_PLAN           67:0     // across the bars
`define EANUPC_BAND_AXIS_OF_PLAN          135:68   // from band to band
`define EANUPC_THICKNESS_OF_PLAN          156:136  // of a band, along the second axis
`define EANUPC_ANGLE_OF_PLAN              163:157

// ---- Units

`define EANUPC_PLACE_FRACTION             20

// A bin of the band store.
`define EANUPC_WIDTH_OF_BIN               18
`define EANUPC_SUM_OF_BIN                 12:0     // of each level times its quarters
`define EANUPC_WEIGHT_OF_BIN              17:13    // the quarters

// verilog_format: on
`endif
