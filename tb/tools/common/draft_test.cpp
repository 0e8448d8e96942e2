#include "common/draft.h"

#include "support/catch.h"
#include "support/shell.h"

namespace eanupc {
namespace {

TEST_CASE("A file is replaced whole and through a link") {
  const ScratchFolder folder;
  std::filesystem::create_symlink(folder.write("real", "old"), folder.path("link"));
  replace_file(folder.path("link"), "new");
  CHECK(folder.read("real") == "new");
  CHECK_THROWS_WITH(replace_file(folder.path("missing/file"), "new"), has("No such file"));
  CHECK(std::distance(std::filesystem::directory_iterator(folder.path("")), {}) == 2);
}

}  // namespace
}  // namespace eanupc
