#include "board/rig.h"

double eanupc::pll_ratio = 0;

// primitives/eanupc_pll_stand_in.v calls this.
void eanupc_note_pll(int multiplier, int divisor) { eanupc::pll_ratio = static_cast<double>(multiplier) / divisor; }
