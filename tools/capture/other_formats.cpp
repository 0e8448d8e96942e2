// Formats that users bring and that are not read, with the way to one that is.
#include <fmt/format.h>

#include <array>

#include "capture/formats.h"

namespace eanupc {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kToPng = "save it as PNG, as with magick FILE out.png";
constexpr std::string_view kToY4m = "use ffmpeg -i FILE -f yuv4mpegpipe - | eanupc decode -";
constexpr std::string_view kToWav = "convert it with ffmpeg -i FILE out.wav";
constexpr std::string_view kToCsv = "save or export the samples as CSV";

struct OtherFormat {
  std::string_view signature;
  std::size_t first_place;  // the signature starts somewhere from here
  std::size_t last_place;   // to here
  std::string_view name;
  std::string_view advice;
};

// The first that fits is taken.
constexpr std::array<OtherFormat, 31> kOtherFormats{{
    {"WEBPVP8", 8, 8, "a WebP picture", kToPng},
    {"ftyphei", 4, 4, "a HEIC picture", kToPng},
    {"ftypmif1", 4, 4, "a HEIC picture", kToPng},
    {"ftypavif", 4, 4, "an AVIF picture", kToPng},
    {"\0\0\0\x0C"
     "jP  "sv,
     0, 0, "a JPEG 2000 picture", kToPng},
    {"\0\0\0\x0C"
     "JXL "sv,
     0, 0, "a JPEG XL picture", kToPng},
    {"\xFF\x0A", 0, 0, "a JPEG XL picture", kToPng},
    {"8BPS", 0, 0, "a Photoshop picture", kToPng},
    {"<svg", 0, 508, "an SVG", "save it as PNG, as with rsvg-convert -b white -d 600 -p 600 FILE -o out.png"},
    {"%PDF-", 0, 0, "a PDF", "save its page as PNG, as with pdftoppm -png -r 600 FILE page"},
    {"%!PS", 0, 0, "PostScript", "save it as PNG, as with magick -density 600 FILE out.png"},
    {"ftyp", 4, 4, "an MP4 or QuickTime video", kToY4m},
    {"AVI LIST", 8, 8, "an AVI video", kToY4m},
    {"\x1A\x45\xDF\xA3", 0, 0, "a Matroska or WebM video", kToY4m},
    {"fLaC", 0, 0, "FLAC audio", kToWav},
    {"OggS", 0, 0, "Ogg audio", kToWav},
    {"ID3\3", 0, 0, "MP3 audio", kToWav},
    {"ID3\4", 0, 0, "MP3 audio", kToWav},
    {":WFMP", 0, 0, "a Tektronix ISF waveform", kToCsv},
    {":WFMO", 0, 0, "a Tektronix ISF waveform", kToCsv},
    {":WFM#", 2, 2, "a Tektronix WFM waveform", kToCsv},
    {"WAVEDESC\0"sv, 0, 32, "a LeCroy TRC waveform", kToCsv},
    {"<SALEAE>", 0, 0, "a binary export of Saleae Logic", kToCsv},
    {"MATLAB 5.0 MAT", 0, 0, "a MATLAB MAT file", "save the samples with writematrix"},
    {"MATLAB 7.3 MAT", 0, 0, "a MATLAB MAT file", "save the samples with writematrix"},
    {"\x93NUMPY", 0, 0, "a NumPy array", "save it with numpy.savetxt"},
    {"\x89HDF", 0, 0, "an HDF5 file", kToCsv},
    {"\xD0\xCF\x11\xE0", 0, 0, "an Office document", kToCsv},
    {"\x1F\x8B", 0, 0, "compressed", "pipe it through zcat, and give - as the file"},
    {"\xFD\x37zXZ", 0, 0, "compressed", "pipe it through xzcat, and give - as the file"},
    {"\x28\xB5\x2F\xFD", 0, 0, "compressed", "pipe it through zstdcat, and give - as the file"},
}};

}  // namespace

void refuse_other_formats(std::string_view start) {
  for (const OtherFormat& format : kOtherFormats) {
    const std::string_view reach = start.substr(0, format.last_place + format.signature.size());
    if (reach.find(format.signature, format.first_place) != std::string_view::npos)
      throw FileError(fmt::format("is {}; {}", format.name, format.advice));
  }
}

}  // namespace eanupc
