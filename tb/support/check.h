// A check for C and C++ that names its line, and ends the test at the first that fails.
#pragma once

// NOLINTBEGIN(modernize-deprecated-headers)
#include <stdio.h>
#include <stdlib.h>
// NOLINTEND(modernize-deprecated-headers)

#define CHECK(condition) \
  ((condition) ? (void)0 : (fprintf(stderr, "%s:%d: %s is false\n", __FILE__, __LINE__, #condition), exit(1)))
