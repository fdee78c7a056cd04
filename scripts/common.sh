# What the scripts share. Sourcing it changes to the project's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

build_packages=(g++ cmake ninja-build pkgconf ccache mold libbenchmark-dev libboost-dev libboost-context-dev libcli11-dev
  libfmt-dev libgmp-dev libgtest-dev libmpfr-dev librapidcheck-dev libtomlplusplus-dev nlohmann-json3-dev)

# Installs those of these Debian packages that are missing.
install_packages() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian, so nothing is installed. Elab needs: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  if ((EUID != 0)); then
    command -v sudo >/dev/null || { echo "There is no sudo. As root, run: apt-get install ${missing[*]}" >&2; exit 2; }
    as_root=(sudo)
  fi
  echo "Installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "${missing[@]}"
}

build_folder=build
cmake_options=()

# From now on, the build is the one with AddressSanitizer, UBSan and libFuzzer.
use_sanitizers() {
  build_folder=build-sanitize
  build_packages+=(clang-14 libclang-rt-14-dev llvm-14)
  cmake_options=(-DELAB_SANITIZE=ON -DCMAKE_CXX_COMPILER=clang++-14)
  export ASAN_OPTIONS=exitcode=70:allocator_may_return_null=1 UBSAN_OPTIONS=exitcode=70:print_stacktrace=1
}

configure() {
  install_packages "${build_packages[@]}" "$@"
  if [[ -f $build_folder/build.ninja ]]; then
    ninja -C $build_folder build.ninja >/dev/null
  else
    cmake -S . -B $build_folder -G Ninja "${cmake_options[@]}"
  fi
}

build() { cmake --build $build_folder --parallel "$(nproc)" --target "$@"; }
