add_subdirectory(machine)
add_subdirectory(algol68)
elab_library(oracle FLAT USES elab_machine PRIVATE elab_interp_algol68)
