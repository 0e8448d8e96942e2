#!/usr/bin/env bash
# Draws the manual's diagrams from their sources in docs/figures: .dot with Graphviz, and .json with WaveDrom.
set -euo pipefail
cd "$(dirname "$0")/../docs/figures"

style=(-Gfontname=Helvetica -Gfontsize=11 -Gpad=0.15 -Gnodesep=0.3 -Granksep=0.25
  -Nfontname=Helvetica -Nfontsize=11 -Nshape=box '-Nstyle=rounded,filled' '-Nfillcolor=#e8f0fa' '-Ncolor=#35608f'
  -Efontname=Helvetica -Efontsize=10 -Earrowsize=0.7)

for source in *.dot; do dot -Tsvg "${style[@]}" "$source" -o "${source%.dot}.svg"; done
for source in *.json; do ../../.tools/bin/wavedrompy --input "$source" --svg "${source%.json}.svg"; done
