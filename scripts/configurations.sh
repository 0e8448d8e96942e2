# shellcheck shell=bash
# Shell functions that read the table of configurations. Source it.

configuration_table=$(cd "${BASH_SOURCE[0]%/*}/../rtl" && pwd)/eanupc_configurations.txt

# Prints their names, one a line.
configurations() { awk '/^[a-z]/ { print $1 }' "$configuration_table"; }

# Prints one cell of the table, or nothing if there is no such configuration.
#
#   configured CONFIG COLUMN
configured() {
  awk -v config="$1" -v heading="$2" '
    $1 == "CONFIG" { for (i = 2; i <= NF; ++i) if ($i == heading) column = i }
    /^[a-z]/ && $1 == config { print $column }' "$configuration_table"
}
