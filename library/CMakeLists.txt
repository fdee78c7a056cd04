# One archive, with the objects of every folder that the public header needs.
add_library(elab_library STATIC library.cpp)
add_library(elab::elab ALIAS elab_library)
foreach(part support grammar_algol68 grammar_algoln grammar_elan semantics_algol68 semantics_algoln semantics_elan
        machine interp_algol68 interp_algoln interp_elan oracle conformance property_tests)
  target_sources(elab_library PRIVATE $<TARGET_OBJECTS:elab_${part}>)
endforeach()
target_sources(elab_library PUBLIC FILE_SET HEADERS BASE_DIRS include FILES include/elab/elab.hpp)
target_include_directories(elab_library PRIVATE ${PROJECT_SOURCE_DIR})
target_compile_features(elab_library INTERFACE cxx_std_17)
target_compile_definitions(elab_library PRIVATE ELAB_VERSION="${PROJECT_VERSION}")
target_link_libraries(elab_library PRIVATE fmt::fmt Boost::context PkgConfig::ELAB_MPFR rapidcheck Threads::Threads)
set_target_properties(elab_library PROPERTIES OUTPUT_NAME elab EXPORT_NAME elab)

if(ELAB_TESTS)
  elab_test(library SOURCES library_test.cpp USES elab::elab)
  target_include_directories(library_test PRIVATE ${PROJECT_SOURCE_DIR})
  # The tests in packaging/ build the example as a project of its own. This gives the lint its options.
  add_library(example_code OBJECT EXCLUDE_FROM_ALL example/my_compiler_test.cpp)
  target_link_libraries(example_code PRIVATE elab::elab)
endif()
