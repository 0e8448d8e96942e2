#pragma once

#include <fstream>
#include <string>
#include <string_view>

namespace eanupc {

// A file beside its target, which takes the target's place once it is whole. A pipe or a device must not be
// replaced, so it is written to as it is. Faults are thrown as FileError.
class Draft {
 public:
  // A message starts with `subject`, for a caller that does not name the file itself.
  explicit Draft(const std::string& target, std::string subject = "");
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft();

  // Write through stream(), or else have a library open path().
  std::ostream& stream();
  [[nodiscard]] const char* path() const { return path_.c_str(); }
  [[nodiscard]] bool is_in_place() const { return path_ == target_; }

  // Throws if a write to the stream has failed.
  void flush();
  void publish();

  // With no cause, that in errno.
  [[noreturn]] void fail(const std::string& cause = "") const;

 private:
  std::string subject_;
  std::string target_;
  std::string path_;
  std::ofstream stream_;
};

// Writes the whole file, or leaves what was there.
void replace_file(const std::string& path, std::string_view bytes);

}  // namespace eanupc
