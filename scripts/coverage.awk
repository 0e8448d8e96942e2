# Sums up Verilator's counts by place in the source, so a point is covered if any instance in any bench covers it.
# A line or branch must have run. A bit must have changed twice in one instance, which is once each way.
# The first file holds the exclusions: lines of a regular expression for "FILE NAME", among comments. The name of a
# line is "function NAME" if it is in one.

FNR == NR {
  if ($0 !~ /^(#|$)/) excluded[$0] = 0
  next
}

/^C '/ {
  fields = split($0, part, /[\001\002]/)
  sub(/' [0-9]+$/, "", part[fields])
  for (at = 2; at < fields; at += 2) key[part[at]] = part[at + 1]
  if (!sub(/.*\/rtl\//, "", key["f"])) next
  kind = key["page"] ~ /^v_toggle/ ? "toggles" : "lines"
  point = kind SUBSEP key["f"] SUBSEP key["l"] SUBSEP key["n"] SUBSEP key["o"]
  covered[point] = covered[point] || $NF >= (kind == "toggles" ? 2 : 1)
}

function name_of_line(file, line, path, text, number, within) {
  if (!(file in is_read)) {
    path = "rtl/" (is_read[file] = file)
    while ((getline text <path) > 0) {
      if (text ~ /^ *function / && match(text, /[a-z0-9_]+\(/)) within = "function " substr(text, RSTART, RLENGTH - 1)
      name_at[file, ++number] = within
      if (text ~ /endfunction/) within = ""
    }
    close(path)
  }
  return name_at[file, line]
}

function is_excluded(name, pattern) {
  for (pattern in excluded) if (name ~ pattern) return ++excluded[pattern]
  return 0
}

END {
  sorted = "sort -V >'" missed "'"
  for (point in covered) {
    split(point, part, SUBSEP)
    kind = part[1]
    all[kind]++
    all_hit[kind] += covered[point]
    if (is_excluded(part[2] " " (kind == "lines" ? name_of_line(part[2], part[3]) : part[5]))) continue
    counted[kind]++
    hit[kind] += covered[point]
    if (!covered[point]) print part[2] ":" part[3], part[5] | sorted
  }
  close(sorted)
  for (number = split("toggles lines", kinds); number > 0; --number) {
    kind = kinds[number]
    if (hit[kind] < 0.95 * counted[kind] || !counted[kind]) status = 1
    printf "%s: %d of %d, %.1f %%; with the %d that are excluded, %.1f %%\n", kind, hit[kind], counted[kind],
        100 * hit[kind] / counted[kind], all[kind] - counted[kind], 100 * all_hit[kind] / all[kind]
  }
  for (pattern in excluded) if (!excluded[pattern]) { print "coverage: nothing matches the exclusion " pattern; status = 1 }
  exit status
}
