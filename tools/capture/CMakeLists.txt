find_package(PNG REQUIRED)
find_package(JPEG REQUIRED)
find_package(TIFF REQUIRED)
find_package(GIF 5.1 REQUIRED)
find_library(SNDFILE_LIBRARY sndfile REQUIRED)
find_library(ZIP_LIBRARY zip REQUIRED)

eanupc_add_folder(eanupc_capture eanupc_dump eanupc_common eanupc_stimulus fmt::fmt)
target_link_libraries(eanupc_capture PRIVATE PNG::PNG JPEG::JPEG TIFF::TIFF GIF::GIF "${SNDFILE_LIBRARY}" "${ZIP_LIBRARY}")
