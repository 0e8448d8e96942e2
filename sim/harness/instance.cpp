#include "harness/instance.h"

#include <fmt/format.h>
#include <unistd.h>
#include <verilated_cov.h>

#include <atomic>

#include "harness/mismatch.h"

// Verilator calls this for $stop, which only eanupc_assertion has. Its own would abort, and so lose the failing case.
void vl_stop(const char* /*file*/, int /*line*/, const char* /*hierarchy*/) { throw eanupc::BrokenContract(); }

namespace eanupc {
namespace {

#ifdef EANUPC_COVERAGE_FOLDER
constexpr const char* kCoverageFolder = EANUPC_COVERAGE_FOLDER;
#else
constexpr const char* kCoverageFolder = nullptr;
#endif

}  // namespace

bool measures_coverage() { return kCoverageFolder != nullptr; }

void seed_context(VerilatedContext& context, std::uint64_t seed) {
  context.threads(1);
  context.randReset(measures_coverage() ? 0 : 2);
  context.randSeed(static_cast<int>(seed % 0x7FFFFFFE) + 1);
}

void save_coverage(VerilatedContext& context) {
  if (!measures_coverage()) return;
  static std::atomic<int> files = 0;
  context.coveragep()->forcePerInstance(true);
  context.coveragep()->write(fmt::format("{}/{}-{}.dat", kCoverageFolder, getpid(), files++).c_str());
}

}  // namespace eanupc
