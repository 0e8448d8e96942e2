# What the tests share. A test that includes program.h, workplace.h or camera.h also names the folders that they use.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(eanupc_test_support STATIC ${sources})
eanupc_offer_headers(eanupc_test_support)
eanupc_uses(eanupc_test_support eanupc_common eanupc_harness eanupc_stimulus eanupc::model fmt::fmt Catch2::Catch2)
eanupc_optimise(1 eanupc_test_support)
eanupc_compile_options(eanupc_test_support)

# For property.h.
find_library(RAPIDCHECK_LIBRARY rapidcheck REQUIRED)
add_library(eanupc_rapidcheck INTERFACE)
target_link_libraries(eanupc_rapidcheck INTERFACE "${RAPIDCHECK_LIBRARY}")
