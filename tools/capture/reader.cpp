// Tells a file's format from its first bytes, and hands it to that format's reader.
#include <fmt/format.h>

#include <array>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <fstream>

#include "capture/formats.h"
#include "capture/input_file.h"
#include "common/lines.h"
#include "dump/vcd_reader.h"

namespace eanupc {
namespace {

namespace fs = std::filesystem;
using namespace std::string_view_literals;

// Lets the start of a stream be seen before it is read, even from a pipe.
class PeekBuffer : public std::streambuf {
 public:
  // `taken` is what has already been read of it.
  explicit PeekBuffer(std::istream& source, std::string_view taken = {}) : source_(source) {
    fill(taken.copy(block_.data(), taken.size()));
  }
  // What the next reads will give.
  [[nodiscard]] std::string_view ahead() const { return {gptr(), static_cast<std::size_t>(egptr() - gptr())}; }

  template <class Take>
  void drain(Take take) {
    for (; !ahead().empty(); fill()) take(ahead());
  }

 private:
  void fill(std::size_t kept = 0) {
    source_.read(block_.data() + kept, static_cast<std::streamsize>(block_.size() - kept));
    if (source_.bad()) throw FileError("cannot be read to its end");
    setg(block_.data(), block_.data(), block_.data() + kept + source_.gcount());
  }

  int_type underflow() override {
    fill();
    return ahead().empty() ? traits_type::eof() : traits_type::to_int_type(*gptr());
  }

