# Builds the checker of ALGOL N.
elab_library(semantics_algoln USES elab_grammar_algoln TESTS_USE rapidcheck)
elab_embed(semantics_algoln standard_marks *.aln)
