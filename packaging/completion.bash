# Bash completion for typecert and typecert-check. It asks --help, so it cannot go out of date.
# shellcheck shell=bash

_typecert() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
  local command=("${COMP_WORDS[0]}") help words
  if [[ ${command[0]} != *-check ]] && ((COMP_CWORD > 1)); then
    command+=("${COMP_WORDS[1]}")
  fi
  help=$("${command[@]}" --help 2>/dev/null)

  if [[ $help == *$'\nCommands:\n'* ]]; then
    words="$(sed -n 's/^  \([a-z]\+\) .*/\1/p' <<<"$help") --help --version"
  elif [[ $current == -* ]]; then
    words=$(sed -n 's/^  \(-[-a-zA-Z,]*\).*/\1/p' <<<"$help" | tr , ' ')
  elif [[ $previous == --* && $help =~ $previous\ [A-Z]*:\{([^}]*)\} ]]; then
    words=${BASH_REMATCH[1]//,/ }
  fi
  # With no words, Bash falls back on file names.
  mapfile -t COMPREPLY < <(compgen -W "${words:-}" -- "$current")
}

complete -o default -F _typecert typecert typecert-check
