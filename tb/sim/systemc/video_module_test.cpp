// VideoModule beside the Verilated eanupc_video.
#include "eanupc/systemc/video_module.h"

#include "Vvideo_sc.h"
#include "stimulus/scene.h"
#include "support/check.h"

namespace eanupc {
namespace {

template <int Bits>
using Wire = sc_core::sc_signal<std::conditional_t<Bits == 1, bool, std::uint32_t>>;

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a name.
#define EANUPC_PORT(name, bits, field) Wire<bits> name
struct InputWires {
  Wire<1> aclk;
  Wire<1> aresetn;
  EANUPC_VIDEO_INPUTS()
};

struct OutputWires {
  sc_core::sc_signal<sc_dt::sc_bv<256>> m_axis_tdata;
  EANUPC_VIDEO_OUTPUTS()
};
#undef EANUPC_PORT

template <class Module>
void connect(Module& module, InputWires& inputs, OutputWires& outputs) {
#define EANUPC_PORT(name, bits, field) module.name(inputs.name)
  EANUPC_PORT(aclk, 1, );
  EANUPC_PORT(aresetn, 1, );
  EANUPC_VIDEO_INPUTS()
#undef EANUPC_PORT
#define EANUPC_PORT(name, bits, field) module.name(outputs.name)
  EANUPC_PORT(m_axis_tdata, 256, );
  EANUPC_VIDEO_OUTPUTS()
#undef EANUPC_PORT
}

struct Bench {
  Bench() {
    connect(rtl, inputs, rtl_outputs);
    connect(model, inputs, model_outputs);
  }

  void tick(const Video::Inputs& in) {
    inputs.aresetn.write(!in.reset);
#define EANUPC_PORT(name, bits, field) inputs.name.write(field)
    EANUPC_VIDEO_INPUTS(in)
#undef EANUPC_PORT
    for (const bool level : {false, true}) {
      inputs.aclk.write(level);
      sc_core::sc_start(5, sc_core::SC_NS);
    }
#define EANUPC_PORT(name, bits, field) CHECK(rtl_outputs.name.read() == model_outputs.name.read())
    EANUPC_PORT(m_axis_tdata, 256, );
    EANUPC_VIDEO_OUTPUTS()
#undef EANUPC_PORT
    if (model_outputs.m_axis_tvalid.read()) numbers.push_back(model_outputs.m_axis_tdata.read().get_word(1));
  }
  // NOLINTEND(bugprone-macro-parentheses)

  InputWires inputs;
  OutputWires rtl_outputs;
  OutputWires model_outputs;
  Vvideo_sc rtl{"rtl"};
  systemc::VideoModule model{"model", configuration("standard").parameters, {640, 480, 4, 512}};
  std::vector<std::uint32_t> numbers;
};

void read_a_label() {
  Bench bench;
  Video::Inputs in;
  in.reset = true;
  bench.tick(in);
  in.reset = false;
  Random random(1);
  const Scene scene{176, 160, {{Sheet::label(parse_symbol("54490109")), {88, 80, 1.6, 30}}}};
  const GreyImage frame = SceneCamera(scene).next_frame(random);
  const int pixels = frame.width * frame.height;
  for (int clock = 0; clock < 4 * pixels; ++clock) {
    const int at = clock % pixels;
    in.pixel = {
        true, frame.pixels[at], at == 0, (at + 1) % frame.width == 0, clock == 3 * pixels - 1, clock < 3 * pixels};
    bench.tick(in);
  }
  CHECK(bench.numbers == std::vector<std::uint32_t>{0x54490109});
}

}  // namespace
}  // namespace eanupc

int sc_main(int /*count*/, char* /*arguments*/[]) {
  eanupc::read_a_label();
  return 0;
}
