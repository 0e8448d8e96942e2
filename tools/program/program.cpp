#include "program/program.h"

#include <algorithm>
#include <ostream>

#include "common/file_error.h"
#include "harness/mismatch.h"
#include "program/commands.h"

namespace eanupc {
namespace {

ExitStatus parse_and_run(const std::vector<std::string>& arguments, const Console& console) {
  Command program("eanupc", "An EAN/UPC bar code decoder for FPGAs, run in simulation.");
  program.footer(
      "Examples:\n"
      "  eanupc generate 9780201379624+51495 -o book.png\n"
      "  eanupc decode --engine both book.png\n"
      "  eanupc regress --scans 1000\n\n"
      "Exit status: 0 good, 1 nothing read or a failed grade, 2 bad usage or input, 3 hardware and model differ.");
  add_decode(program);
  add_replay(program);
  add_vectors(program);
  add_compare(program);
  add_generate(program);
  add_label(program);
  add_grade(program);
  add_regress(program);
  add_sweep(program);
  add_misreads(program);
  return program.run(arguments, console);
}

}  // namespace

ExitStatus run_program(const std::vector<std::string>& arguments, const Console& console) {
  try {
    const ExitStatus status = parse_and_run(arguments, console);
    if (console.out.flush()) return status;
    console.err << "eanupc: standard output cannot be written\n";
    return std::max(status, kExitBadInput);
  } catch (const UsageError& error) {
    console.err << fmt::format("eanupc: {}; see --help\n", error.what());
    return kExitBadInput;
  } catch (const FileError& error) {
    console.err << fmt::format("eanupc: {}\n", error.what());
    return kExitBadInput;
  } catch (const BrokenContract& broken) {
    console.err << fmt::format("eanupc: {}\n", broken.what());
    return kExitMismatch;
  } catch (const std::bad_alloc&) {
    console.err << "eanupc: out of memory\n";
    return kExitBadInput;
  }
}

}  // namespace eanupc
