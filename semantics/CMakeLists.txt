# Builds the checker of each language.
add_subdirectory(algol68)
add_subdirectory(algoln)
add_subdirectory(elan)
