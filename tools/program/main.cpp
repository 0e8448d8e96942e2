#include <unistd.h>

#include <iostream>

#include "program/program.h"

int main(int argc, char** argv) {
  std::ios::sync_with_stdio(false);
  return eanupc::run_program({argv + 1, argv + argc}, {std::cin, std::cout, std::cerr, isatty(STDERR_FILENO) != 0});
}
