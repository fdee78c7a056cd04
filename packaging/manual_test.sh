#!/bin/bash
# manual_test.sh TEST BUILD-FOLDER: runs the commands that the manual shows, and follows its links.
set -euo pipefail
checkout=$(realpath "$(dirname "$0")/..")
build=$2
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

fail() {
  printf '%s\n' "$@" >&2
  exit 1
}

# imitate_checkout [PART]: makes this folder look like the checkout, with all the suite or only a part of it.
# The program is a copy, because Elab looks for the suite around its own file.
imitate_checkout() {
  mkdir build bin conformance
  cp "$build/elab" build/elab
  ln -s "$checkout/examples" examples
  ln -s "$checkout/conformance/suite/${1-}" conformance/suite
  PATH=$scratch/build:$scratch/bin:$PATH
}

# prints COMMAND SHOWN: a line "..." in what is shown stands for any lines, or none. The exit status does not count.
prints() {
  local output line pattern=
  output=$(bash -c "$1" 2>&1 </dev/null) || true
  while IFS= read -r line; do
    [[ $line == ... ]] && pattern+='(.*'$'\n'')?' || pattern+=$(sed 's/[][\\.*^$+?(){}|]/\\&/g' <<<"$line")$'\n'
  done < <(printf %s "$2")
  [[ ${output:+$output$'\n'} =~ ^$pattern$ ]] || fail "$1" "should print:" "$2" "It printed:" "$output"
}

succeeds() {
  case $1 in
    scripts/test*) return 0 ;;  # that is what runs this test
    scripts/*) [[ $build == "$checkout/build" ]] && set -- "cd ${checkout@Q} && $1" || return 0 ;;
  esac
  bash -c "$1" >output 2>&1 </dev/null || fail "$1" "should succeed. It printed:" "$(<output)"
}

# follow PAGE KIND...: goes through the page's blocks of these kinds.
#   console  A line after "$ " is a command, which must print the lines that follow it.
#   sh       Each line is a command, which must succeed.
#   toml     The block is saved under the name that its first line gives in a comment.
follow() {
  local line kind= command= shown= file= count=0
  while IFS= read -r line; do
    if [[ -n $command && ($line == '$ '* || $line == '```') ]]; then
      prints "$command" "$shown"
      command= count=$((count + 1))
    fi
    if [[ $line == '```'* ]]; then
      kind=${line#'```'} file=
      [[ " ${*:2} " == *" $kind "* ]] || kind=
      continue
    fi
    case $kind in
      console) [[ $line == '$ '* ]] && command=${line#'$ '} shown= || shown+=$line$'\n' ;;
      sh) succeeds "$line" ;;
      toml) printf '%s\n' "$line" >>"${file:=${line#'# '}}" ;;
    esac
  done <"$1"
  ((count > 0 && count == $(grep -c '^\$ ' "$1"))) || fail "$1 has commands after '$ ' that were not run, or has none"
}

readme() {
  imitate_checkout algol68/5.5.1.1
  # The reader's compiler is played by Elab. To keep the probe short, it lacks most of the language.
  cat >bin/my-cc <<'END'
#!/bin/sh
while read -r line; do
  case $line in *LONG* | *SHORT* | *long\ * | *short\ * | *FILE* | *stand\ * | *COMPL* | *BITS* | *BYTES* | *\$*)
    echo "error: not supported" && exit 1 ;;
  esac
done <"$3"
elab check "$3" && printf '#!/bin/sh\nexec elab run %s\n' "$3" >"$2" && chmod +x "$2"
END
  chmod +x bin/my-cc
  follow "$checkout/README.md" console sh toml
  grep -Eq '[1-9][0-9]* passed, 0 failed' my.html || fail "my.html does not report that the compiler passed"
}

tutorial() {
  imitate_checkout
  follow "$checkout/docs/tutorial.md" console sh
  prints "elab conform --impl a68g small.a68" $'...\nAlgol 68 Genie 3.1.2: 0 of 1 passed, 1 failed (0 known), 0 skipped\n'
}

# The other pages' blocks of `sh` are for the reader's own files and compilers.
other_pages() {
  imitate_checkout
  local page
  for page in $(grep -lr --include='*.md' --exclude=tutorial.md '^\$ ' "$checkout/docs"); do follow "$page" console; done
}

# Each link leads to a file, and to a heading in it if it names one. The generated map has a test of its own.
links() {
  local page link file heading count=0
  local -A headings
  cd "$checkout"
  while IFS=: read -r page heading; do
    heading=${heading#* } heading=${heading//[^[:alnum:] _-]/} heading=${heading// /-}
    headings[${heading,,}]+=" $page"
  done < <(grep -rE --include='*.md' --exclude-dir=map '^#+ ' ./README.md ./docs)
  while IFS=: read -r page link; do
    link=${link#']('} link=${link%')'} file=${link%%#*} count=$((count + 1))
    [[ -z $file ]] && file=$page || file=${page%/*}/$file
    [[ -e $file ]] || fail "$page links to $link, which does not exist"
    [[ $link == *'#'* ]] || continue
    for heading in ${headings[${link#*#}]-}; do [[ $heading -ef $file ]] && continue 2; done
    fail "$page links to $link, but there is no such heading"
  done < <(grep -roE --include='*.md' --exclude-dir=map '\]\([[:alnum:]_-]*[./#][[:alnum:]./#_-]*\)' ./README.md ./docs)
  ((count > 0))
}

"$1"
