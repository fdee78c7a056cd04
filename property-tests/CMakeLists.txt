# Builds the generators, the reducer, the campaigns and the tests of Elab's own properties.
elab_library(property_tests USES elab_conformance
             PRIVATE elab_semantics_algol68 elab_semantics_algoln elab_interp_elan rapidcheck nlohmann_json::nlohmann_json Threads::Threads
             TESTS_USE elab_semantics_algol68 elab_grammar_elan elab_grammar_algoln rapidcheck)
elab_embed(property_tests faults campaigns/faults/*.toml)
# Text is built here, which gains little from more.
target_compile_options(elab_property_tests PRIVATE -O1)
set_source_files_properties(generators/generate.cpp PROPERTIES COMPILE_DEFINITIONS ELAB_VERSION="${PROJECT_VERSION}")
set_source_files_properties(campaigns/json.cpp PROPERTIES COMPILE_OPTIONS -Og)

add_executable(fault-table EXCLUDE_FROM_ALL campaigns/fault-table/main.cpp)
target_link_libraries(fault-table PRIVATE elab_property_tests)
set_target_properties(fault-table PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
