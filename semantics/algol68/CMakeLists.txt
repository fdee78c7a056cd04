# The checker of ALGOL 68, with the forms of its preludes embedded.
elab_library(semantics_algol68 USES elab_grammar_algol68 PRIVATE Boost::headers)
elab_embed(semantics_algol68 prelude_forms prelude/forms/*.forms)
