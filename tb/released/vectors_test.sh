#!/usr/bin/env bash
# Vectors and a bench that the release wrote pass on today's RTL, and `compare` agrees with the bench's dump.
#
#   vectors_test.sh RELEASE_FOLDER PROGRAM CONFIG
# shellcheck source=tb/released/common.sh
source "$(dirname "$0")/common.sh"
program=$(realpath "$2")
config=$3
cd "$scratch"

cmake -E tar xf "$release/vectors-$config.tar.xz"
cycles=$(sed -n 's/^end //p' vectors.txt)
iverilog -g2005 -DEANUPC_ASSERTIONS -o bench -s eanupc_vectors_tb eanupc_vectors_tb.v "${rtl_by_pattern[@]}"
expect "outputs agree with the vectors on $cycles cycles" vvp -n bench +dump=run.vcd
expect "outputs match the model on" "$program" compare --config "$config" run.vcd
