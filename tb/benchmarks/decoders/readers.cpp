#include "readers.h"

#include <zbar.h>
// ZBar comes first, as zxing-cpp has macros with the names of its classes.
#include <ZXing/ReadBarcode.h>
#include <ZXing/ZXVersion.h>
#include <fmt/format.h>

#include <algorithm>

#include "harness/driver.h"
#include "stimulus/converter.h"

namespace eanupc {
namespace {

// Short rows are filled out with their last sample.
struct Grey {
  explicit Grey(const Scans& rows) : height(static_cast<int>(rows.size())) {
    for (const Scan& row : rows) width = std::max(width, static_cast<int>(row.size()));
    pixels.reserve(rows.size() * width);
    for (const Scan& row : rows) {
      for (int x = 0; x < width; ++x) pixels.push_back(row[std::min<std::size_t>(x, row.size() - 1)] >> 8);
    }
  }

  int width = 0;
  int height;
  std::vector<std::uint8_t> pixels;
};

// As the core gives it.
std::string gtin_of(const std::string& text, bool upce) {
  if (upce) return parse_symbol(text, SymbolType::kUpcE).gtin;
  return text.size() == 12 ? '0' + text : text;
}

Numbers read_with_core(const Scans& rows) {
  const Parameters& parameters = configuration("full").parameters;
  EngineOf<Decoder, Decoder> model(parameters);
  Driver driver(model, {}, Pace::of(parameters));
  driver.pins.settings.single_pass = rows.size() == 1;
  for (const Scan& row : rows)
    driver.feed(convert(row, parameters.sample_bits), &row == &rows.back() ? ScanEnd::kPresentation : ScanEnd::kScan);
  driver.settle();
  Numbers numbers;
  for (const Result& result : driver.seen.results) numbers.insert(symbol_of(result).gtin);
  return numbers;
}

Numbers read_with_zxing(const Scans& rows) {
  using ZXing::BarcodeFormat;
  const Grey grey(rows);
  ZXing::DecodeHints hints;
  hints.setFormats(BarcodeFormat::EAN13 | BarcodeFormat::UPCA | BarcodeFormat::EAN8 | BarcodeFormat::UPCE);
  hints.setTryRotate(false).setTryDownscale(false);
  if (grey.height == 1) hints.setMinLineCount(1);
  // Version 1.4 fails an assertion of its own on some photos when it is asked for every symbol.
  const auto found = ZXing::ReadBarcode({grey.pixels.data(), grey.width, grey.height, ZXing::ImageFormat::Lum}, hints);
  if (!found.isValid()) return {};
  return {gtin_of(found.text(), found.format() == BarcodeFormat::UPCE)};
}

Numbers read_with_zbar(const Scans& rows) {
  const Grey grey(rows);
  zbar::ImageScanner scanner;
  scanner.set_config(zbar::ZBAR_NONE, zbar::ZBAR_CFG_ENABLE, 0);
  for (const auto type : {zbar::ZBAR_EAN13, zbar::ZBAR_UPCA, zbar::ZBAR_EAN8, zbar::ZBAR_UPCE})
    scanner.set_config(type, zbar::ZBAR_CFG_ENABLE, 1);
  scanner.set_config(zbar::ZBAR_NONE, zbar::ZBAR_CFG_X_DENSITY, 0);
  // At a density of 1, ZBar wants four rows that agree.
  scanner.set_config(zbar::ZBAR_NONE, zbar::ZBAR_CFG_Y_DENSITY, grey.height == 1 ? 2 : 1);
  zbar::Image image(grey.width, grey.height, "Y800", grey.pixels.data(), grey.pixels.size());
  scanner.scan(image);
  Numbers numbers;
  for (auto found = image.symbol_begin(); found != image.symbol_end(); ++found)
    numbers.insert(gtin_of(found->get_data(), found->get_type() == zbar::ZBAR_UPCE));
  return numbers;
}

}  // namespace

std::vector<Reader> readers() {
  unsigned major = 0;
  unsigned minor = 0;
  unsigned patch = 0;
  zbar::zbar_version(&major, &minor, &patch);
  return {{"eanupc model", read_with_core},
          {fmt::format("zxing-cpp {}.{}.{}", ZXING_VERSION_MAJOR, ZXING_VERSION_MINOR, ZXING_VERSION_PATCH),
           read_with_zxing},
          {fmt::format("ZBar {}.{}.{}", major, minor, patch), read_with_zbar}};
}

}  // namespace eanupc
