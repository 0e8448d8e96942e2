// The reader of each format, behind read_capture().
#pragma once

#include "capture/capture.h"
#include "capture/recording.h"

namespace eanupc {

struct Image {
  Scans rows;
  ImageFacts facts;
};

Image parse_png(std::string_view bytes);
Image parse_jpeg(std::string_view bytes);
Image parse_pgm(std::string_view bytes);

// Of a chunk's name and data.
std::uint32_t png_checksum(std::string_view bytes);

// Refuses an image that is empty or past the limits, before memory is taken for it.
void check_image_size(std::size_t width, std::size_t height);

Recording read_table(std::istream& stream, const InputOptions& options);
Recording read_vcd(std::istream& stream, const InputOptions& options);
Recording read_raw(std::istream& stream, const RawFormat& format);
// These need to seek. They leave the file open.
Recording read_wav(int descriptor);
Recording read_sigrok(int descriptor);

// Chooses the channel, and whatever else the options leave open.
Capture interpret(Recording recording, const InputOptions& options);

}  // namespace eanupc
