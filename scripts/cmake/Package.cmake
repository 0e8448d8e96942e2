# What `cmake --install` and the .deb hold. docs/packages.md lists it.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

if(TARGET eanupc)
  install(TARGETS eanupc)
endif()

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/eanupc")
install(TARGETS eanupc_model eanupc_registers EXPORT eanupc INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY model/eanupc include/ TYPE INCLUDE FILES_MATCHING PATTERN "*.h")
# The libraries depend on nothing, so their targets are the whole of the package's configuration.
install(EXPORT eanupc NAMESPACE eanupc:: FILE eanupcConfig.cmake DESTINATION "${package_folder}")
write_basic_package_version_file(eanupcConfigVersion.cmake COMPATIBILITY SameMinorVersion)
install(FILES "${PROJECT_BINARY_DIR}/eanupcConfigVersion.cmake" DESTINATION "${package_folder}")

# Laid out as in the checkout, so that the FuseSoC core and the file list work as they are.
set(rtl_folder "${CMAKE_INSTALL_DATADIR}/eanupc")
install(DIRECTORY rtl DESTINATION "${rtl_folder}" PATTERN board EXCLUDE)
install(FILES eanupc.core DESTINATION "${rtl_folder}")
install(FILES tb/rtl/bus/eanupc_axi_tb.v DESTINATION "${rtl_folder}/tb/rtl/bus")

install(FILES README.md TYPE DOC)
install(DIRECTORY docs examples TYPE DOC)

# CPack leaves a copy of the core in the build folder, which FuseSoC could take for the checkout's.
if(NOT PROJECT_BINARY_DIR STREQUAL PROJECT_SOURCE_DIR)
  file(TOUCH "${PROJECT_BINARY_DIR}/FUSESOC_IGNORE")
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The eanupc project")
set(CPACK_PACKAGE_DESCRIPTION "The Verilog, a bit-accurate C++ model, and a program that decodes with either.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
include(CPack)
