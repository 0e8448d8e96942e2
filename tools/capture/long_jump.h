// libpng and libjpeg report a fault by longjmp(), which destroys no object. So each call of theirs is made through
// here.
#pragma once

#include <csetjmp>

namespace eanupc {

// Returns false if `call` was left by a jump to `landing`. It must have no object of its own that has a destructor.
template <class Call>
[[nodiscard]] bool returns(std::jmp_buf& landing, Call call) {
  if (setjmp(landing) != 0) return false;  // NOLINT(modernize-avoid-setjmp-longjmp)
  call();
  return true;
}

}  // namespace eanupc
