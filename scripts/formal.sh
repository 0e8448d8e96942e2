#!/usr/bin/env bash
# Runs the proofs in tb/formal, reaches their cover points, and sees each fail on a planted fault. With no name it runs
# all, and with `quick` all that are not marked slow. A failure leaves its trace in the output folder.
#
#   scripts/formal.sh OUTPUT_FOLDER [quick | NAME...]
#
# The header of a proof says how to run it:
#   method:  induction DEPTH, long-induction DEPTH, pdr (all are unbounded), or bounded DEPTH
#   covers:  the depth within which every cover point must be reached
#   catches: a file of the RTL, and a sed command that plants a fault in it
#   free:    modules whose outputs may be anything on any clock
#   with:    a parameter of the proof, and its values; it runs for each
#   solver:  cvc5, where that is quicker than Yices
#   clocks:  many, if each clock may have an edge on any step
set -euo pipefail

mkdir -p "${1:?usage: scripts/formal.sh OUTPUT_FOLDER [quick | NAME...]}"
out=$(cd "$1" && pwd)
shift
cd "$(dirname "$0")/.."
# shellcheck source=scripts/yosys_sources.sh
source scripts/yosys_sources.sh

case ${1:-} in
'') files=(tb/formal/*.sv) ;;
quick) mapfile -t files < <(grep -L '^// slow$' tb/formal/*.sv) ;;
*) mapfile -t files < <(printf 'tb/formal/%s.sv\n' "$@") ;;
esac
for file in "${files[@]}"; do
  [[ -f $file ]] || {
    echo "formal: there is no proof $file" >&2
    exit 2
  }
done

header() { sed -n "s|^// $1: ||p" "$file"; }

# Writes the design with its assertions, and with its cover points. Inputs that a proof leaves open may be anything.
prepare() {
  local module source reads='' cuts='' clocks=dffunmap
  for source in rtl/*.v rtl/*/*.v; do
    module=${source##*/} && module=${module%.v}
    reads+="read_verilog -defer -Irtl/common -Irtl/symbol"
    if [[ " $free " == *" $module "* ]]; then reads+=" -lib" cuts+="cutpoint t:*$module*; "; fi
    [[ $source != "${planted:-}" ]] || source=$folder/planted.v
    reads+=" $source; "
  done
  [[ $(header clocks) != many ]] || clocks+='; techmap -map tb/formal/clock_as_enable.v'
  logged "$folder/yosys.log" yosys -p "
    read_verilog -formal -sv -Irtl/common $file; ${value:+chparam -set $parameter $value $name;} $reads
    hierarchy -check -top $name; proc; flatten; $cuts
    select -assert-none a:hierconn; memory -nordff; setundef -undriven -anyseq; opt -keepdc -fast; $clocks; opt_clean;
    select -assert-min 1 t:\$assert; select -assert-min 1 t:\$cover; design -save both;
    chformal -assert -remove; opt_clean; write_smt2 -wires $folder/covers.smt2; design -load both;
    chformal -cover -remove; opt_clean; write_smt2 -wires $folder/proof.smt2;
    $([[ $method != pdr && $method != long-induction ]] || echo "delete -output; techmap; setundef -anyseq; dffunmap; aigmap; opt_clean; write_aiger -zinit $folder/proof.aig")"
}

# solve STEP FILE OPTION...
solve() {
  local solver
  solver=$(header solver)
  logged "$folder/$1.log" yosys-smtbmc -s "${solver:-yices}" --noprogress --dump-vcd "$folder/$1.vcd" "${@:3}" "$folder/$2.smt2"
}

prove() {
  case $method in
  bounded) solve base proof --presat -t "$depth" ;;
  induction) solve base proof --presat -t "$depth" && solve induction proof -i -t "$depth" ;;
  pdr)
    logged "$folder/pdr.log" yosys-abc -c "read $folder/proof.aig; fold; strash; pdr"
    # PDR gives no trace by name, so a bounded run looks for one.
    grep -q '^Property proved' "$folder/pdr.log" || { solve base proof -t "$(header covers)" && false; }
    ;;
  long-induction)
    # Over dozens of steps, ABC is far quicker than an SMT solver.
    local prepared="read $folder/proof.aig; fold; strash; scorr; dc2; orpos"
    logged "$folder/abc.log" yosys-abc -c "$prepared; bmc3 -F $((depth + 1)); $prepared; ind -F $depth"
    grep -q "^No output asserted in $((depth + 1)) frames" "$folder/abc.log" &&
      grep -q '^Networks are equivalent' "$folder/abc.log"
    ;;
  *) false ;;
  esac
}

# It takes a trace from the start, as a failed step of induction may be from a state that is never reached.
catches_its_fault() {
  local folder=$folder/planted planted edit
  read -r planted edit < <(header catches)
  mkdir "$folder"
  sed "$edit" "$planted" >"$folder/planted.v"
  prepare && ! solve base proof -t $((depth + $(header covers))) 2>/dev/null &&
    grep -q 'Assert failed' "$folder/base.log" && return
  echo "formal: $name does not catch $edit in $planted" >&2
  return 1
}

# run 'FILE [PARAMETER VALUE]'
run() {
  local file parameter value name label folder method depth free verdict=FAILED start=$SECONDS
  read -r file parameter value <<<"$1"
  name=$(basename "$file" .sv)
  label=$name${value:+-$parameter$value}
  folder=$out/$label
  free=$(header free)
  read -r method depth < <(header method)
  rm -rf "$folder" && mkdir "$folder"
  announce "proving $label"
  if prepare && prove && solve covers covers -c -t "$(header covers)" && catches_its_fault; then
    verdict="proved, $([[ $method == bounded ]] && echo "for $depth clocks" || echo unbounded)"
    verdict+=", $(grep -c 'Reached cover' "$folder/covers.log") covers reached"
    echo "$label" >>"$out/passed"
  fi
  printf '%-20s %-48s %5d s\n' "$label" "$verdict" $((SECONDS - start))
}

runs=()
for file in "${files[@]}"; do
  read -r parameter values < <(header with) || runs+=("$file")
  for value in $values; do runs+=("$file $parameter $value"); done
done
: >"$out/passed"
in_parallel run "${runs[@]}"

passed=$(wc -l <"$out/passed")
echo "proofs: $passed passed, $((${#runs[@]} - passed)) failed"
((passed == ${#runs[@]}))
