# Builds the suite's runner and its reports, with their data compiled in.
elab_library(conformance ROOMS cases runner reports probe export
             USES elab_oracle PRIVATE nlohmann_json::nlohmann_json Threads::Threads)
elab_embed(conformance implementations implementations/*.toml)
elab_embed(conformance sections cases/sections/*.txt)
elab_embed(conformance vocabulary cases/uses/*.toml)
elab_embed(conformance licence ../LICENSE)
elab_embed(conformance report_page reports/page/*)
set_source_files_properties(export/export.cpp reports/json.cpp runner/oracle_report.cpp PROPERTIES COMPILE_OPTIONS -Og)
set_source_files_properties(runner/runner.cpp PROPERTIES COMPILE_DEFINITIONS ELAB_VERSION="${PROJECT_VERSION}")

add_subdirectory(spec-map)
if(ELAB_TESTS)
  add_subdirectory(teeth)
endif()
