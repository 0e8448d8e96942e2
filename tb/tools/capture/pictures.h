// Pictures that other encoders wrote, which are also the fuzzer's seeds.
#pragma once

#include <zlib.h>

#include "capture/capture.h"
#include "support/catch.h"

namespace eanupc {

inline std::string stored_picture(const std::string& name) {
  return read_file(EANUPC_SOURCE_DIR "/tb/fuzz/seeds/picture/" + name);
}

inline std::string png_chunk(const std::string& name, const std::string& data) {
  const auto four_bytes = [](std::size_t value) {
    return std::string{static_cast<char>(value >> 24), static_cast<char>(value >> 16), static_cast<char>(value >> 8),
                       static_cast<char>(value)};
  };
  const std::string summed = name + data;
  return four_bytes(data.size()) + summed +
         four_bytes(crc32_z(0, reinterpret_cast<const Bytef*>(summed.data()), summed.size()));
}

}  // namespace eanupc
