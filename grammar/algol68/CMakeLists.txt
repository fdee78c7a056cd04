# The lexer, parser and printer of ALGOL 68.
elab_library(grammar_algol68 USES elab_support PRIVATE Boost::headers)

# X3's templates compile much faster at -O1.
set_source_files_properties(clauses.cpp declarations.cpp formats.cpp modules.cpp parse.cpp units.cpp PROPERTIES COMPILE_OPTIONS -O1)
