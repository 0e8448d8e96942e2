#include "common/svg.h"

#include "support/catch.h"

namespace eanupc {
namespace {

TEST_CASE("Any bytes are text in an SVG") {
  CHECK(svg::escaped("<a>&\xC3\xA9\xF0\x9F\x98\x80") == "&lt;a&gt;&amp;\xC3\xA9\xF0\x9F\x98\x80");
  for (const std::string bad : {"\x01", "\xE9", "\x80", "\xC0\xAF", "\xED\xA0\x80", "\xEF\xBF\xBF", "\xE2\x82"}) {
    std::string replaced;
    for (std::size_t count = 0; count < bad.size(); ++count) replaced += "\xEF\xBF\xBD";
    CHECK(svg::escaped(bad) == replaced);
  }
}

}  // namespace
}  // namespace eanupc
