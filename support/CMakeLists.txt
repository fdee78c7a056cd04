elab_library(support USES fmt::fmt PRIVATE Boost::headers Boost::context tomlplusplus::tomlplusplus)
elab_embed(support profiles profiles/*.toml)
elab_embed(support catalogue catalogue/*.toml)
# Drawing is not worth optimising.
set_source_files_properties(graphviz.cpp PROPERTIES COMPILE_OPTIONS -Og)
