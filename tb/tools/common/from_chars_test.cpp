#include "common/from_chars.h"

#include <cfloat>
#include <clocale>
#include <cmath>
#include <cstdlib>

#include "common/shell_quoting.h"
#include "support/catch.h"
#include "support/shell.h"

namespace eanupc {
namespace {

constexpr double kUntouched = 77;

// Both ways of reading must take this many characters, and end so.
void check_reading(std::string_view text, std::ptrdiff_t length, double wanted, std::errc error = {}) {
  using Reader = std::from_chars_result (*)(std::string_view, double&);
  for (const Reader read : std::initializer_list<Reader>{leading_number, double_by_strtod}) {
    CAPTURE(text, read == double_by_strtod);
    double value = kUntouched;
    const std::from_chars_result result = read(text, value);
    CHECK(result.ptr - text.data() == length);
    CHECK(result.ec == error);
    CHECK((std::isnan(wanted) ? std::isnan(value) : value == wanted));
    CHECK(std::signbit(value) == std::signbit(wanted));
  }
}

TEST_CASE("A fraction is read as std::from_chars reads it, with any standard library") {
  check_reading("0.1", 3, 0.1);
  check_reading("-.5e-3s", 6, -.5e-3);
  check_reading("5.", 2, 5);
  check_reading("1e+", 1, 1);
  check_reading("-0", 2, -0.0);
  check_reading("9007199254740993", 16, 9007199254740992.0);  // half way, so to the even one
  check_reading("9007199254740993.0000000001", 27, 9007199254740994.0);
  check_reading("5e-324", 6, DBL_TRUE_MIN);
  check_reading("-Infinity", 9, -HUGE_VAL);
  check_reading("nan", 3, NAN);
  check_reading("0x1p3", 1, 0);
  check_reading("-0X10", 2, -0.0);
  check_reading(std::string_view("123456").substr(0, 3), 3, 123);
  check_reading("1e309", 5, kUntouched, std::errc::result_out_of_range);
  check_reading("1e-400", 6, kUntouched, std::errc::result_out_of_range);
  for (const char* const text : {"", "-", ".", "+1", " 1", "\t1", "e5", "--1"})
    check_reading(text, 0, kUntouched, std::errc::invalid_argument);
}

TEST_CASE("A fraction has a point, even in a locale that has a comma") {
  const ScratchFolder locales;
  const std::string source =
      locales.write("source", "LC_NUMERIC\ndecimal_point \",\"\nthousands_sep \"\"\ngrouping -1\nEND LC_NUMERIC\n");
  const std::string characters = locales.write("characters", "CHARMAP\n<U002C> \\x2c\nEND CHARMAP\n");
  // Its status tells of the categories that are left out, which do not matter.
  shell("localedef --force -f " + shell_quoted(characters) + " -i " + shell_quoted(source) + ' ' +
        shell_quoted(locales.path("comma")));
  setenv("LOCPATH", locales.path("").c_str(), 1);
  const bool is_set = std::setlocale(LC_NUMERIC, "comma") != nullptr;
  unsetenv("LOCPATH");
  REQUIRE(is_set);

  CHECK(std::strtod("1,5", nullptr) == 1.5);
  check_reading("1.5", 3, 1.5);
  check_reading("1,5", 1, 1);
  std::setlocale(LC_NUMERIC, "C");
}

}  // namespace
}  // namespace eanupc
