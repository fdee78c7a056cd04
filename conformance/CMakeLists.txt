elab_library(conformance ROOMS cases runner reports USES elab_oracle PRIVATE nlohmann_json::nlohmann_json Threads::Threads)
elab_embed(conformance implementations implementations/*.toml)
elab_embed(conformance sections cases/sections/*.txt)
set_source_files_properties(reports/json.cpp PROPERTIES COMPILE_OPTIONS -Og)

add_subdirectory(spec-map)
if(ELAB_TESTS)
  add_subdirectory(teeth)
endif()
