# elab_batches(TARGET file...)
#
# With ELAB_BATCHES, makes one translation unit of each dozen files of a folder. Most of a file's time goes to reading
# the standard headers, and this reads them once. So the private names of two files in a folder must not clash.
function(elab_batches target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${ELAB_BATCHES} UNITY_BUILD_MODE GROUP)
  # A file that is named after a language uses that language's names.
  list(FILTER ARGN EXCLUDE REGEX "(algol68|elan|algoln)\\.cpp$")
  foreach(source IN LISTS ARGN)
    cmake_path(GET source PARENT_PATH folder)
    string(REPLACE ${PROJECT_SOURCE_DIR}/ "" folder "${folder}")
    string(MAKE_C_IDENTIFIER "in_${folder}" folder)
    math(EXPR batch "(${${folder}} + 0) / 12")
    math(EXPR ${folder} "${${folder}} + 1")
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder}_${batch})
  endforeach()
endfunction()

# elab_library(NAME [FLAT] [ROOMS folder...] [USES target...] [PRIVATE target...] [TESTS_USE target...])
#
# Makes the library elab_NAME of the .cpp files in and, unless FLAT, below the current folder, or else in its ROOMS.
# Files named *_test.cpp go to elab_test.
function(elab_library name)
  cmake_parse_arguments(ARG "FLAT" "" "ROOMS;USES;PRIVATE;TESTS_USE" ${ARGN})
  if(ARG_FLAT)
    file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  elseif(ARG_ROOMS)
    list(TRANSFORM ARG_ROOMS APPEND /*.cpp)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARG_ROOMS})
  else()
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  endif()
  set(tests ${sources})
  list(FILTER sources EXCLUDE REGEX "(_test|/main)\\.cpp$")
  list(FILTER tests INCLUDE REGEX "_test\\.cpp$")

  add_library(elab_${name} STATIC ${sources})
  elab_batches(elab_${name} ${sources})
  target_include_directories(elab_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  target_link_libraries(elab_${name} PUBLIC ${ARG_USES} PRIVATE ${ARG_PRIVATE})

  if(ELAB_TESTS AND tests)
    elab_test(${name} SOURCES ${tests} USES elab_${name} ${ARG_TESTS_USE})
  endif()
endfunction()

# elab_test(NAME SOURCES file... USES target...)
#
# Makes the program NAME_test, which the target `tests` builds and CTest runs in the project's root.
function(elab_test name)
  cmake_parse_arguments(ARG "" "" "SOURCES;USES" ${ARGN})
  add_executable(${name}_test EXCLUDE_FROM_ALL ${ARG_SOURCES})
  elab_batches(${name}_test ${ARG_SOURCES})
  target_compile_options(${name}_test PRIVATE -O0)
  target_link_libraries(${name}_test PRIVATE ${ARG_USES} GTest::gtest_main)
  gtest_discover_tests(${name}_test TEST_PREFIX ${name}. DISCOVERY_MODE PRE_TEST WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  add_dependencies(tests ${name}_test)
endfunction()

if(ELAB_TESTS)
  add_custom_target(tests)
endif()

# elab_embed(NAME FUNCTION GLOB...)
#
# Compiles the matching text files into elab_NAME. They are then given, by their paths from the current folder, by
#   std::span<elab::EmbeddedFile const> elab::embedded::FUNCTION();
function(elab_embed name function)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${ARGN})
  set(output ${CMAKE_CURRENT_BINARY_DIR}/embedded_${function}.cpp)
  add_custom_command(
    OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} -DFUNCTION=${function} "-DFILES=${files}" -DOUTPUT=${output}
            -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
    DEPENDS ${files} ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
    VERBATIM)
  target_sources(elab_${name} PRIVATE ${output})
  set_source_files_properties(${output} PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)
endfunction()
