# Builds the Arty A7-35's bitstream with Vivado, and fails if timing fails. Reports go to the current folder.
# NOT RUN: this script has never been through Vivado.
#
#   vivado -mode batch -source scripts/arty_a7.tcl -tclargs BITSTREAM [PARAMETER=VALUE...]
#
# SENSOR=camera chooses the other top.
set root [file dirname [file dirname [file normalize [info script]]]]

set design arty_a7
set generics {}
foreach setting [lrange $argv 1 end] {
  lassign [split $setting =] name value
  if {$setting eq "SENSOR=camera"} {
    set design arty_a7_camera
    continue
  }
  if {![regexp {^[0-9_]+$} $value]} { set value "\"$value\"" }
  lappend generics -generic $name=$value
}

read_verilog [glob $root/rtl/*.v $root/rtl/*/*.v]
read_xdc [list $root/constraints/$design.xdc]
synth_design -top eanupc_$design -part xc7a35ticsg324-1L -include_dirs [list $root/rtl/common $root/rtl/symbol] \
  {*}$generics
opt_design
place_design
route_design
report_utilization -file utilisation.txt
report_timing_summary -file timing.txt

foreach check {-setup -hold} {
  set slack [get_property SLACK [get_timing_paths $check]]
  if {$slack < 0} {
    puts "ERROR: timing failed, with a slack of $slack ns; see timing.txt"
    exit 1
  }
}
write_bitstream -force [lindex $argv 0]
