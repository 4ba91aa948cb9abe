# Bash completion for gpgcd. Commands, options and their values come from its --help.

_gpgcd() {
    local program=${1/#\~/$HOME} word=$2 option=$3 command=${COMP_WORDS[1]} help value words

    # Bash splits --method=auto into three words.
    if [[ $option == = ]]; then
        option=${COMP_WORDS[COMP_CWORD - 2]}
    elif [[ ${COMP_WORDS[COMP_CWORD]} == = ]]; then
        word=
    fi

    if ((COMP_CWORD == 1)) || [[ $command == help ]]; then
        words=$(LC_ALL=C "$program" --help 2>/dev/null |
            sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p')
        [[ $word != -* ]] || words='--help --version'
    else
        help=$(LC_ALL=C "$program" "$command" --help 2>/dev/null)
        value=$(awk -v option="$option" '
            /^  (-.,|   ) --/ {
                split(substr($0, 7), columns, /  +/)
                split(columns[1], usage, " ")
                if (usage[1] == option || $1 == option ",") print usage[2]
            }' <<<"$help")
        if [[ $value == *'|'* ]]; then
            words=${value//|/ }
        elif [[ -z $value && $word == -* ]]; then
            words=$(sed -nE 's/^  (-.,|   ) (--[a-z-]+).*/\2/p' <<<"$help")
        elif [[ -z $value || $value == FILE ]]; then
            compopt -o filenames 2>/dev/null
            mapfile -t COMPREPLY < <(compgen -f -- "$word")
            return 0
        fi
    fi
    mapfile -t COMPREPLY < <(compgen -W "${words-}" -- "$word")
}

complete -F _gpgcd gpgcd
