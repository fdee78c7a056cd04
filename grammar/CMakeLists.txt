# Builds the three front ends, and what they share.
add_subdirectory(algol68)
add_subdirectory(algoln)
add_subdirectory(elan)
