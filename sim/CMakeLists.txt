find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_path(STB_INCLUDE_DIR stb_image.h PATH_SUFFIXES stb REQUIRED)
find_package(pugixml REQUIRED)
find_package(ZLIB REQUIRED)
find_library(SNDFILE_LIBRARY sndfile REQUIRED)
find_library(ZIP_LIBRARY zip REQUIRED)

# Code that is not ours: stb, which some systems ship only as headers; the FST library that comes with Verilator;
# and the Verilated core.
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

enable_language(C)
set(fst "${VERILATOR_ROOT}/include/gtkwave")
add_library(eanupc_fst STATIC "${fst}/fstapi.c" "${fst}/fastlz.c" "${fst}/lz4.c")
target_compile_definitions(eanupc_fst PRIVATE FST_CONFIG_INCLUDE="fst_config.h")
target_compile_options(eanupc_fst PRIVATE -w)
target_include_directories(eanupc_fst SYSTEM PUBLIC "${fst}")
target_link_libraries(eanupc_fst PUBLIC ZLIB::ZLIB)

add_library(eanupc_verilated STATIC)
eanupc_verilate(eanupc_verilated formatter eanupc_formatter)
set(includes "")
set(entries "")
foreach(config IN LISTS EANUPC_CONFIGURATIONS)
  eanupc_verilate(eanupc_verilated ${config} eanupc_decoder "CONFIG=\"${config}\"")
  string(APPEND includes "#include \"V${config}.h\"\n")
  string(APPEND entries " ENTRY(\"${config}\", V${config})")
endforeach()
file(CONFIGURE OUTPUT generated/verilated_configurations.h
     CONTENT "#pragma once\n${includes}#define EANUPC_VERILATED_CONFIGURATIONS(ENTRY)${entries}\n")
target_include_directories(eanupc_verilated SYSTEM INTERFACE "${CMAKE_CURRENT_BINARY_DIR}/generated")

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$|/sim/(bench|speed|systemc|dpi)/")
add_library(eanupc_sim STATIC ${sources})
target_include_directories(eanupc_sim PUBLIC .)
target_compile_definitions(eanupc_sim PRIVATE EANUPC_VERSION="${PROJECT_VERSION}")
target_link_libraries(eanupc_sim PUBLIC eanupc::model eanupc_verilated eanupc_stb eanupc_fst fmt::fmt
                                        nlohmann_json::nlohmann_json
                                 PRIVATE CLI11::CLI11 pugixml::pugixml "${SNDFILE_LIBRARY}" "${ZIP_LIBRARY}")
eanupc_compile_options(eanupc_sim)
if(EANUPC_INSTRUMENT STREQUAL "coverage")
  set_property(SOURCE harness/instance.cpp PROPERTY COMPILE_DEFINITIONS EANUPC_COVERAGE_FOLDER="${PROJECT_BINARY_DIR}/counts")
endif()
# CLI11 takes a minute to optimise, and runs for a millisecond.
set_source_files_properties(program/command.cpp PROPERTIES COMPILE_OPTIONS -O0)

add_executable(eanupc program/main.cpp)
target_link_libraries(eanupc PRIVATE eanupc_sim)
set_target_properties(eanupc PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
eanupc_compile_options(eanupc)
# So that all that is installed has been built with the program.
add_dependencies(eanupc eanupc_c)

# The comparison with other decoders. Only it needs them, so without them there is no such target.
find_library(ZXING_LIBRARY ZXing)
find_library(ZBAR_LIBRARY zbar)
if(ZXING_LIBRARY AND ZBAR_LIBRARY)
  file(GLOB sources CONFIGURE_DEPENDS bench/*.cpp)
  add_executable(eanupc_bench ${sources})
  target_compile_definitions(eanupc_bench PRIVATE ZX_USE_UTF8)
  target_link_libraries(eanupc_bench PRIVATE eanupc_sim "${ZXING_LIBRARY}" "${ZBAR_LIBRARY}")
  eanupc_compile_options(eanupc_bench)
endif()

add_subdirectory(speed)
