// Samples in binary: raw, or as WAV through libsndfile.
#include <sndfile.h>

#include <istream>
#include <mutex>

#include "capture/formats.h"

namespace eanupc {
namespace {

constexpr std::size_t kBlockSamples = 1 << 16;

using Sound = std::unique_ptr<SNDFILE, decltype(&sf_close)>;

Sound open_sound(int descriptor, SF_INFO& info) {
  static std::mutex opening;  // the library keeps the cause of a failure in a global
  const std::scoped_lock lock(opening);
  Sound sound(sf_open_fd(descriptor, SFM_READ, &info, SF_FALSE), &sf_close);
  if (!sound) throw FileError(std::string("is a WAV file that cannot be read: ") + sf_strerror(nullptr));
  return sound;
}

}  // namespace

Recording read_raw(std::istream& stream, const RawFormat& format) {
  Recording recording;
  recording.notes.emplace_back("raw samples");
  Series& values = recording.add_channel("", 1).values;
  const int full = 1 << 8 * format.bytes;
  std::string block(kBlockSamples, 0);
  while (stream.read(block.data(), kBlockSamples) || stream.gcount() > 0) {
    if (stream.gcount() % format.bytes != 0)
      throw FileError("has an odd number of bytes, so its samples are not of 16 bits");
    for (std::streamsize at = 0; at < stream.gcount(); at += format.bytes) {
      int value = 0;
      for (int byte = 0; byte < format.bytes; ++byte)
        value =
            value << 8 | static_cast<unsigned char>(block[at + (format.big_endian ? byte : format.bytes - 1 - byte)]);
      values.push(format.is_signed && value >= full / 2 ? value - full : value);
    }
  }
  if (stream.bad()) throw FileError("cannot be read to its end");
  return recording;
}

Recording read_wav(int descriptor) {
  SF_INFO info{};
  const Sound sound = open_sound(descriptor, info);
  check_record_length(static_cast<double>(info.frames));
  Recording recording;
  recording.notes.emplace_back("WAV");
  recording.time_step = 1.0 / info.samplerate;
  for (int index = 0; index < info.channels; ++index)
    recording.add_channel(info.channels != 2 ? "" : index == 0 ? "left" : "right", index + 1);

  std::vector<float> block(kBlockSamples);
  const sf_count_t frames = static_cast<sf_count_t>(kBlockSamples) / info.channels;
  for (sf_count_t count = 0; (count = sf_readf_float(sound.get(), block.data(), frames)) > 0;) {
    const float* sample = block.data();
    while (count-- > 0) {
      for (Channel& channel : recording.channels) channel.values.push(*sample++);
    }
  }
  if (sf_error(sound.get()) != SF_ERR_NO_ERROR)
    throw FileError(std::string("is a WAV file that is damaged: ") + sf_strerror(sound.get()));
  return recording;
}

}  // namespace eanupc
