# Writes the source file that elab_embed promises.
set(text "#include \"support/embedded_file.hpp\"\nnamespace elab::embedded {\n")
string(APPEND text "std::span<EmbeddedFile const> ${FUNCTION}() {\n  static constexpr EmbeddedFile files[] = {\n")
foreach(path IN LISTS FILES)
  file(READ ${path} content)
  string(APPEND text "{\"${path}\", R\"embedded(${content})embedded\"},\n")
endforeach()
string(APPEND text "  };\n  return files;\n}\n}\n")
file(WRITE ${OUTPUT} "${text}")
