add_subdirectory(machine)
add_subdirectory(algol68)
add_subdirectory(algoln)
elab_library(oracle FLAT USES elab_machine PRIVATE elab_interp_algol68 elab_interp_algoln)
