add_test(NAME "The DPI-C scoreboard passes the RTL, and catches a fault"
         COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/dpi_test.sh" "${PROJECT_BINARY_DIR}")
