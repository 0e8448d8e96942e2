find_path(STB_INCLUDE_DIR stb_image.h PATH_SUFFIXES stb REQUIRED)
find_library(SNDFILE_LIBRARY sndfile REQUIRED)
find_library(ZIP_LIBRARY zip REQUIRED)

# Some systems ship stb only as headers.
file(CONFIGURE OUTPUT stb.cpp CONTENT [[
#define STB_IMAGE_IMPLEMENTATION
#define STBI_ONLY_PNG
#define STBI_ONLY_JPEG
#include <stb_image.h>
#define STB_IMAGE_WRITE_IMPLEMENTATION
#include <stb_image_write.h>
]])
add_library(eanupc_stb STATIC "${CMAKE_CURRENT_BINARY_DIR}/stb.cpp")
# Its arithmetic overflows on a damaged JPEG. That only spoils pixels, so it is defined to wrap.
target_compile_options(eanupc_stb PRIVATE -fwrapv)
target_include_directories(eanupc_stb SYSTEM PUBLIC "${STB_INCLUDE_DIR}")

eanupc_add_folder(eanupc_capture eanupc_dump eanupc_common eanupc_stimulus eanupc_stb fmt::fmt ZLIB::ZLIB)
target_link_libraries(eanupc_capture PRIVATE "${SNDFILE_LIBRARY}" "${ZIP_LIBRARY}")
