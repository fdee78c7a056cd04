add_subdirectory(machine)
add_subdirectory(algol68)
