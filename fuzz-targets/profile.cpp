// A profile that is read must also be safe to run under.
#include "conformance/runner/scratch_folder.hpp"
#include "fuzz-targets/target.hpp"

void elab::fuzz_targets::take(std::string const& text) {
  static conformance::ScratchFolder const folder;
  Profile const profile = Profile::load(folder.write("profile.toml", text));
  run(R"((print((max int, max real, small real, bits width, bytes width, max abs char, flip, 2r101, 1 I 2, new line));
          print((long max int, long pi, long sqrt(LONG 2), short max int, bytes pack("a"), float(pi, 12, 4, 3)));
          printf(($3zd.2d, l, b, g$, 1.5, TRUE, LONG 7)); INT i; read(i); print(i ** 9); new page(stand out)))",
      Language::algol68, profile, "7");
  run("INT VAR i; get(i); put(maxint); put(maxreal); put(text(1.5)); put(i ** 9)", Language::elan, profile, "7");
}
