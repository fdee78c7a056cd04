# Builds the front end of Elan-1.
elab_library(grammar_elan USES elab_support PRIVATE Boost::headers)

# X3's templates compile much faster at -O1.
set_source_files_properties(declarations.cpp expressions.cpp programs.cpp PROPERTIES COMPILE_OPTIONS -O1)
