// The text of the Verilog bench. Only what lists ports or parameters is filled in, at each {name}.
#include "golden/vector_writer.h"

namespace eanupc {
namespace {

constexpr std::string_view kBench =
    R"verilog(// Checks {module} against test vectors, cycle by cycle. Written by `eanupc vectors`, release {release}.
// Its verdict is a line that starts with PASS or FAIL. It is Verilog-2005.
//
//   +vectors=FILE    the vectors, if not {vector_file}
//   +dump=FILE       dump the core's ports
//   EANUPC_NETLIST   define this macro for a netlist, which has no parameters
`timescale 1ns / 1ps

module eanupc_vectors_tb;
  /* verilator lint_off WIDTH */
  parameter real PERIOD = 20.0;  // ns
  parameter real START = 200.0;  // ns before the first cycle, for a vendor's global reset to end

  localparam integer VERSION = {version};
  localparam RELEASE = "{release}", CONFIG = "{config}";
  localparam integer INPUTS = {inputs}, PORTS = {ports};  // the inputs are numbered first
  localparam integer WORD = 8 * 64, LINE_FEED = 10, CARRIAGE_RETURN = 13, END_OF_FILE = -1;
  localparam integer AGREES = 0, BAD_VECTORS = 2, DIFFERS = 3;

  reg     [WORD-1:0] name      [0:PORTS-1];
  integer            bits      [0:PORTS-1];
  reg     [    63:0] value     [0:PORTS-1];  // to drive, or to expect
  reg                has_column[0:PORTS-1];
  integer            port_in   [0:PORTS-1];  // by column

  reg [8*1024-1:0] path, dump_path;
  reg [WORD-1:0] word, wanted, written_by = RELEASE;
  reg [63:0] cycle = 0, number;
  integer file, columns = 0, checked = 0, status = AGREES;
  integer port, column, character;

  reg clk_i = 0;
{nets}
  {module}
`ifndef EANUPC_NETLIST
  #(
      .CONFIG(CONFIG){overrides}
  )
`endif
  core (
      .{clock}(clk_i){connections}
  );

  // The value that the core is built with, or -1.
  function integer parameter_named(input [WORD-1:0] text);
    case (text)
{parameter_cases}      default: parameter_named = -1;
    endcase
  endfunction

  // An input keeps its usual value if the vectors, being older than it, have no column for it.
  task declare(input integer index, input [WORD-1:0] text, input integer width, input [63:0] usual);
    begin
      name[index] = text;
      bits[index] = width;
      value[index] = usual;
      has_column[index] = 0;
    end
  endtask

  task declare_ports;
    begin
{declarations}    end
  endtask

  // Every output must be known, with a column or without.
  task check(input integer index, input [63:0] seen);
    if (has_column[index] ? seen !== value[index] : ^seen === 1'bx) begin
      if (^seen === 1'bx) $display("cycle %0d: %0s is unknown: 'b%0b", cycle, name[index], seen);
      else $display("cycle %0d: %0s is 'h%0h, and should be 'h%0h", cycle, name[index], seen, value[index]);
      status = DIFFERS;
    end
  endtask

  task drive_inputs;
    begin
{drives}    end
  endtask

  task check_outputs;
    begin
{checks}    end
  endtask

  task refuse(input [WORD-1:0] cause);
    if (status == AGREES) begin
      $display("FAIL: %0s: %0s", path, cause);
      status = BAD_VECTORS;
    end
  endtask

  task read_word;
    if ($fscanf(file, "%s", word) != 1) refuse("is cut off");
  endtask

  task read_number;
    if ($fscanf(file, "%d", number) != 1 || ^number === 1'bx) refuse("is cut off, or lacks a number");
  endtask

  // It follows the word "input" or "output".
  task read_column(input is_input);
    begin
      read_word;
      read_number;
      port = 0;
      while (port < PORTS && name[port] != word) port = port + 1;
      if (port == PORTS || (port < INPUTS) != is_input || bits[port] != number || has_column[port]) begin
        $display("column %0s, of %0d bits", word, number);
        refuse("has a column that is repeated, or is no port of this core");
      end else begin
        has_column[port] = 1;
        port_in[columns] = port;
        columns = columns + 1;
        if (!is_input) checked = checked + 1;
      end
    end
  endtask

  task read_header;
    begin
      read_word;
      if (word != "eanupc-vectors") refuse("is not a file of vectors");
      read_number;
      if (number != VERSION) refuse("is in another version of the format");
      read_word;
      while (status == AGREES && word != "cycles") begin
        if (word == "input" || word == "output") begin
          read_column(word == "input");
        end else if (word == "release") begin
          read_word;
          written_by = word;
        end else if (word == "config") begin
          read_word;
          if (word != CONFIG) refuse("is for another configuration than this bench");
        end else if (word == "parameter") begin
          read_word;
          read_number;
          if (number != parameter_named(word)) refuse("is for other parameters than this bench");
        end else begin
          character = $fgetc(file);
          while (character != LINE_FEED && character != END_OF_FILE) character = $fgetc(file);
        end
        read_word;
      end
      if (checked == 0) refuse("has no outputs to check");
      for (port = 0; port < PORTS && status == AGREES; port = port + 1)
        if (!has_column[port]) $display("note: the vectors have no column for %0s", name[port]);
    end
  endtask

  // It follows the row's first word.
  task read_row;
    begin
      $sformat(wanted, "%0d", cycle);
      if (word != wanted) refuse("has a row missing, or out of order");
      for (column = 0; column < columns; column = column + 1) begin
        port = port_in[column];
        if ($fscanf(file, "%h", number) != 1) refuse("is cut off, or has a value that is not hexadecimal");
        if (^number === 1'bx) begin
          if (port >= INPUTS) refuse("has an output that is not a number");
          number = 64'bx;
        end else if (number >> bits[port] != 0) begin
          refuse("has a value that does not fit its port");
        end
        value[port] = number;
      end
      character = $fgetc(file);
      if (character != LINE_FEED && character != CARRIAGE_RETURN) refuse("is cut off, or has a row of the wrong length");
    end
  endtask

  // Inputs change a quarter of a period before the rising edge, and outputs are checked just before they do.
  task run_cycles;
    begin
      read_word;
      while (status == AGREES && word != "end") begin
        read_row;
        if (status == AGREES) begin
          drive_inputs;
          #(PERIOD / 4) clk_i = 1;
          #(PERIOD / 2) clk_i = 0;
          #(PERIOD / 4) check_outputs;
        end
        if (status == AGREES) begin
          cycle = cycle + 1;
          read_word;
        end
      end
      if (status == AGREES) read_number;
      if (number != cycle) refuse("does not have the count of cycles that its last line gives");
      if (cycle == 0) refuse("has no cycles");
      if ($fscanf(file, "%s", word) == 1) refuse("goes on after its last line");
    end
  endtask

  initial begin
    declare_ports;
    if ($value$plusargs("dump=%s", dump_path)) begin
      $dumpfile(dump_path);
      $dumpvars(1, core);
    end
    if (!$value$plusargs("vectors=%s", path)) path = "{vector_file}";
    file = $fopen(path, "r");
    if (file == 0) refuse("cannot be opened; give +vectors=FILE");
    else read_header;
    if (status == AGREES) #(START) run_cycles;

    if (status == AGREES) $display("PASS: %0d outputs agree with the vectors on %0d cycles", checked, cycle);
    if (status == DIFFERS) $display("FAIL: the core differs from the vectors on cycle %0d", cycle);
    if (status == DIFFERS && written_by != RELEASE) begin
      $display("The vectors are from release %0s, and this bench is from %0s.", written_by, RELEASE);
      $display("To give them the outputs of %0s, run: eanupc vectors --refresh FOLDER", RELEASE);
    end
    // Verilog-2005 has no exit status.
`ifdef __ICARUS__
    $finish_and_return(status);
`else
    if (status != AGREES) $stop;
    $finish;
`endif
  end
endmodule
)verilog";

}  // namespace

