cmake_minimum_required(VERSION 3.25)
project(elab VERSION 0.1.0 LANGUAGES CXX)

include(GNUInstallDirs)
include(cmake/toolchain.cmake)
include(cmake/dependencies.cmake)
include(cmake/targets.cmake)

# A folder uses only those above it.
add_subdirectory(support)
add_subdirectory(grammar)
add_subdirectory(semantics)
add_subdirectory(reference-interp)
add_subdirectory(conformance)
add_subdirectory(property-tests)
# A project that fetches Elab gets the library alone.
if(PROJECT_IS_TOP_LEVEL)
  add_subdirectory(cli)
  add_subdirectory(benchmarks)
  add_subdirectory(fuzz-targets)
endif()

option(ELAB_COVERAGE "Count the lines that ALGOL 68's checker and interpreter reach" OFF)
if(ELAB_COVERAGE)
  foreach(target elab_semantics_algol68 elab_interp_algol68)
    target_compile_options(${target} PRIVATE -O0 --coverage)
    target_link_options(${target} INTERFACE --coverage)
  endforeach()
endif()

if(ELAB_TESTS)
  add_test(NAME layers COMMAND ${CMAKE_COMMAND} -P cmake/check_layers.cmake WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endif()
