cmake_minimum_required(VERSION 3.25)
project(lcdctl VERSION 0.1.0 LANGUAGES CXX)

option(LCDCTL_TESTS "Build the tests, which need GoogleTest" OFF)
option(LCDCTL_FUZZ "Build the libFuzzer targets, which need clang" OFF)
option(LCDCTL_WERROR "Treat warnings as errors" OFF)
set(LCDCTL_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined or thread")

include(GNUInstallDirs)
include(cmake/compiler.cmake)
include(cmake/libraries.cmake)
include(cmake/folders.cmake)

add_subdirectory(protocol)
add_subdirectory(client)
add_subdirectory(daemon)
include(cmake/install.cmake)

if(LCDCTL_TESTS OR LCDCTL_FUZZ)
  enable_testing()
  add_subdirectory(tests)
endif()
