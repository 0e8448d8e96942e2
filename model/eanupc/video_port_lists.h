// Pairs the ports of eanupc_video with the fields of its model, as port_lists.h does for the decoder.
// Whoever expands them sees to the rest: aclk, aresetn, which is the complement of `reset`, and m_axis_tdata.
#pragma once

#include "eanupc/port_lists.h"

#define EANUPC_VIDEO_INPUTS(in)                                          \
  EANUPC_PORT(s_axis_tvalid, 1, (in).pixel.valid);                       \
  EANUPC_PORT(s_axis_tdata, 8, (in).pixel.level);                        \
  EANUPC_PORT(s_axis_tuser, 1, (in).pixel.start_of_frame);               \
  EANUPC_PORT(s_axis_tlast, 1, (in).pixel.end_of_line);                  \
  EANUPC_PORT(end_of_presentation_i, 1, (in).pixel.end_of_presentation); \
  EANUPC_PORT(enable_i, 1, (in).pixel.enable);                           \
  EANUPC_SETTINGS_FIELDS(EANUPC_FIELD_PORT, , _i, (in).settings)         \
  EANUPC_PORT(m_axis_tready, 1, (in).result_ready);

#define EANUPC_VIDEO_OUTPUTS(out)                                 \
  EANUPC_PORT(s_axis_tready, 1, (out).pixel_ready);               \
  EANUPC_PORT(lost_frame_o, LostFrame::kKinds, (out).lost_frame); \
  EANUPC_PORT(lost_frame_count_o, 16, (out).lost_frame_count);    \
  EANUPC_PORT(rejection_o, 4, (out).rejection);                   \
  EANUPC_PORT(dropped_count_o, 16, (out).dropped_count);          \
  EANUPC_PORT(busy_o, 1, (out).busy);                             \
  EANUPC_PORT(m_axis_tvalid, 1, (out).result.valid);              \
  EANUPC_PORT(m_axis_tlast, 1, (out).last_beat);
