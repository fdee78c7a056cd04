// Finds an included file from the one that includes it, and reads each only once.
#include "grammar/algol68/inclusion.hpp"

#include <filesystem>

#include "support/catalogue/further_files.hpp"

namespace elab::algol68::syntax {

namespace fs = std::filesystem;

Source const* Inclusion::include(Judgement& judgement, std::string const& path, Span pragmat) {
  FileRequest const request{judgement, path, pragmat};
  fs::path const whole = (fs::path(judgement.sources().file_of(pragmat).name).parent_path() / path).lexically_normal();
  if (whole == request.program() || !included_.insert(whole).second) return nullptr;
  Source const* const file = request.read(whole);
  if (file == nullptr) request.refuse("it is missing: there is no such file");
  return file;
}

}  // namespace elab::algol68::syntax
