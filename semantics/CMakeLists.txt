add_subdirectory(algol68)
