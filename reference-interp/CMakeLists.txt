# Builds the machine, the three interpreters, and the oracle that chooses among them.
add_subdirectory(machine)
add_subdirectory(algol68)
add_subdirectory(algoln)
add_subdirectory(elan)
elab_library(oracle FLAT USES elab_machine PRIVATE elab_interp_algol68 elab_interp_algoln elab_interp_elan TESTS_USE rapidcheck elab_trace)
add_subdirectory(trace)
