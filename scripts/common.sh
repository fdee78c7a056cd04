# What the scripts share. Sourcing it changes to the project's root.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

build_packages=(g++ cmake ninja-build pkgconf ccache mold libboost-dev libboost-context-dev libcli11-dev libfmt-dev
  libgmp-dev libgtest-dev libmpfr-dev librapidcheck-dev libtomlplusplus-dev nlohmann-json3-dev)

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

configure() {
  install_packages "${build_packages[@]}" "$@"
  if [[ -f build/build.ninja ]]; then ninja -C build build.ninja >/dev/null; else cmake -S . -B build -G Ninja; fi
}

build() { cmake --build build --parallel "$(nproc)" --target "$@"; }
