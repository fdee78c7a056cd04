// --timeout holds while Elab waits for a pipe.
#include <string>
#include <utility>
#include <vector>

#include "cli/shell_test.hpp"

namespace elab::cli {
namespace {

// Descriptor 3 is a pipe that nobody reads or writes.
Use blocked(std::string const& command, std::vector<std::string> says) {
  return {"rm -f pipe r.json; mkfifo pipe; exec 3<>pipe; " + command + "; s=$?; cat r.json; exit $s", 4,
          std::move(says)};
}

std::string const limited = " --timeout 0.2 --report r.json ";
std::string const reported = R"("rule": "limit.time")";

TEST(Timeout, HoldsOnOutputThatNobodyReads) {
  std::string const full = "timeout 0.2 yes >&3; ";
  expect({blocked("elab run flood.a68" + limited + ">&3", {"--timeout", reported}),
          blocked("elab run flood.a68" + limited + ">&3 2>&3", {reported}),
          blocked("elab trace flood.a68 --max-events 0" + limited + ">&3", {reported}),
          blocked(full + "elab run hello.a68" + limited + ">&3", {"waiting to write standard output", reported}),
          blocked(full + "elab fmt hello.a68 --timeout 0.2 >&3", {"waiting to write standard output"})});
}

TEST(Timeout, HoldsOnInputThatNeverComesOrEnds) {
  std::string const reader = "echo '(INT i; read(i))' >p.a68; ";
  expect({blocked("elab run --lang algol68 -" + limited + "<&3", {"waiting to read standard input", reported}),
          blocked("mkfifo unopened.a68; elab check unopened.a68" + limited, {"waiting to read unopened.a68", reported}),
          blocked(reader + "elab run p.a68" + limited + "<&3", {"waiting for input", reported}),
          blocked(reader + "yes '' | elab run p.a68" + limited, {"--timeout", reported})});
}

}  // namespace
}  // namespace elab::cli
