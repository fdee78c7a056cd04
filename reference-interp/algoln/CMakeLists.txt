# Builds the interpreter of ALGOL N.
elab_library(interp_algoln USES elab_machine elab_semantics_algoln)
