# Builds the program that writes the map from sections to code and cases.
elab_library(spec_map USES elab_conformance)

add_executable(spec-map EXCLUDE_FROM_ALL main.cpp)
target_link_libraries(spec-map PRIVATE elab_spec_map)
set_target_properties(spec-map PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