  std::istream& source_;
  std::string block_ = std::string(1 << 16, 0);
};

// Enough to tell the format of UTF-16 text.
std::string without_wide_bytes(std::string_view start) {
  std::string text;
  for (const char c : start.substr(0, 1024)) {
    if (c != 0 && c != '\xFE' && c != '\xFF') text += c;
  }
  return text;
}

[[noreturn]] void fail_to_open() {
  throw FileError(fmt::format("cannot be opened: {}", std::generic_category().message(errno)));
}

std::ifstream open_file(const std::string& path) {
  std::error_code unknown;
  if (fs::is_directory(path, unknown)) throw FileError("is a folder; name the files in it");
  std::ifstream stream(path, std::ios::binary);
  if (!stream) fail_to_open();
  return stream;
}

// `path` is empty for a stream that has none.
bool is_on_disk(const std::string& path) {
  std::error_code unknown;
  return fs::is_regular_file(path, unknown);
}

std::string read_all(PeekBuffer& buffer, const std::string& path) {
  const auto check_size = [](std::uintmax_t bytes) {
    if (bytes > kMostFileBytes)
      throw FileError(fmt::format("is larger than the limit of {} MiB", kMostFileBytes >> 20));
  };
  if (is_on_disk(path)) check_size(fs::file_size(path));
  std::string bytes;
  buffer.drain([&](std::string_view block) {
    check_size(bytes.size() + block.size());
    bytes += block;
  });
  return bytes;
}

Recording read_seekable(Recording (*read)(int), PeekBuffer& buffer, const std::string& path) {
  if (is_on_disk(path)) {
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rb"), &std::fclose);
    if (!file) fail_to_open();
    return read(fileno(file.get()));
  }
  TemporaryFile copy;
  buffer.drain([&](std::string_view block) { copy.append(block); });
  return read(copy.descriptor());
}

using ImageParser = Image (*)(std::string_view, Colour);

ImageParser image_parser(std::string_view start) {
  if (starts_with(start, "\x89PNG")) return parse_png;
  if (starts_with(start, "\xFF\xD8")) return parse_jpeg;
  if (starts_with(start, "GIF87a") || starts_with(start, "GIF89a")) return parse_gif;
  constexpr std::array kTiffSignatures{"II*\0"sv, "MM\0*"sv, "II+\0"sv, "MM\0+"sv};
  if (std::count(kTiffSignatures.begin(), kTiffSignatures.end(), start.substr(0, 4)) > 0) return parse_tiff;
  // Text may start with BM too, but has no two zeros in the place of the header's size.
  if (starts_with(start, "BM") && start.size() >= 18 && start.substr(16, 2) == "\0\0"sv) return parse_bmp;
  const bool netpbm = start.size() >= 2 && start[0] == 'P' && start[1] >= '1' && start[1] <= '7' &&
                      (start.size() == 2 || trimmed(start.substr(2, 1), " \t\r\n#").empty());
  if (!netpbm) return nullptr;
  if (start[1] == '2' || start[1] == '5') return parse_pgm;
  throw FileError("is a PBM, PPM or PAM image; save it as PGM or PNG");
}

Recording read_recording(PeekBuffer& buffer, const std::string& path, const InputOptions& options) {
  const std::string_view start = buffer.ahead();
  std::istream stream(&buffer);
  if (options.raw) return read_raw(stream, *options.raw);
  if (start.size() >= 12 && start.substr(8, 4) == "WAVE") return read_seekable(read_wav, buffer, path);
  if (starts_with(start, "PK\3\4")) return read_seekable(read_sigrok, buffer, path);
  refuse_other_formats(start);
  if (looks_like_vcd(start)) return read_vcd(stream, options);
  try {
    if (!looks_like_vcd(without_wide_bytes(start))) return read_table(stream, options);
    LineReader lines(stream);
    LineStream text(lines);
    std::istream narrow(&text);
    return read_vcd(narrow, options);
  } catch (const NotText&) {
    throw FileError(
        "is binary, and not PNG, JPEG, TIFF, BMP, GIF, PGM, Y4M, WAV or a sigrok session; for bare samples give --raw, "
        "and for a video use ffmpeg -i FILE -f yuv4mpegpipe - | eanupc decode -");
  }
}

// `kind` is "an image" or "a video".
void check_options_suit_pixels(const InputOptions& options, std::string_view kind) {
  if (!options.channel.empty() || options.range || options.average || options.polarity == SignalPolarity::kHighDark) {
    throw FileError(
        fmt::format("is {}, so --channel, --range, --average and --polarity high-dark do not apply; for light bars, "
                    "decode has --inverse on",
                    kind));
  }
}

Capture read_any(std::istream& stream, const std::string& path, const InputOptions& options,
                 std::string_view taken = {}) {
  PeekBuffer buffer(stream, taken);
  if (buffer.ahead().empty()) throw FileError("is empty");
  if (!options.raw && starts_with(buffer.ahead(), kY4mSignature))
    throw FileError("is a video, so it needs decode or vectors with --sensor camera");
  const ImageParser parse = options.raw ? nullptr : image_parser(buffer.ahead());
  if (parse == nullptr) return interpret(read_recording(buffer, path, options), options);
  check_options_suit_pixels(options, "an image");
  Image image = parse(read_all(buffer, path), options.colour);
  Findings findings;
  findings.notes = {"image: each row is a scan"};
  findings.both_polarities = options.polarity == SignalPolarity::kBoth;
  if (image.facts.white != 255) findings.notes.push_back(fmt::format("white: {}", image.facts.white));
  findings.image = image.facts;
  return Capture(std::move(image.rows), std::move(findings));
}

}  // namespace

Capture read_capture(std::istream& stream, const InputOptions& options) { return read_any(stream, "", options); }

Capture read_capture(const std::string& path, const InputOptions& options) {
  std::ifstream stream = open_file(path);
  return read_any(stream, path, options);
}

InputFile::InputFile(const std::string& name, std::istream& standard_input)
    : path_(name == "-" ? "" : name), stream_(name == "-" ? standard_input : (file_ = open_file(name))) {
  // No more than this, as a live video may be slow to fill a block.
  start_.resize(kY4mSignature.size());
  stream_.read(start_.data(), static_cast<std::streamsize>(start_.size()));
  start_.resize(static_cast<std::size_t>(stream_.gcount()));
}

Y4mReader InputFile::video(const InputOptions& options) {
  check_options_suit_pixels(options, "a video");
  return Y4mReader(stream_);
}

Capture InputFile::capture(const InputOptions& options) { return read_any(stream_, path_, options, start_); }

std::string read_file(const std::string& path) {
  std::ifstream stream = open_file(path);
  PeekBuffer buffer(stream);
  return read_all(buffer, path);
}

}  // namespace eanupc
