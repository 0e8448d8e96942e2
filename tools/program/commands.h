// The subcommands. Each declares its options in the file of its name.
#pragma once

#include "program/command.h"

namespace eanupc {

void add_decode(Command& program);
void add_replay(Command& program);
void add_vectors(Command& program);
void add_compare(Command& program);
void add_generate(Command& program);
void add_label(Command& program);
void add_grade(Command& program);
void add_regress(Command& program);
void add_sweep(Command& program);
void add_misreads(Command& program);

}  // namespace eanupc
