elab_library(cli USES elab_oracle elab_trace elab_conformance elab_property_tests PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json)
target_compile_definitions(elab_cli PRIVATE ELAB_VERSION="${PROJECT_VERSION}")
# Optimising these two would take long and gain nothing.
set_source_files_properties(arguments.cpp json.cpp PROPERTIES COMPILE_OPTIONS -Og)

add_executable(elab main.cpp)
target_link_libraries(elab PRIVATE elab_cli)
target_link_options(elab PRIVATE -no-pie -static-libstdc++ -static-libgcc LINKER:--as-needed)
if(fmt_VERSION MATCHES "^9\\.")
  target_sources(elab PRIVATE ${PROJECT_SOURCE_DIR}/cmake/fmt_library.cpp)
endif()
set_target_properties(elab PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(ELAB_TESTS)
  add_dependencies(cli_test elab)
  add_test(NAME suite COMMAND elab conform --impl elab ${PROJECT_SOURCE_DIR}/conformance/suite)
endif()
