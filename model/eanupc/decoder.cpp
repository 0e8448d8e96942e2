#include "eanupc/decoder.h"

namespace eanupc {

Decoder::Decoder(const Parameters& parameters)
    : parameters_(checked(parameters)),
      edge_timing_(parameters),
      classifier_(parameters),
      state_machine_(parameters),
      voter_(parameters) {}

void Decoder::tick(const Inputs& in) {
  if (in.reset) {
    *this = Decoder(parameters_);
    return;
  }
  // Last stage first, so that each takes what the one before it showed up to this clock edge.
  const StateMachine::Outputs& symbols = state_machine_.out();
  drop_counter_.tick(out_.dropped);
  voter_.tick(symbols.marks, symbols.read, in.result_ready, in.settings);
  state_machine_.tick(classifier_.out(), in.settings);
  classifier_.tick({edge_timing_.out().marks, edge_timing_.out().element});
  edge_timing_.tick(in.sample);

  out_.result = voter_.out().result;
  out_.rejection = symbols.rejection;
  out_.dropped_count = drop_counter_.out();
  out_.edges = edge_timing_.out();
  out_.classified = classifier_.out();
  out_.candidate = symbols.candidate;
  out_.read_marks = symbols.marks;
  out_.read = symbols.read;
  out_.dropped = symbols.dropped | voter_.out().dropped;
}

}  // namespace eanupc
