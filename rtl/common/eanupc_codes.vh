// Codes that cross module boundaries. Include this inside a module.
// No module needs all of them, hence the waiver.
// verilator lint_save
// verilator lint_off UNUSEDPARAM

// Symbol types, and bit numbers in a mask of types. As a layout, UPC-A is EAN-13.
localparam [1:0] TYPE_EAN13 = 2'd0;
localparam [1:0] TYPE_UPCA = 2'd1;
localparam [1:0] TYPE_EAN8 = 2'd2;
localparam [1:0] TYPE_UPCE = 2'd3;

// Add-on lengths. As a mask, each bit stands for one length.
localparam [1:0] ADDON_NONE = 2'b00;
localparam [1:0] ADDON_2 = 2'b01;
localparam [1:0] ADDON_5 = 2'b10;

// Bits of a mask of polarities.
localparam integer DARK_ON_LIGHT = 0;
localparam integer LIGHT_ON_DARK = 1;

// Bits of an add-on mode. With neither, every number that can have an add-on waits for one.
localparam integer ADDON_MODE_REQUIRE = 0;
localparam integer ADDON_MODE_BY_PREFIX = 1;

// Why a candidate gave no read. The lowest code that applies is given.
localparam [3:0] REJECT_NONE = 4'd0;
localparam [3:0] REJECT_GUARD = 4'd1;
localparam [3:0] REJECT_SETS = 4'd2;
localparam [3:0] REJECT_QUIET_ZONE = 4'd3;
localparam [3:0] REJECT_CHECK_DIGIT = 4'd4;
localparam [3:0] REJECT_TYPE_OFF = 4'd5;

// Which part of the core made a read.
localparam [1:0] SOURCE_EDGES = 2'd0;
localparam [1:0] SOURCE_HALVES = 2'd1;
localparam [1:0] SOURCE_MATCHER = 2'd2;

// What the matcher looks for: a type, or with the upper bit an add-on of that length.
localparam [2:0] LAYOUT_EAN13 = {1'b0, TYPE_EAN13};
localparam [2:0] LAYOUT_EAN8 = {1'b0, TYPE_EAN8};
localparam [2:0] LAYOUT_UPCE = {1'b0, TYPE_UPCE};
localparam [2:0] LAYOUT_ADDON_2 = {1'b1, ADDON_2};
localparam [2:0] LAYOUT_ADDON_5 = {1'b1, ADDON_5};

// How the matcher's work on a layout ended. The lowest code that applies is given.
localparam [2:0] MATCH_READ = 3'd0;
localparam [2:0] MATCH_NO_FIT = 3'd1;
localparam [2:0] MATCH_SETS = 3'd2;
localparam [2:0] MATCH_SHADE = 3'd3;
localparam [2:0] MATCH_CHECK_DIGIT = 3'd4;
localparam [2:0] MATCH_MARGIN = 3'd5;
localparam [2:0] MATCH_TYPE_OFF = 3'd6;

// Bits of a bundle of cues: rough tests of shape, made on every element (see eanupc_shape_cues).
localparam integer CUE_STEADY = 0;
localparam integer CUE_WIDENING = 1;
localparam integer CUE_OPENS_TIGHT = 2;
localparam integer CUE_OPENS_WIDE = 3;
localparam integer CUE_CLOSES_TIGHT = 4;
localparam integer CUE_CLOSES_WIDE = 5;
localparam integer CUE_GROWING = 6;

// verilator lint_restore
