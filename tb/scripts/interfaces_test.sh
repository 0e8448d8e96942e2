#!/usr/bin/env bash
# A module with two clocks tells Vivado the clock and the reset of each of its buses. Yosys reads the attributes.
# shellcheck source=tb/scripts/common.sh
source "$(dirname "$0")/common.sh"

# clocks_of MODULE: a line for each clock, with its buses and its reset.
clocks_of() {
  yosys -q -p "read_verilog -lib -I$source_dir/rtl/common $source_dir/rtl/bus/$1.v; write_json $scratch/ports.json"
  python3 - "$scratch/ports.json" "$1" <<'END'
import json, sys
nets = json.load(open(sys.argv[1]))["modules"][sys.argv[2]]["netnames"]
for name, net in sorted(nets.items()):
    attributes = net["attributes"]
    if f"signal:clock:1.0 {name} CLK" in attributes.get("X_INTERFACE_INFO", ""):
        buses, reset = (part.split()[1] for part in attributes["X_INTERFACE_PARAMETER"].split(", "))
        assert all(f"{bus}_tvalid" in nets or f"{bus}_awvalid" in nets for bus in buses.split(":"))
        print(name, buses, reset, nets[reset]["attributes"]["X_INTERFACE_PARAMETER"])
END
}

expect "aclk m_axis:s_axil aresetn POLARITY ACTIVE_LOW" clocks_of eanupc_axi
expect "s_axis_aclk s_axis s_axis_aresetn POLARITY ACTIVE_LOW" clocks_of eanupc_axi
expect "m_axis_aclk m_axis m_axis_aresetn POLARITY ACTIVE_LOW" clocks_of eanupc_sample_crossing
expect "s_axis_aclk s_axis s_axis_aresetn POLARITY ACTIVE_LOW" clocks_of eanupc_sample_crossing
