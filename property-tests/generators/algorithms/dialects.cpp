// The patterns by which ALGOL 68, Elan-1 and ALGOL N write an algorithm.
#include "property-tests/generators/algorithms/dialect.hpp"

namespace elab::property_tests::algorithms {
namespace {

constexpr Dialect algol68{.program = "BEGIN\n  #1#2#3\nEND",
                          .integer_type = "INT",
                          .truth_type = "BOOL",
                          .text_type = "STRING",
                          .row_type = "MODE #1 = [1 : #2] #3",
                          .record_type = "MODE #1 = STRUCT (#2 p, #3 q)",
                          .row_name = "#1",
                          .record_name = "#1",
                          .row_display = "(#2)",
                          .record_display = "(#2, #3)",
                          .subscription = "#[#]",
                          .selection = "(#2 OF #1)",
                          .variable = "# # := #",
                          .yes = "TRUE",
                          .no = "FALSE",
                          .negation = "(NOT #)",
                          .conjunction = "AND",
                          .disjunction = "OR",
                          .unequal = "/=",
                          .remainder = "MOD",
                          .quotient = "OVER",
                          .absolute = "(ABS #)",
                          .length = "(UPB #)",
                          .choice = "IF #\nTHEN #\nELSE #\nFI",
                          .value_parameter = "# #",
                          .name_parameter = "REF # #",
                          .function = "PROC #1 = (#2) #4:\n  (#5#6)",
                          .action = "PROC #1 = (#2) VOID:\n  (#5#6)",
                          .operator_ = "PRIO #1 = 5;\nOP #1 = (#2) INT:\n  (#5#6)",
                          .formula = "(#2 #1 #3)",
                          .twice = "PROC # = (PROC (INT) INT f, INT n) INT: f (f (n))",
                          .twice_call = "# (#, #)",
                          .nothing = "SKIP",
                          .print_integer = "print ((whole (#, 0), newline))",
                          .print_text = "print ((#, newline))",
                          .conditional = "IF #\nTHEN #\nFI",
                          .alternative = "IF #\nTHEN #\nELSE #\nFI",
                          .numerical_choice = "CASE #1\nIN (#3),\n  (#4)\nOUT #2\nESAC",
                          .upward_loop = "FOR # TO #\nDO #\nOD",
                          .downward_loop = "FOR # FROM # BY -1 TO 1\nDO #\nOD",
                          .counted_while = "FOR #1\nWHILE (#1 < 4) AND #2\nDO #3\nOD",
                          .exit = "(#2;\n IF #3 THEN GOTO #1 FI;\n #4;\n #1: SKIP)",
                          .refined = "(#2)"};

constexpr Dialect elan{
    .program = "#1#2#3#4",
    .integer_type = "INT",
    .truth_type = "BOOL",
    .text_type = "TEXT",
    .row_type = "LET #1 = ROW #2 #3",
    .record_type = "TYPE #1 = STRUCT (#2 p, #3 q)",
    .row_name = "#1¦ROW #2 #3",
    .record_name = "#1",
    .row_display = "[#2]",
    .record_display = "#1: [#2, #3]",
    .subscription = "#[#]",
    .selection = "#.#¦CONCR (#).#",
    .variable = "# VAR # :: #",
    .yes = "TRUE",
    .no = "FALSE",
    .negation = "(NOT #)",
    .conjunction = "AND",
    .disjunction = "OR",
    .unequal = "<>",
    .remainder = "MOD",
    .quotient = "DIV",
    .absolute = "(ABS #)¦abs (#)",
    .length = "(LENGTH #)¦length (#)",
    .choice = "IF #\nTHEN #\nELSE #\nFI¦IF FALSE\nTHEN #3\nELIF #1\nTHEN #2\nELSE #3\nENDIF",
    .value_parameter = "# CONST #¦# #",
    .name_parameter = "# VAR #",
    .function = "#4 PROC #1 (#2):\n  #5#6#7\nENDPROC #1",
    .action = "PROC #1 (#2):\n  #5#6#7\nENDPROC #1¦PROC #1 (#2):\n  #5#6#7\nENDPROC",
    .operator_ = "INT OP #1 (#2):\n  #5#6#7\nENDOP #1",
    .formula = "(#2 #1 #3)",
    .twice = "INT PROC #1 (INT PROC (INT CONST) f, INT CONST n): f (f (n)) ENDPROC #1",
    .twice_call = "# (INT PROC (INT CONST) #, #)¦# (PROC #, #)",
    .nothing = "put (\"\")",
    .print_integer = "put (text (#)); line¦put line (text (#))",
    .print_text = "put (#); line¦put line (#)",
    .conditional = "IF #\nTHEN #\nFI",
    .alternative = "IF #\nTHEN #\nELSE #\nFI",
    .numerical_choice =
        "SELECT #1 OF\nCASE 1: #3\nCASE 2, 7: #4\nOTHERWISE #2\nENDSELECT¦"
        "SELECT #1 OF\nCASE 2: #4\nCASE 0: #2\nCASE 1: #3\nENDSELECT",
    .upward_loop =
        "INT VAR #1;\nFOR #1 FROM 1 UPTO #2\nREP #3\nENDREP¦INT VAR #1;\nFOR #1 UPTO #2\nREPEAT #3\nENDREPEAT",
    .downward_loop = "INT VAR #1;\nFOR #1 FROM #2 DOWNTO 1\nREP #3\nENDREP",
    .counted_while =
        "INT VAR #1 :: 1;\nWHILE (#1 < 4) AND #2\nREP #3;\n  #1 INCR 1\nENDREP¦"
        "INT VAR #1 :: 1;\nWHILE #2\nREP #3;\n  #1 INCR 1\nUNTIL #1 = 4\nENDREP",
    .exit = "#1",
    .exit_refinement = "#1:\n  #2;\n  IF #3 THEN LEAVE #1 FI;\n  #4",
    .refined = "#1",
    .refinement = "#1:\n  #2"};

constexpr Dialect algoln{
    .program = "begin\n  #1#2#3\nend",
    .integer_type = "real",
    .truth_type = "bits",
    .text_type = "string",
    .row_name = "array #3",
    .record_name = "structure (p: #2, q: #3)",
    .row_display = "array (#2)",
    .record_display = "structure (p: #2, q: #3)",
    .subscription = "#[#]",
    .selection = "#[#:]",
    .variable = "let #2 be #3",
    .yes = "true¦$1",
    .no = "false¦$0",
    .negation = "(not #)",
    .conjunction = "and",
    .disjunction = "or",
    .unequal = "/=",
    .remainder = "mod",
    .quotient = "div",
    .absolute = "abs (#)¦code (x: #) real by ({abs})",
    .length = "(size #)",
    .choice = "(if #\n then #\n else #)",
    .value_parameter = "#1",
    .name_parameter = "#1",
    .parameter_copy = "let #1 be #1x",
    .function = "let #1 be procedure (#2) (#4)\n  by ((#3) begin #5#6 end)",
    .action = "let #1 be procedure (#2) effect\n  by ((#3) begin #5#6 end)",
    .operator_ =
        "let '#1' operate before all left after right;\n"
        "let real '#1' real represent procedure (#2) real\n  by ((#3) begin #5#6 end)",
    .formula = "(#2 '#1' #3)",
    .twice = "let # be procedure (procedure (real) real, real) real by ((f, n) f (f (n)))",
    .twice_call = "# (#, #)",
    .nothing = "dummy",
    .print_integer = "print #; print \"\\n\"",
    .print_text = "print #; print \"\\n\"¦print # + \"\\n\"",
    .conditional = "if #\ndo begin # end",
    .alternative = "if #\nthen begin # end\nelse begin # end",
    .numerical_choice =
        "begin let k be #1;\n  if k = 0 then begin #2 end\n  else if k = 1 then begin #3 end\n"
        "  else begin #4 end\nend",
    .upward_loop =
        "begin let #1 be real;\n  for #1 from 1 until #2\n  do begin #3 end\nend¦"
        "begin let #1 be real [0 : 1 : 9];\n  for #1 from 1 until #2\n  do begin #3 end\nend",
    .downward_loop = "begin let #1 be real [:1:];\n  for #1 from #2 step (- 1) until 1\n  do begin #3 end\nend",
    .counted_while = "begin let #1 be 1;\n  while (#1 < 4) and #2\n  do begin #3; #1 := #1 + 1 end\nend",
    .exit = "begin #2;\n  if #3 do go to #1;\n  #4;\n  #1: dummy\nend",
    .refined = "begin #2 end"};

}  // namespace

Dialect const& dialect_of(Language language) {
  return language == Language::algol68 ? algol68 : language == Language::elan ? elan : algoln;
}

}  // namespace elab::property_tests::algorithms
