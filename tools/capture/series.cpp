#include "capture/series.h"

#include <cstdint>
#include <functional>
#include <limits>
#include <string>

#include "common/file_error.h"

namespace eanupc {
namespace {

template <class Stored>
void unpack(const Spool& spool, std::size_t place, std::size_t first, std::vector<double>& values) {
  std::vector<Stored> stored(values.size());
  spool.read(place + first * sizeof(Stored), stored.data(), stored.size() * sizeof(Stored));
  std::copy(stored.begin(), stored.end(), values.begin());
}

void unpack_constant(const Spool& spool, std::size_t place, std::size_t /*first*/, std::vector<double>& values) {
  double value = 0;
  spool.read(place, &value, sizeof value);
  std::fill(values.begin(), values.end(), value);
}

template <class Stored>
std::string_view bytes_of(const Stored* values, std::size_t count) {
  return {reinterpret_cast<const char*>(values), count * sizeof(Stored)};
}

}  // namespace

void check_record_length(double samples) {
  if (!(samples <= kMostRecordSamples))
    throw FileError("has more than the limit of " + std::to_string(kMostRecordSamples / 1'000'000) +
                    " million samples");
}

void Series::Cursor::load() {
  at_ = 0;
  if (loaded_ == series_.size()) {
    values_.assign(kBlockValues, NAN);
  } else {
    series_.read(loaded_, series_.size(), values_);
    loaded_ += values_.size();
  }
}

void Series::read(std::size_t first, std::size_t end, std::vector<double>& values) const {
  const std::size_t block = first / kBlockValues;
  const std::size_t offset = first % kBlockValues;
  values.resize(std::min(end - first, kBlockValues - offset));
  if (block < blocks_.size()) {
    blocks_[block].unpack(*spool_, blocks_[block].place, offset, values);
  } else {
    std::copy_n(&tail_[offset], values.size(), values.begin());
  }
}

template <class Stored>
bool Series::store_tail_as() {
  using Limits = std::numeric_limits<Stored>;
  const auto fits = [](double value) {
    return value >= Limits::lowest() && value <= Limits::max() && static_cast<Stored>(value) == value;
  };
  if (!std::all_of(tail_.begin(), tail_.end(), fits)) return false;
  const std::vector<Stored> stored(tail_.begin(), tail_.end());
  blocks_.push_back({spool_->append(bytes_of(stored.data(), stored.size())), unpack<Stored>});
  return true;
}

void Series::store_tail() {
  check_record_length(static_cast<double>(size()));
  if (std::adjacent_find(tail_.begin(), tail_.end(), std::not_equal_to<>()) == tail_.end()) {
    blocks_.push_back({spool_->append(bytes_of(tail_.data(), 1)), unpack_constant});
  } else if (!store_tail_as<std::uint8_t>() && !store_tail_as<std::int16_t>() && !store_tail_as<float>()) {
    blocks_.push_back({spool_->append(bytes_of(tail_.data(), tail_.size())), unpack<double>});
  }
  tail_.clear();
}

}  // namespace eanupc
