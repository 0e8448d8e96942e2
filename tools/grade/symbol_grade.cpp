#include "grade/symbol_grade.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "common/lines.h"
#include "eanupc/symbology/dimensions.h"
#include "grade/sightings.h"

namespace eanupc {
namespace {

constexpr std::size_t kGradedScans = 10;

std::string channel_name(Colour colour) {
  return colour == Colour::kRed ? "red" : colour == Colour::kGreen ? "green" : "blue";
}

class SymbolGrader {
 public:
  SymbolGrader(const Capture& capture, const GradeRequest& request)
      : capture_(capture), request_(request), image_(capture.findings().image) {}

  SymbolGrade grade() {
    result_.edition = request_.edition;
    if (image_ && image_->has_colour) {
      result_.colour = channel_name(request_.colour());
      note("the picture's {} channel is measured, as it is the nearest to {} nm", result_.colour,
           request_.wavelength_nm.value_or(kStandardWavelength));
    }
    find_symbol();
    if (!sightings_) {
      const std::size_t middle = surface_->scans() / 2;
      add_scan(middle, surface_->scan(middle), std::nullopt);
      note("no {} is found by the reference decode, so the whole of the middle scan is measured",
           request_.wanted ? to_string(*request_.wanted) : "symbol");
      if (!request_.wanted) note("give its --number to see which character fails, or try decode --plot");
    } else {
      result_.is_found = true;
      if (sightings_->other_numbers > 0)
        note("the file also has {}; choose with --number", counted(sightings_->other_numbers, "other symbol"));
      if (sightings_->has_copies) note("the number is also seen elsewhere in the image; crop it to choose");
      if (!sightings_->number_decodes || sightings_->addon_is_assumed)
        note("no scan decodes as this number; it is the one that was given");
      note_unread_addon();
      find_scale();
      take_scans();
    }
    sum_up();
    if (sightings_) {
      check_layout();
      name_symbol();
    }
    return result_;
  }

 private:
  template <class... Values>
  void note(fmt::format_string<Values...> text, Values&&... values) {
    result_.notes.push_back(fmt::format(text, std::forward<Values>(values)...));
  }

  // An image may lie on its side, and a capture that has no calibration may be upside down.
  void find_symbol() {
    std::string assumption;
    const auto search = [&](bool turned, bool upside_down) {
      std::string assumed;
      Calibration calibration =
          request_.calibration.value_or(assumed_calibration(capture_, request_.has_range, upside_down, assumed));
      calibration.gamma = request_.gamma;
      if (calibration.gamma != 1 && std::min(calibration.dark.value, calibration.light.value) < 0)
        throw FileError("goes negative, and --gamma needs values that are not negative");
      Surface surface(capture_, calibration, turned);
      std::optional<Sightings> found = find_sightings(surface, request_.wanted);
      const auto rank = [](const Sightings& each) { return std::pair(each.number_decodes, each.seen.size()); };
      if (surface_ && (!found || (sightings_ && rank(*found) <= rank(*sightings_)))) return false;
      surface_.emplace(std::move(surface));
      sightings_ = std::move(found);
      assumption = assumed;
      return true;
    };
    search(false, false);
    const std::size_t decoded = sightings_ && sightings_->number_decodes ? sightings_->seen.size() : 0;
    if (image_ && decoded < kGradedScans && search(true, false)) note("the scans are the image's columns");
    if (!image_ && decoded == 0 && !request_.calibration && capture_.findings().both_polarities) search(false, true);
    result_.calibrated = request_.calibration && request_.wavelength_nm;
    if (!request_.calibration) note("uncalibrated: {}; see --dark and --light", assumption);
    if (!request_.wavelength_nm)
      note("uncalibrated: the light is taken to be of {} nm; see --wavelength", kStandardWavelength);
    if (capture_.scan_length(0) > Surface::kMostScanSamples)
      note("only the first {} million samples are looked at", Surface::kMostScanSamples / 1'000'000);
  }

  void note_unread_addon() {
    const std::optional<double> gap = gap_before_unread_addon(*surface_, *sightings_);
    if (gap && *gap > kWidestAddonGap + 1) {
      note("bars stand {:.1f}X after the symbol; if they are an add-on, clause 4.5.4 allows a gap of {}X at most", *gap,
           kWidestAddonGap);
    } else if (gap && !request_.wanted) {
      note("bars stand where an add-on would, and do not decode; to grade them, give the add-on with --number");
    }
  }

