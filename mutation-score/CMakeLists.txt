# Any build describes these targets, which gives the lint their options. Building them needs Clang 14 and LLVM's headers.
set(ELAB_LLVM /usr/lib/llvm-14 CACHE PATH "The LLVM 14 whose Clang plants faults for the mutation score")

add_library(planter MODULE EXCLUDE_FROM_ALL planter/planter.cpp planter/rules.cpp)
target_include_directories(planter PRIVATE ${PROJECT_SOURCE_DIR})
target_include_directories(planter SYSTEM PRIVATE ${ELAB_LLVM}/include)
target_compile_options(planter PRIVATE -O0)

# plant(TARGET SOURCE...): links these sources into the target with faults in them. They take the place of the sound
# ones, since a linker looks into a library only for what it still lacks.
function(plant target)
  foreach(source IN LISTS ARGN)
    string(MAKE_C_IDENTIFIER ${source} name)
    set(object ${CMAKE_CURRENT_BINARY_DIR}/${name}.o)
    add_custom_command(
      OUTPUT ${object}
      COMMAND ${ELAB_LLVM}/bin/clang++ -std=c++20 -O1 -DNDEBUG -DFMT_SHARED -ffp-contract=off -fPIE -gline-tables-only
              -fno-discard-value-names -fpass-plugin=$<TARGET_FILE:planter> -I. -MD -MF ${object}.d -c ${source} -o ${object}
      # A fault is named by a path from the project's root, but CMake would look for those paths in the build folder.
      COMMAND sed -i -E "s| ([^ /]+/)| ${PROJECT_SOURCE_DIR}/\\1|g" ${object}.d
      DEPENDS ${PROJECT_SOURCE_DIR}/${source} planter
      DEPFILE ${object}.d
      WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
      COMMENT "Planting faults in ${source}"
      VERBATIM)
    target_sources(${target} PRIVATE ${object})
  endforeach()
endfunction()

file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ../semantics/*/*.cpp
     ../reference-interp/algol68/*.cpp ../reference-interp/algol68/prelude/*.cpp ../reference-interp/algol68/transput/*.cpp
     ../reference-interp/elan/*.cpp ../reference-interp/elan/library/*.cpp ../reference-interp/algoln/*.cpp)
# Left out are tests; what only words a finding, draws or traces; and the files of extensions.
set(left_out ".*_test" hints spellings graph tracing elaborate execute formal_holes modules pseudo_operators
             lengthened_denotations flexible_names evaluation c_patterns offsets long_work transput/library)
list(JOIN left_out "|" left_out)
list(FILTER sources EXCLUDE REGEX "/(${left_out})\\.cpp$")

add_library(elab_mutation_score STATIC EXCLUDE_FROM_ALL faults.cpp search.cpp score.cpp programs.cpp)
target_link_libraries(elab_mutation_score PUBLIC elab_property_tests)

add_executable(mutation-score EXCLUDE_FROM_ALL main.cpp)
target_link_libraries(mutation-score PRIVATE elab_mutation_score CLI11::CLI11)
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS -O0)
plant(mutation-score ${sources})

if(ELAB_TESTS AND NOT ELAB_SANITIZE AND EXISTS ${ELAB_LLVM}/include/llvm AND EXISTS ${ELAB_LLVM}/bin/clang++)
  elab_test(mutation_score SOURCES search_test.cpp USES elab_mutation_score)
  plant(mutation_score_test mutation-score/sample/sample.cpp)
endif()
