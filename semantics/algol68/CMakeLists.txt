elab_library(semantics_algol68 USES elab_grammar_algol68 PRIVATE Boost::headers)
