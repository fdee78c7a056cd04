# Builds the interpreter of ALGOL 68.
elab_library(interp_algol68 USES elab_machine elab_semantics_algol68 PRIVATE PkgConfig::ELAB_MPFR)
