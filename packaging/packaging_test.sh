#!/bin/bash
# packaging_test.sh TEST BUILD-FOLDER: uses what is built as a new user would, in a folder outside the checkout.
set -euo pipefail
checkout=$(realpath "$(dirname "$0")/..")
build=$2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# says TEXT COMMAND...: the command succeeds, and prints the text.
says() {
  local output
  output=$("${@:2}" 2>&1) && [[ $output == *"$1"* ]] && return
  printf '%s\nshould succeed and print: %s\nIt printed:\n%s\n' "${*:2}" "$1" "$output" >&2
  exit 1
}

completions() {
  COMP_WORDS=(elab "$@") COMP_CWORD=$#
  _elab
  echo "<${COMPREPLY[*]}>"
}

use_tree() {
  local prefix=$1 elab=$1/bin/elab
  echo '(print("installed"))' >hello.a68
  says "elab 0." "$elab" --version
  says installed "$elab" run hello.a68
  says installed "$elab" run --profile "$prefix/share/elab/profiles/narrow.toml" hello.a68
  says '"failed": 0' sh -c '"$0" conform --impl elab --shard 1/50 --report r.json && cat r.json' "$elab"
  says "<>" sh -c 'echo "<$(find "$0/share/elab" -name "*.?pp" ! -path "*/library-example/*")>"' "$prefix"
  ln -s "$elab" link
  says "Genie 3.1.2: " ./link conform --impl a68g --section 5.4.4
  says "Genie 3.1.2: " "$elab" conform --impl "$prefix/share/elab/implementations/a68g.toml" --section 5.5.2
  says "--max-steps N" groff -man -Tascii -P-cbou "$prefix/share/man/man1/elab.1"
  [[ -z $(groff -man -ww -z "$prefix/share/man/man1/elab.1" 2>&1) ]]
  source "$prefix/share/bash-completion/completions/elab"
  says "<conform>" completions con
  says "<--max-steps>" completions run --max-s
  says "<elan>" completions check --lang e
  says "<narrow>" completions run --profile n
  says "<hello.a68>" completions run --races h
  says "<a68.assign-scope>" completions explain a68.assign-sc
}

# build_example FOLDER CMAKE-OPTION...
build_example() {
  cmake -S "$example" -B "$1" -G Ninja "${@:2}" >/dev/null
  cmake --build "$1" --parallel 2 >build.log || { cat build.log; exit 1; }
  says "100% tests passed" ctest --test-dir "$1" --output-on-failure --no-tests=error
}

# Each file that is installed from the build folder, and that CMake does not write itself, is made by the quickstart.
quickstart_builds_all() {
  local file count=0
  ninja -C "$build" -t graph $(sed -n 's/^build //p' "$checkout/scripts/quickstart") >graph
  for file in $(grep -o "\"$build/[^\"]*\"" "$build/packaging/cmake_install.cmake" | tr -d '"' | grep -v '\.cmake$'); do
    says "" grep -F "label=\"${file#"$build"/}\"" graph
    count=$((count + 1))
  done
  ((count >= 4))
}

installed_tree() {
  cmake --install "$build" --prefix first >/dev/null
  mv first "moved away"
  use_tree "$scratch/moved away"
  example="$scratch/moved away/share/elab/library-example"
  build_example example -DCMAKE_PREFIX_PATH="$scratch/moved away"
  # That is still the example of release 0.2.0. Whoever changes it must keep a copy of this one, and build that too.
  says e47d74700d34efc4 sh -c 'cat "$0/CMakeLists.txt" "$0/my_compiler_test.cpp" | sha256sum' "$example"
}

tarball() {
  cpack --config "$build/CPackConfig.cmake" -G TGZ -B packages >/dev/null
  tar -xf packages/elab-*.tar.gz
  use_tree "$scratch"/elab-*
}

debian_package() {
  cpack --config "$build/CPackConfig.cmake" -G DEB -B packages >/dev/null
  dpkg-deb --extract packages/elab_*.deb root
  use_tree "$scratch/root/usr"
  # Each library that the program loads belongs to a package that is depended on.
  local library
  for library in $(objdump -p root/usr/bin/elab | awk '$1 == "NEEDED" { print $2 }'); do
    says "$(dpkg-query --search "*/$(gcc -print-multiarch)/$library" | sed 's/:.*//;q') (>=" \
      dpkg-deb --field packages/elab_*.deb Depends
  done
}

fetch_content() {
  mkdir origin
  tar -C "$checkout" --exclude='./build*' --exclude=./.git -c . | tar -C origin -x
  git -C origin init --quiet --initial-branch main
  git -C origin add .
  git -C origin -c user.name=test -c user.email=test@example.invalid commit --quiet --message "The checkout"
  example=$checkout/library/example
  local options=(-DELAB_GIT="file://$scratch/origin" -DFETCHCONTENT_BASE_DIR="$scratch" -DCMAKE_BUILD_TYPE=Release
    -DELAB_WERROR=ON)
  cmake -S "$example" -B fetching -G Ninja "${options[@]}" >/dev/null
  # In a folder within what was fetched, the paths are those of the checkout's own build, so ccache has the objects.
  build_example elab-src/build "${options[@]}"
}

"$1"
