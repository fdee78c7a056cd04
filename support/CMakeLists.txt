# Builds what all the other folders use, with the profiles and the catalogue compiled in.
elab_library(support USES fmt::fmt PRIVATE Boost::headers Boost::context)
# toml++ is compiled from its headers into the one file that uses it, so that no shared library is loaded for it.
target_include_directories(elab_support SYSTEM PRIVATE $<TARGET_PROPERTY:tomlplusplus::tomlplusplus,INTERFACE_INCLUDE_DIRECTORIES>)
elab_embed(support profiles profiles/*.toml)
elab_embed(support catalogue catalogue/*.toml)
# Drawing is not worth optimising.
set_source_files_properties(text/graphviz.cpp PROPERTIES COMPILE_OPTIONS -Og)
