#!/usr/bin/env bash
# What the synthesis scripts make of nextpnr's log. The tools are stand-ins, as a real run takes minutes.
# shellcheck source=tb/scripts/common.sh
source "$(dirname "$0")/common.sh"

PATH=$scratch:$PATH
# shellcheck disable=SC2016 # the stand-ins expand these
{
  stand_in yosys 'touch "$2"; printf "Printing statistics\n  SB_DFF 30\n  SB_DFFE 4\n"'
  stand_in icepack 'echo bits >"$2"'
  stand_in nextpnr-ice40 '
    while [ "$1" != --seed ]; do shift; done
    echo "{}" >report.json
    printf "Info: ICESTORM_LC: 4321/ 5280\nInfo: ICESTORM_RAM: 29/ 30\nInfo: ICESTORM_DSP: 0/ 8\n"
    echo "Info: Max frequency for clock clk: 99.00 MHz (PASS at 40.51 MHz)"
    case $2 in
    1) echo "Info: Max frequency for clock clk: 45.10 MHz (PASS at 40.51 MHz)" ;;
    2) echo "Warning: Max frequency for clock clk: 39.20 MHz (FAIL at 40.51 MHz)" ;;
    3) echo "Info: Max frequency for clock clk: 42.30 MHz (PASS at 40.51 MHz)" ;;
    4) echo "Info: Max frequency for clock clk: 30.00 MHz (PASS at 12.00 MHz)" ;;
    esac'
}

build() { SEED=$1 "$source_dir/scripts/bitstream.sh" icebreaker "$scratch/board"; }

# Seed 2 fails after routing, and seed 4 passes against the wrong clock.
for seed in 2 4; do
  expect "Wrote $scratch/board/eanupc.bin" build 1
  if build $seed 2>"$scratch/errors"; then fail "a bitstream was built with seed $seed"; fi
  expect "timing failed" cat "$scratch/errors"
  [[ ! -e $scratch/board/eanupc.bin ]] || fail "a stale bitstream was left"
done

expect 42.30 "$source_dir/scripts/synth.sh" "$scratch/synth" standard:up5k
expect '[{"config":"standard","part":"up5k","logic_cells":4321,"ram_blocks":29,"multipliers":0,"fmax_mhz":42.3,'\
'"flip_flops":34,"harness_cells":null}]' python3 -m json.tool --compact "$scratch/synth/report.json"

# The ESP32's GPIO0 has moved between the ULX3S's revisions. The constraints are written before any tool can fail.
gpio0_of() {
  REVISION=$1 "$source_dir/scripts/bitstream.sh" ulx3s "$scratch/ulx3s" "SENSOR=$2" >/dev/null 2>&1 || true
  sed -n 's/^LOCATE COMP "wifi_gpio0_o" SITE "\(.*\)";/\1/p' "$scratch/ulx3s/ulx3s.lpf"
}
stand_in yosys 'exit 1'
for sensor in ccd camera; do
  pins=$(for revision in "" 3.0.8 3.1.5 3.1.6 v3.1.7 3.1.10; do gpio0_of "$revision" $sensor; done | xargs)
  [[ $pins == "L2 L2 L2 F1 F1 F1" ]] || fail "GPIO0 is on $pins"
done

[[ $(grep -c -- '-pullup yes -pullup_resistor 3P3K laser_' "$source_dir/constraints/icebreaker.pcf") == 2 ]] ||
  fail "the iCEBreaker's laser inputs lack the strongest pull-up"
