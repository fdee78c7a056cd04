# Builds the tracer, with its page compiled in.
elab_library(trace USES elab_oracle PRIVATE nlohmann_json::nlohmann_json)
elab_embed(trace trace_page page/*)
# Optimising this would take long and gain little.
set_source_files_properties(json.cpp PROPERTIES COMPILE_OPTIONS -Og)
