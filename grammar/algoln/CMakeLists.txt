# Builds the front end of ALGOL N.
elab_library(grammar_algoln USES elab_support PRIVATE Boost::headers)

# X3's templates compile much faster at -O1.
set_source_files_properties(parse.cpp PROPERTIES COMPILE_OPTIONS -O1)
