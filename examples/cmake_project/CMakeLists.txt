# A project that uses the model: from a git repository if EANUPC_GIT_URL is set, and otherwise as installed.
cmake_minimum_required(VERSION 3.19)
project(read_back LANGUAGES CXX)

if(EANUPC_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(eanupc GIT_REPOSITORY "${EANUPC_GIT_URL}" GIT_TAG main)
  FetchContent_MakeAvailable(eanupc)
else()
  find_package(eanupc REQUIRED)
endif()

add_executable(read_back read_back.cpp)
target_link_libraries(read_back PRIVATE eanupc::model)
