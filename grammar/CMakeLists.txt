add_subdirectory(algol68)
add_subdirectory(algoln)
