# Sets the options of the compiler and the linker, with or without the sanitizers.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

option(ELAB_WERROR "Make warnings errors" ${PROJECT_IS_TOP_LEVEL})
# Contraction would make the yield of a real formula depend on the processor.
add_compile_options(-Wall -Wextra -Wpedantic $<$<BOOL:${ELAB_WERROR}>:-Werror> -Wno-missing-field-initializers
                    -ffp-contract=off)

option(ELAB_SANITIZE "Build with AddressSanitizer, UBSan and the libFuzzer targets; needs Clang" OFF)
option(ELAB_GUIDE_FUZZER "With ELAB_SANITIZE, tell libFuzzer which branches all of the code takes; this is slow" OFF)
option(ELAB_BATCHES "Compile the files of a folder several at a time, which makes a whole build quicker" ${ELAB_SANITIZE})
if(ELAB_SANITIZE)
  add_compile_definitions(ELAB_SANITIZE _GLIBCXX_ASSERTIONS)
  # The collector scans the real stacks, so no frame may be moved off them.
  add_compile_options(-O1 -gline-tables-only -fsanitize=address,undefined -fno-sanitize=vptr,function
                      -fno-sanitize-recover=all -fsanitize-address-use-after-return=never
                      $<$<BOOL:${ELAB_GUIDE_FUZZER}>:-fsanitize=fuzzer-no-link>)
  # See support/stacks/sanitized_stacks.cpp.
  add_link_options(-fsanitize=address,undefined LINKER:--wrap=__asan_handle_no_return)
endif()

find_program(ELAB_CCACHE ccache)
if(ELAB_CCACHE)
  # Relative paths let two checkouts share one cache.
  set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1 ${ELAB_CCACHE})
endif()

find_program(ELAB_MOLD mold)
if(ELAB_MOLD)
  add_link_options(-fuse-ld=mold)
endif()
