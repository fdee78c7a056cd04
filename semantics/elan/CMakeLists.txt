# Builds the checker of Elan-1.
elab_library(semantics_elan USES elab_grammar_elan PRIVATE Boost::headers)
