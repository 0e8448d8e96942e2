# Debian's LZ4 has no CMake package.
find_path(LZ4_INCLUDE_DIR lz4.h REQUIRED)
find_library(LZ4_LIBRARY lz4 REQUIRED)
add_library(eanupc_lz4 INTERFACE)
target_include_directories(eanupc_lz4 SYSTEM INTERFACE "${LZ4_INCLUDE_DIR}")
target_link_libraries(eanupc_lz4 INTERFACE "${LZ4_LIBRARY}")

eanupc_add_folder(eanupc_dump eanupc_common fmt::fmt ZLIB::ZLIB eanupc_lz4)
