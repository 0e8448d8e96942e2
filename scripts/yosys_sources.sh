# shellcheck shell=bash
# Shell functions for the scripts that run Yosys. Source it, and call them from the project's root.

# shellcheck source=scripts/jobs.sh
source "${BASH_SOURCE[0]%/*}/jobs.sh"

# These print the Yosys commands that map a design to a family. Each takes TOP, and any options of the synth command.

# The eight cells of a block share their enable and reset, so those of only a few flip-flops are made into logic.
# So are short adders, as a carry chain takes a cell to get into or out of.
yosys_ice40() {
  echo "synth_ice40 -top $* -run :map_gates; techmap t:\$alu r:Y_WIDTH<=4 %i;"
  echo "synth_ice40 -top $* -run map_gates:map_ffs;"
  echo "dfflegalize -mince 4 -minsrst 4" "-cell \$_"{DFF_?,DFFE_?P,SDFF_?P?,SDFFCE_?P?P}"_ 0" ";"
  echo "synth_ice40 -top $* -run map_ffs:;"
}

# The sequencers' plans go into LUTs, as block RAM is too slow to feed an adder. So do short adders: ABC would feed the
# plans from the carry chain of the counter that steps through them.
yosys_ecp5() {
  local synth="synth_ecp5 -abc9 -nowidelut -top $*"
  echo "setattr -set rom_style \"logic\" *eanupc_rom*/m:*; $synth -run :map_gates;"
  echo "techmap t:\$alu r:Y_WIDTH<=5 %i; $synth -run map_gates:;"
}

yosys_xc7() { echo "synth_xilinx -flatten -noiopad -top $*;"; }

# Prints the Yosys commands that read the RTL and elaborate one module, under its own name. They stop at a latch.
# A value that is not a number is passed as a string. The vendor's cells must be read first, if TOP has any.
#
#   yosys_elaborate TOP [PARAMETER=VALUE...]
yosys_elaborate() {
  local top=$1 setting value
  shift
  echo "read_verilog -defer -Irtl/common -Irtl/symbol" rtl/*.v rtl/*/*.v ";"
  for setting in "$@"; do
    value=${setting#*=}
    [[ $value =~ ^[0-9_]+$ ]] || value="\"$value\""
    echo "chparam -set ${setting%%=*} $value \$abstract\\$top;"
  done
  echo "hierarchy -check -top $top; rename -top $top; proc;"
  echo "select -assert-none t:\$dlatch t:\$adlatch t:\$dlatchsr t:\$sr;"
}

# Prints nextpnr's verdict after routing, such as "41.07 MHz (PASS at 40.51 MHz)". Those before it are estimates.
# It is for the core's clock, unless a camera's has failed.
#
#   timing_verdict LOG
timing_verdict() {
  awk '/Max frequency for clock/ { verdict[/pclk/] = $0 } END { print verdict[verdict[1] ~ /FAIL/] }' "$1" |
    sed -n 's/.*: *\([0-9.]* MHz (.*)\)$/\1/p'
}
