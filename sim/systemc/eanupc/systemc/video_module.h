#pragma once

#include <cstdint>
#include <systemc>
#include <type_traits>

#include "eanupc/systemc/pins.h"
#include "eanupc/video.h"
#include "eanupc/video_port_lists.h"

namespace eanupc::systemc {

// The cycle model, with the pins that `verilator --sc` gives eanupc_video. It starts as if just reset.
class VideoModule : public sc_core::sc_module {
  template <int Bits>
  using Word = std::conditional_t<Bits == 1, bool, std::uint32_t>;

 public:
  sc_core::sc_in<bool> aclk{"aclk"};
  sc_core::sc_in<bool> aresetn{"aresetn"};
  sc_core::sc_out<sc_dt::sc_bv<256>> m_axis_tdata{"m_axis_tdata"};
// NOLINTBEGIN(bugprone-macro-parentheses): the argument is the name that is declared.
#define EANUPC_PORT(name, bits, field) sc_core::sc_in<Word<bits>> name{#name}
  EANUPC_VIDEO_INPUTS()
#undef EANUPC_PORT
#define EANUPC_PORT(name, bits, field) sc_core::sc_out<Word<bits>> name{#name}
  EANUPC_VIDEO_OUTPUTS()
#undef EANUPC_PORT
  // NOLINTEND(bugprone-macro-parentheses)

  SC_HAS_PROCESS(VideoModule);

  // Throws std::invalid_argument if the RTL would not elaborate.
  VideoModule(const sc_core::sc_module_name& name, const Parameters& decoder, const ImagerParameters& imager = {})
      : sc_module(name), video_(decoder, imager) {
    SC_METHOD(tick);
    sensitive << aclk.pos();
    dont_initialize();
  }

 private:
  void tick() {
    Video::Inputs in;
    in.reset = !aresetn.read();
#define EANUPC_PORT(name, bits, field) kReadPin(name, field, bits)
    EANUPC_VIDEO_INPUTS(in)
#undef EANUPC_PORT
    video_.tick(in);

    const Video::Outputs& out = video_.out();
#define EANUPC_PORT(name, bits, field) kWritePin(name, field, bits)
    EANUPC_VIDEO_OUTPUTS(out)
#undef EANUPC_PORT
    sc_dt::sc_bv<256> beat;
    int index = 0;
    for (const std::uint32_t word : beat_of(out.result, out.place)) beat.set_word(index++, word);
    m_axis_tdata.write(beat);
  }

  Video video_;
};

}  // namespace eanupc::systemc
