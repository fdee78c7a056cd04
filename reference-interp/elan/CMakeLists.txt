# Builds the interpreter of Elan-1.
elab_library(interp_elan USES elab_machine elab_semantics_elan TESTS_USE elab_oracle)
