# Builds the commands, and the program `elab`.
elab_library(cli USES elab_oracle elab_trace elab_conformance elab_property_tests PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json)
target_compile_definitions(elab_cli PRIVATE ELAB_VERSION="${PROJECT_VERSION}")
# Optimising these would take long and gain nothing.
set_source_files_properties(arguments.cpp json.cpp sarif.cpp PROPERTIES COMPILE_OPTIONS -Og)
file(RELATIVE_PATH suite ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/elab/suite)
set_source_files_properties(own_suite.cpp PROPERTIES COMPILE_DEFINITIONS ELAB_SUITE_FROM_BIN="${suite}")

add_executable(elab main.cpp)
target_link_libraries(elab PRIVATE elab_cli)
if(NOT ELAB_SANITIZE)
  target_link_options(elab PRIVATE -no-pie -static-libstdc++ -static-libgcc LINKER:--as-needed)
endif()
if(fmt_VERSION MATCHES "^9\\.")
  target_sources(elab PRIVATE ${PROJECT_SOURCE_DIR}/cmake/fmt_library.cpp)
endif()
set_target_properties(elab PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(ELAB_TESTS)
  add_dependencies(cli_test elab)
  # A sanitized process is slow to start, and other tests run the cases within one process.
  if(ELAB_SANITIZE)
    set(share --shard 1/10)
  endif()
  add_test(NAME suite COMMAND elab conform --impl elab ${share} ${PROJECT_SOURCE_DIR}/conformance/suite)
endif()
