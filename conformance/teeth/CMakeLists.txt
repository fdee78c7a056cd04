# The linker sends the calls of the two functions by which a rule is reported to switches.cpp, in this program alone.
set(parameters "ERKNS_4RuleENS_4SpanENSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEESt6vectorINS_4NoteESaI")
set(illegal _ZN4elab9Judgement7illegal${parameters}SC_EE)
set(undefined _ZN4elab9undefined${parameters}SB_EE)

elab_test(teeth SOURCES switches.cpp teeth_test.cpp USES elab_conformance)
target_compile_definitions(teeth_test PRIVATE ILLEGAL_SYMBOL="${illegal}" UNDEFINED_SYMBOL="${undefined}")
target_link_options(teeth_test PRIVATE LINKER:--wrap=${illegal},--wrap=${undefined})
