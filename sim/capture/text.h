#pragma once

#include <string>
#include <string_view>

namespace eanupc {

// Takes off byte-order marks, turns UTF-16 and UTF-32 into single bytes, ends each line with '\n' alone,
// and turns typographic spaces and minus signs into ASCII. Throws FileError if the bytes are not text.
std::string plain_text(std::string_view bytes);

}  // namespace eanupc