  void find_scale() {
    const double module = sightings_->middle().place.module();
    if (request_.samples_per_mm) {
      samples_per_mm_ = *request_.samples_per_mm / static_cast<double>(capture_.findings().averaged);
    } else if (image_ && image_->dots_per_mm) {
      // Cameras and screens record a resolution that says nothing of the label.
      const double magnification = module / *image_->dots_per_mm / kNominalModuleMm;
      const bool credible = magnification > 0.5 && magnification < 2.3;
      if (credible) samples_per_mm_ = image_->dots_per_mm;
      note("the file records {:.0f} dpi, which is {}", kMmInInch * *image_->dots_per_mm,
           credible ? "taken as the scale" : "not credible for this symbol");
    }
    if (!samples_per_mm_)
      note("with no scale, {}size is not checked; see --dpi",
           image_ ? "the aperture is that for a magnification of 1, and " : "");
    // Past three modules nothing is left to see.
    aperture_ = std::min(request_.aperture_mm * samples_per_mm_.value_or(module / kNominalModuleMm), 3 * module);
    if (!image_)
      note("the aperture is the scanner's own, and is taken to be {:g} mm; see --aperture", request_.aperture_mm);
  }

  // Three modules within the ends of an add-on's bars, a scan crosses them all on a tilt of up to 3 degrees.
  [[nodiscard]] std::size_t addon_margin() const {
    const std::optional<ScanRange>& bars = sightings_->addon_bars;
    if (!image_ || !bars) return 0;
    const double tenth = static_cast<double>(bars->last - bars->first) / 10;
    return static_cast<std::size_t>(std::max(aperture_ / 2, std::min(3 * sightings_->middle().place.module(), tenth)));
  }

  void take_scans() {
    const Sightings& found = *sightings_;
    if (surface_->scans() == 1 && !image_) {
      const Profile record = surface_->scan(0);
      for (const std::size_t pass : spread_over(0, static_cast<double>(found.seen.size() - 1), kGradedScans))
        add_scan(pass, record, found.seen[pass].place);
      if (found.seen.size() > 1)
        note("each pass of the record is a scan, and one that does not decode at all is not seen");
    } else {
      const auto first = static_cast<double>(found.bars.first);
      const auto last = static_cast<double>(found.bars.last);
      const double margin = image_ ? (last - first) / 10 : 0;
      for (const std::size_t scan : spread_over(first + margin, last - margin, kGradedScans)) {
        const Profile profile = image_ ? surface_->through_aperture(scan, aperture_) : surface_->scan(scan);
        add_scan(scan, profile, place_near(profile, found.expected_in(scan, addon_margin())));
      }
    }
    if (result_.scans.size() < kGradedScans)
      note("the standard asks for ten scans, and this has {}", result_.scans.size());
  }

  void add_scan(std::size_t number, const Profile& profile, const std::optional<SymbolPlace>& place) {
    const Levels levels = surface_->is_relative() ? Levels::kRelative : Levels::kReflectance;
    result_.scans.emplace_back(grade_scan(profile, levels, place, request_.edition)).scan = number;
  }

  void sum_up() {
    const std::vector<ScanGrade>& scans = result_.scans;
    double grades = 0;
    double decoded = 0;
    double grown = 0;
    double growth = 0;
    double modules = 0;
    for (const ScanGrade& scan : scans) {
      grades += scan.grade();
      grown += scan.bar_growth ? 1 : 0;
      growth += scan.bar_growth.value_or(0);
      if (!scan.symbol) continue;
      const Symbol& symbol = *scan.symbol;
      result_.scans_differ |=
          symbol.gtin != sightings_->symbol.gtin || (!symbol.addon.empty() && symbol != sightings_->symbol);
      ++decoded;
      modules += scan.module;
    }
    result_.grade = result_.scans_differ ? 0 : std::round(10 * grades / static_cast<double>(scans.size())) / 10;
    result_.designation = fmt::format("{:.1f}/{:02.0f}/{}", result_.grade, 1000 * request_.aperture_mm / kMmInInch,
                                      request_.wavelength_nm.value_or(kStandardWavelength));
    if (grown > 0) result_.bar_growth = growth / grown;
    if (decoded > 0 && samples_per_mm_) {
      result_.module_mm = modules / decoded / *samples_per_mm_;
      result_.checks = check_traditionally(scans, *samples_per_mm_);
    }
    find_limit();
  }

  // The bars' heights and the add-on's gap are no part of the grade, so a fault also gets a note.
  void check_layout() {
    if (image_ && result_.module_mm) {
      check_height("bar height", sightings_->bars, bar_height(sightings_->symbol.type));
      if (sightings_->addon_bars && !sightings_->addon_is_assumed)
        check_height("add-on height", *sightings_->addon_bars, kAddonBarHeight);
    }
    const std::optional<TraditionalCheck> gap = check_addon_gap(result_.scans);
    if (!gap) return;
    result_.checks.push_back(*gap);
    if (!gap->passes())
      note("the add-on's gap is {:.1f}X, and clause 4.5.4 allows {:.0f}X to {:.0f}X", gap->value, gap->least,
           gap->most);
  }

