// The files that pragmats such as `PR read "f" PR` add to a program.
#pragma once

#include <set>
#include <string>

#include "support/catalogue/judgement.hpp"

namespace elab::algol68::syntax {

// The files that a program's pragmats bring in (RR 9.2). They lie in or below the program's own folder.
class Inclusion {
 public:
  // Adds to the sources the file that `path` names from the file in which `pragmat` stands. Null if it is there
  // already. Throws InputError.
  Source const* include(Judgement& judgement, std::string const& path, Span pragmat);

 private:
  std::set<std::string> included_;
};

}  // namespace elab::algol68::syntax
