// The guard checker's steps, each of which makes one measurement. Include this inside a module.
// eanupc_guard_plan says what each measures, and eanupc_guard_checker what it must give.
// verilator lint_save
// verilator lint_off UNUSEDPARAM

localparam integer LEFT_QUIET = 0;
localparam integer RIGHT_QUIET = 1;
localparam integer LEFT_GUARD = 2;
localparam integer RIGHT_GUARD = 3;
// The centre guard has four pairs. Three are measured against the character on its left, and three against the right.
localparam integer CENTRE_1_LEFT = 4;
localparam integer CENTRE_2_LEFT = 5;
localparam integer CENTRE_3_LEFT = 6;
localparam integer CENTRE_2_RIGHT = 7;
localparam integer CENTRE_3_RIGHT = 8;
localparam integer CENTRE_4_RIGHT = 9;
localparam integer GAP = 10;
localparam integer QUIET_AFTER_2 = 11;  // the quiet zone of an add-on of two
localparam integer QUIET_AFTER_5 = 12;
localparam integer BEYOND_2 = 13;  // the element after the quiet zone of an add-on of two
localparam integer ADDON_GUARD_NARROW = 14;
localparam integer ADDON_GUARD_WIDE = 15;
// Each delineator is measured against the character on its right and, but for the first, that on its left.
localparam integer DELINEATOR_1_RIGHT = 16;
localparam integer DELINEATOR_2_LEFT = 17;
localparam integer DELINEATOR_2_RIGHT = 18;
localparam integer DELINEATOR_3_LEFT = 19;
localparam integer DELINEATOR_3_RIGHT = 20;
localparam integer DELINEATOR_4_LEFT = 21;
localparam integer DELINEATOR_4_RIGHT = 22;
localparam integer LAST_STEP = DELINEATOR_4_RIGHT;

// What eanupc_guard_meter gives for a part that is wider than it counts.
localparam [2:0] MORE_THAN_5 = 3'd6;

// verilator lint_restore
