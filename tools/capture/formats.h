// The reader of each format, behind read_capture().
#pragma once

#include "capture/capture.h"
#include "capture/image_builder.h"
#include "capture/recording.h"

namespace eanupc {

Image parse_png(std::string_view bytes, Colour colour);
Image parse_jpeg(std::string_view bytes, Colour colour);
Image parse_tiff(std::string_view bytes, Colour colour);
Image parse_gif(std::string_view bytes, Colour colour);
Image parse_bmp(std::string_view bytes, Colour colour);
Image parse_pgm(std::string_view bytes, Colour colour);

// Throws FileError, with the format's name and how to convert it, if these first bytes are of one that is not read.
void refuse_other_formats(std::string_view start);

Recording read_table(std::istream& stream, const InputOptions& options);
Recording read_vcd(std::istream& stream, const InputOptions& options);
Recording read_raw(std::istream& stream, const RawFormat& format);
// These need to seek. They leave the file open.
Recording read_wav(int descriptor);
Recording read_sigrok(int descriptor);

// Chooses the channel, and whatever else the options leave open.
Capture interpret(Recording recording, const InputOptions& options);

}  // namespace eanupc
