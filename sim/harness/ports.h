// The lists of ports, for Verilated modules. The same lists drive, read and compare.
//
// A list calls `visit(name, port, field)` on a Verilated `top`. It passes over the payload of a record
// that is not valid, unless `kAlways` is set, as it is for the ports that are always defined.
#pragma once

#include "eanupc/decoder.h"
#include "eanupc/format/formatter.h"
#include "eanupc/imager.h"
#include "eanupc/port_lists.h"
#include "harness/vector_bits.h"

#define EANUPC_PIN(port, field) visit(#port, top.port, field)
#define EANUPC_PORT(port, bits, field) EANUPC_PIN(port, field)
#define EANUPC_PAYLOAD_OF(record) if (kAlways || (record).valid)

// An output that has a whole record as one vector. FIELDS is one of the lists in field_lists.h.
#define EANUPC_VISIT_FIELD(name, member, lowest_bit, bits, port, record) \
  visit(#port "." #name, field_of<decltype((record).member)>(top.port, lowest_bit, bits), (record).member);
#define EANUPC_RECORD_OUT(FIELDS, port, record) \
  EANUPC_PIN(port##_valid_o, (record).valid);   \
  EANUPC_PAYLOAD_OF(record) { FIELDS(EANUPC_VISIT_FIELD, port##_o, record) }

namespace eanupc {

struct DecoderPorts {
  using Model = Decoder;
  static constexpr bool kAlways = true;

  template <class Top, class Visit>
  static void inputs(Top& top, const Decoder::Inputs& in, Visit visit) {
    EANUPC_DECODER_INPUTS(in)
  }

  template <class Top, class Outputs, class Visit>
  static void outputs(const Top& top, Outputs& out, Visit visit) {
    EANUPC_DECODER_OUTPUTS(out)
  }
};

struct ImagerPorts {
  using Model = Imager;
  static constexpr bool kAlways = false;

  template <class Top, class Visit>
  static void inputs(Top& top, const Imager::Inputs& in, Visit visit) {
    EANUPC_PIN(rst_i, in.reset);
    EANUPC_PIN(pixel_valid_i, in.pixel.valid);
    EANUPC_PIN(pixel_i, in.pixel.level);
    EANUPC_PIN(start_of_frame_i, in.pixel.start_of_frame);
    EANUPC_PIN(end_of_line_i, in.pixel.end_of_line);
    EANUPC_PIN(end_of_presentation_i, in.pixel.end_of_presentation);
    EANUPC_PIN(enable_i, in.pixel.enable);
    EANUPC_PIN(decoder_busy_i, in.decoder_busy);
    EANUPC_PIN(decoder_matches_i, in.decoder_matches);
    EANUPC_PIN(result_valid_i, in.result.valid);
    EANUPC_PIN(result_ready_i, in.result_ready);
    EANUPC_PIN(result_no_read_i, in.result.no_read);
    EANUPC_PIN(result_type_i, in.result.type);
    EANUPC_PIN(result_source_i, in.result.source);
    EANUPC_PIN(result_reverse_i, in.result.reverse);
    EANUPC_PIN(result_scan_i, in.result.scan);
    EANUPC_PIN(result_position_i, in.result.position);
    EANUPC_PIN(result_module_size_i, in.result.module_size);
  }

  // In the order of the pipeline, so that a mismatch names the earliest stage.
  template <class Top, class Outputs, class Visit>
  static void outputs(const Top& top, Outputs& out, Visit visit) {
    EANUPC_FRAME_FIELDS(EANUPC_VISIT_FIELD, trace_frame_o, out.frame)
    EANUPC_RECORD_OUT(EANUPC_PIXEL_FIELDS, trace_pixel, out.pixel)
    EANUPC_RECORD_OUT(EANUPC_EDGE_VECTOR_FIELDS, trace_vector, out.vector)
    EANUPC_RECORD_OUT(EANUPC_TILE_FIELDS, trace_tile, out.tile)
    EANUPC_RECORD_OUT(EANUPC_RATING_FIELDS, trace_rating, out.rating)
    EANUPC_RECORD_OUT(EANUPC_REGION_FIELDS, trace_region, out.region)
    EANUPC_PIN(trace_plan_valid_o, out.plan.valid);
    EANUPC_PAYLOAD_OF(out.plan){EANUPC_AXIS_FIELDS(EANUPC_VISIT_FIELD, trace_bin_axis_o, out.plan.bin_axis)
                                    EANUPC_AXIS_FIELDS(EANUPC_VISIT_FIELD, trace_band_axis_o,
                                                       out.plan.band_axis)} EANUPC_RECORD_OUT(EANUPC_HIT_FIELDS,
                                                                                              trace_hit, out.hit)
        EANUPC_PIN(sample_valid_o, out.sample.valid);
    EANUPC_PAYLOAD_OF(out.sample) { EANUPC_PIN(sample_o, out.sample.level); }
    EANUPC_PIN(end_of_scan_o, out.sample.end_of_scan);
    EANUPC_PIN(end_of_presentation_o, out.sample.end_of_presentation);
    EANUPC_PIN(place_valid_o, out.place.valid);
    EANUPC_PIN(place_known_o, out.place.known);
    EANUPC_PIN(place_x_o, out.place.x);
    EANUPC_PIN(place_y_o, out.place.y);
    EANUPC_PIN(place_angle_o, out.place.angle);
    EANUPC_PIN(busy_o, out.busy);
    EANUPC_PIN(lost_frame_o, out.lost_frame);
    EANUPC_PIN(lost_frame_count_o, out.lost_frame_count);
  }
};

struct FormatterPorts {
  using Model = Formatter;

  template <class Top, class Visit>
  static void inputs(Top& top, const Formatter::Inputs& in, Visit visit) {
    EANUPC_PIN(rst_i, in.reset);
    EANUPC_FORMAT_FIELDS(EANUPC_FIELD_PORT, , _i, in.format)
    EANUPC_PIN(result_valid_i, in.result.valid);
    EANUPC_PIN(result_no_read_i, in.result.no_read);
    EANUPC_PIN(result_type_i, in.result.type);
    EANUPC_PIN(result_gtin_i, in.result.gtin);
    EANUPC_PIN(result_addon_length_i, in.result.addon_length);
    EANUPC_PIN(result_addon_i, in.result.addon);
    EANUPC_PIN(byte_ready_i, in.byte_ready);
  }

  template <class Top, class Outputs, class Visit>
  static void outputs(const Top& top, Outputs& out, Visit visit) {
    EANUPC_PIN(result_ready_o, out.result_ready);
    EANUPC_PIN(byte_valid_o, out.byte_valid);
    EANUPC_PIN(byte_o, out.byte);
    EANUPC_PIN(byte_last_o, out.byte_last);
  }
};

}  // namespace eanupc
