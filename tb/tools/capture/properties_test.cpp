#include <sstream>

#include "capture/capture.h"
#include "support/catch.h"
#include "support/property.h"
#include "support/scans.h"

namespace eanupc {
namespace {

Scans read_back(const std::string& bytes) {
  std::istringstream stream(bytes);
  return read_capture(stream).scans();
}

TEST_CASE("Any image that is written is read back to within a level of eight bits") {
  CHECK(holds([] {
    const int rows = drawn(1, 5);
    Scans scans(rows, Scan(drawn(1, 40)));
    for (Scan& scan : scans) std::generate(scan.begin(), scan.end(), [] { return drawn(0, kFullScale + 1); });
    const Scans again = read_back(encode_capture(scans, *rc::gen::element<std::string>("a.png", "a.pgm")));
    RC_ASSERT(again.size() == scans.size());
    const auto near = [](int a, int b) { return std::abs(a - b) <= kFullScale / 255; };
    for (std::size_t row = 0; row < scans.size(); ++row)
      RC_ASSERT(std::equal(scans[row].begin(), scans[row].end(), again[row].begin(), again[row].end(), near));
  }));
}

TEST_CASE("A capture with any bytes changed is read or refused, and nothing else") {
  int refused = 0;
  CHECK(holds([&] {
    std::string bytes =
        encode_capture({scan_of({symbol("54490109")})}, *rc::gen::element<std::string>("a.png", "a.pgm", "a.csv"));
    for (int changes = drawn(1, 4); changes > 0; --changes) {
      const int at = drawn(0, drawn(0, 2) == 0 ? 60 : static_cast<int>(bytes.size()));  // the header most
      bytes.at(at) = *rc::gen::arbitrary<char>();
    }
    try {
      RC_ASSERT(!read_back(bytes).empty());
    } catch (const FileError&) {
      ++refused;
    }
  }));
  CHECK(refused > 0);
}

}  // namespace
}  // namespace eanupc
