elab_library(grammar_algol68 USES elab_support PRIVATE Boost::headers)
