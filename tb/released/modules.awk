# Turns the RTLIL of one module, built in several ways, into the lines of modules.txt.

# A parameter of 128 bits is a name, such as "small". Any other is a number.
function value_of(constant,    parts, number, text, i) {
  if (split(constant, parts, "'") == 1) return constant
  for (i = 1; i <= length(parts[2]); i++) {
    number = 2 * number + substr(parts[2], i, 1)
    if (parts[1] == 128 && i % 8 == 0) {
      if (number) text = text sprintf("%c", number)
      number = 0
    }
  }
  return parts[1] == 128 ? "\"" text "\"" : number
}

function add(fact, value) { values[fact] = values[fact] " " value }

$1 == "module" { place = 0 }

$1 == "parameter" { add("parameter " ++place " " substr($2, 2), value_of($3)) }

# Such as: wire width 12 input 27 \s_axil_araddr
$1 == "wire" {
  width = 1
  quirks = ""
  for (i = 2; i < NF - 2; i++) {
    if ($i == "width") width = $(++i)
    else quirks = quirks "," $i  # signed, or numbered in another way than [width-1:0]
  }
  add("port " $(NF - 1) " " $(NF - 2) " " substr($NF, 2), width quirks)
}

END { for (fact in values) print module, fact ":" values[fact] }
