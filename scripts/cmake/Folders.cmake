# Each folder of C++ is a target that names the folders it uses, and it can include the headers of no other.
#
# There is no shared include root. Each target has a root of its own in the build folder, with a link to each folder that
# it names, so "capture/capture.h" is found only by a target that names eanupc_capture. Nothing is passed on: if a header
# includes another folder's, its users name both. A target must exist before it is named, so there can be no circle.

# Makes the headers of a folder visible to a target, as "<name of the folder>/<header>".
function(eanupc_show_folder target folder)
  set(root "${PROJECT_BINARY_DIR}/include_roots/${target}")
  get_target_property(roots ${target} INCLUDE_DIRECTORIES)
  if(NOT root IN_LIST roots)
    file(REMOVE_RECURSE "${root}")  # the links of the last configuration
    file(MAKE_DIRECTORY "${root}")
    target_include_directories(${target} PRIVATE "${root}")
  endif()
  get_filename_component(name "${folder}" NAME)
  file(CREATE_LINK "${folder}" "${root}/${name}" SYMBOLIC)
endfunction()

# Offers the headers of the current folder to a library itself, and to the targets that name it.
function(eanupc_offer_headers library)
  set_target_properties(${library} PROPERTIES EANUPC_FOLDER "${CMAKE_CURRENT_SOURCE_DIR}")
  eanupc_show_folder(${library} "${CMAKE_CURRENT_SOURCE_DIR}")
endfunction()

# Names what a target uses: folders, and any other targets.
function(eanupc_uses target)
  foreach(used IN LISTS ARGN)
    if(NOT TARGET ${used})
      message(FATAL_ERROR "${target} cannot use ${used}, which is not below it. CONTRIBUTING.md has the order.")
    endif()
    target_link_libraries(${target} PRIVATE ${used})
    get_target_property(folder ${used} EANUPC_FOLDER)
    if(folder)
      eanupc_show_folder(${target} "${folder}")
    endif()
  endforeach()
endfunction()

# Makes a library of the current folder, but for any main.cpp. The rest of the arguments are what it uses.
function(eanupc_add_folder library)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")

  # Every header is compiled here, so that one which only higher folders include is held to the rule too.
  file(GLOB headers CONFIGURE_DEPENDS *.h)
  get_filename_component(name "${CMAKE_CURRENT_SOURCE_DIR}" NAME)
  list(TRANSFORM headers REPLACE "^.*/(.+)$" "#include \"${name}/\\1\"\n")
  list(JOIN headers "" includes)
  file(CONFIGURE OUTPUT all_headers.cpp CONTENT "${includes}")

  add_library(${library} STATIC ${sources} "${CMAKE_CURRENT_BINARY_DIR}/all_headers.cpp")
  eanupc_offer_headers(${library})
  eanupc_uses(${library} ${ARGN})
  eanupc_compile_options(${library})
endfunction()