template <class Model>
std::string vector_bench(const VectorDesign<Model>& design) {
  std::string overrides;
  std::string parameter_cases;
  for (const auto& [name, value] : design.parameters) {
    overrides += fmt::format(",\n      .{}({})", name, value);
    parameter_cases += fmt::format("      \"{}\": parameter_named = {};\n", name, value);
  }

  std::string nets;
  std::string connections;
  std::string declarations;
  std::string drives;
  std::string checks;
  int count = 0;
  const auto add = [&](std::string_view kind, std::string_view name, int bits, std::uint64_t usual) {
    declarations += fmt::format("      declare({}, \"{}\", {}, 64'd{});\n", count++, name, bits, usual);
    // A wide port has a column for each slice, with the highest first.
    const std::string_view port = name.substr(0, name.find('['));
    const std::string connection = fmt::format(",\n      .{0}({0})", port);
    if (connections.find(connection) != std::string::npos) return;
    connections += connection;
    const std::string highest = port == name
                                    ? std::to_string(bits - 1)
                                    : std::string(name.substr(port.size() + 1, name.find(':') - port.size() - 1));
    nets += fmt::format("  {} {}{};\n", kind, bits == 1 ? "" : "[" + highest + ":0] ", port);
  };
  for (const auto& port : design.inputs) {
    drives += fmt::format("      {} = value[{}];\n", port.name, count);
    add("reg", port.name, port.bits, port.get({}));
  }
  const int inputs = count;
  for (const auto& port : design.outputs) {
    checks += fmt::format("      check({}, {});\n", count, port.name);
    add("wire", port.name, port.bits, 0);
  }

  return fmt::format(kBench, fmt::arg("release", EANUPC_VERSION), fmt::arg("vector_file", kVectorFileName),
                     fmt::arg("version", kVectorFormatVersion), fmt::arg("config", design.config),
                     fmt::arg("module", design.module), fmt::arg("clock", design.clock), fmt::arg("inputs", inputs),
                     fmt::arg("ports", count), fmt::arg("nets", nets), fmt::arg("overrides", overrides),
                     fmt::arg("connections", connections), fmt::arg("parameter_cases", parameter_cases),
                     fmt::arg("declarations", declarations), fmt::arg("drives", drives), fmt::arg("checks", checks));
}

template std::string vector_bench(const VectorDesign<Decoder>&);
template std::string vector_bench(const VectorDesign<Video>&);

}  // namespace eanupc
