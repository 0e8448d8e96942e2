# What `cmake --install` and the .deb hold. docs/packages.md lists it.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

if(TARGET eanupc)
  install(TARGETS eanupc)
endif()

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/eanupc")
set(data_folder "${CMAKE_INSTALL_DATADIR}/eanupc")

install(TARGETS eanupc_model eanupc_c eanupc_registers eanupc_systemc
        EXPORT eanupc INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY model/eanupc include/ sim/systemc/eanupc "${PROJECT_BINARY_DIR}/sim/systemc/eanupc"
        TYPE INCLUDE FILES_MATCHING PATTERN "*.h")
install(EXPORT eanupc NAMESPACE eanupc:: FILE eanupcTargets.cmake DESTINATION "${package_folder}")
configure_package_config_file(scripts/cmake/eanupcConfig.cmake.in eanupcConfig.cmake
                              INSTALL_DESTINATION "${package_folder}" PATH_VARS data_folder)
write_basic_package_version_file(eanupcConfigVersion.cmake COMPATIBILITY SameMinorVersion)
install(FILES "${PROJECT_BINARY_DIR}/eanupcConfig.cmake" "${PROJECT_BINARY_DIR}/eanupcConfigVersion.cmake"
        DESTINATION "${package_folder}")

# Laid out as in the checkout, so that the FuseSoC core and the file list work as they are.
install(DIRECTORY rtl DESTINATION "${data_folder}" PATTERN board EXCLUDE)
install(FILES eanupc.core DESTINATION "${data_folder}")
install(FILES tb/rtl/bus/eanupc_axi_tb.v DESTINATION "${data_folder}/tb/rtl/bus")

install(DIRECTORY "${PROJECT_BINARY_DIR}/dpi" DESTINATION "${data_folder}")

install(FILES README.md CONTRIBUTING.md TYPE DOC)
install(DIRECTORY docs examples TYPE DOC)

# CPack leaves a copy of the core in the build folder, which FuseSoC could take for the checkout's.
if(NOT PROJECT_BINARY_DIR STREQUAL PROJECT_SOURCE_DIR)
  file(TOUCH "${PROJECT_BINARY_DIR}/FUSESOC_IGNORE")
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The eanupc project")
set(CPACK_PACKAGE_DESCRIPTION
    "The Verilog, a bit-accurate model for C++, C, DPI-C and SystemC, and a program that decodes with either.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
include(CPack)
