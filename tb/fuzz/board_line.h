#pragma once

#include <string_view>

namespace eanupc {

// What a board has yet to send. The fuzzer's SerialPort gives these bytes, and opens no device.
inline std::string_view board_line;

}  // namespace eanupc