  void check_height(const std::string& name, const ScanRange& rows, double modules) {
    const double pixel = 1 / samples_per_mm_.value();
    const double module = result_.module_mm.value();
    const double height = static_cast<double>(rows.last - rows.first + 1) * pixel;
    // The ends of the bars are found to about a pixel and a module.
    const TraditionalCheck check{name, height, modules * module, HUGE_VAL, CheckUnit::kMillimetres, "", pixel + module};
    const bool is_cropped = rows.first == 0 || rows.last + 1 == surface_->scans();
    if (check.passes() || !is_cropped) result_.checks.push_back(check);
    if (check.passes()) return;
    note("the {} is {:.1f} mm{}, and clause 4.5.2 asks for {:.1f} mm", name, height,
         is_cropped ? " as far as the picture shows it" : "", check.least);
  }

  // The search is lenient, and on a poor image may see another number. So only the graded scans can vouch for one.
  void name_symbol() {
    const std::vector<ScanGrade>& scans = result_.scans;
    Symbol symbol = sightings_->symbol;
    const auto is_confirmed = [&](std::string Symbol::*digits) {
      if (request_.wanted && (*request_.wanted).*digits == symbol.*digits) return true;
      const std::size_t agreeing = std::count_if(scans.begin(), scans.end(), [&](const ScanGrade& scan) {
        return scan.symbol && (*scan.symbol).*digits == symbol.*digits;
      });
      return agreeing >= 2 || 2 * agreeing >= scans.size();
    };
    if (!is_confirmed(&Symbol::gtin)) {
      note("too few scans decode to be sure of the number, or of the characters that are named; give its --number");
      return;
    }
    if (!symbol.addon.empty() && !is_confirmed(&Symbol::addon)) {
      note("too few scans decode to be sure of the add-on; give it with --number");
      symbol.addon.clear();
    }
    result_.symbol = symbol;
  }

  // What could not be measured for want of a decode is not to blame.
  void find_limit() {
    const std::vector<ScanGrade>& scans = result_.scans;
    double most_lost = 0;
    for (int index = 0; index < kPrintParameters; ++index) {
      const auto parameter = static_cast<PrintParameter>(index);
      double lost = 0;
      for (const ScanGrade& scan : scans) lost += scan.has_measured(parameter) ? kTopGrade - scan[parameter].grade : 0;
      if (lost > most_lost) std::tie(most_lost, result_.limit) = std::pair(lost, parameter);
    }
    if (result_.scans_differ) result_.limit = PrintParameter::kDecode;
    const PrintParameter parameter = result_.limit.value_or(PrintParameter::kDecodability);
    const auto badness = [&](const ScanGrade& scan) {
      const Measure& measure = scan[parameter];
      const bool differs = result_.scans_differ && scan.symbol && scan.symbol != sightings_->symbol;
      return std::tuple(differs, measure.value.has_value(), -measure.grade,
                        (is_high_bad(parameter) ? 1 : -1) * measure.value.value_or(0));
    };
    result_.worst_scan =
        std::max_element(scans.begin(), scans.end(), [&](auto& a, auto& b) { return badness(a) < badness(b); }) -
        scans.begin();
  }

  const Capture& capture_;
  const GradeRequest& request_;
  const std::optional<ImageFacts>& image_;
  std::optional<Surface> surface_;
  std::optional<Sightings> sightings_;
  std::optional<double> samples_per_mm_;
  double aperture_ = 0;  // in samples
  SymbolGrade result_;
};

}  // namespace

// A camera's channels are most sensitive at about 460, 540 and 610 nm.
Colour GradeRequest::colour() const {
  const int wavelength = wavelength_nm.value_or(kStandardWavelength);
  return wavelength < 500 ? Colour::kBlue : wavelength < 575 ? Colour::kGreen : Colour::kRed;
}

SymbolGrade grade_symbol(const Capture& capture, const GradeRequest& request) {
  SymbolGrade graded = SymbolGrader(capture, request).grade();
  if (request.wanted && !graded.is_found) {
    GradeRequest for_any = request;
    for_any.wanted.reset();
    if (const std::optional<Symbol> other = SymbolGrader(capture, for_any).grade().symbol)
      graded.notes.push_back("the file has " + to_string(*other));
  }
  return graded;
}

}  // namespace eanupc
