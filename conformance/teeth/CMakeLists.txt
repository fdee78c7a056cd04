# The linker sends the calls of the two functions by which a rule is reported to switches.cpp, in this program alone.
set(parameters "ERKNS_4RuleENS_4SpanENSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEESt6vectorINS_4NoteESaI")
set(illegal _ZN4elab9Judgement7illegal${parameters}SC_EE)
set(undefined _ZN4elab9undefined${parameters}SB_EE)

add_executable(teeth_test EXCLUDE_FROM_ALL switches.cpp teeth_test.cpp)
target_compile_definitions(teeth_test PRIVATE ILLEGAL_SYMBOL="${illegal}" UNDEFINED_SYMBOL="${undefined}")
target_compile_options(teeth_test PRIVATE -O0)
target_link_options(teeth_test PRIVATE LINKER:--wrap=${illegal},--wrap=${undefined})
target_link_libraries(teeth_test PRIVATE elab_conformance GTest::gtest_main)
gtest_discover_tests(teeth_test TEST_PREFIX teeth. DISCOVERY_MODE PRE_TEST WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
add_dependencies(tests teeth_test)
