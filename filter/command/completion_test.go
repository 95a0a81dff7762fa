package command

import (
	"fmt"
	"strings"
)

const bashTemplate = `# %s
_ec() {
	local words previous=$3
	[[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD-2]}
	case $previous in
%s	*) [[ $2 == -* ]] && words='%s' ;;
	esac
%s	COMPREPLY=($(compgen -W "$words" -- "$2"))
}
complete -o default -F _ec ec
`

func bashCompletion() string {
	var all []string
	var values, joinedValues strings.Builder
	for _, o := range allOptions() {
		all = append(all, o.spellings()...)
		if o.takesValue() && o.placeholder != "FILE" {
			pattern := strings.Join(o.spellings(), "|")
			fmt.Fprintf(&values, "\t%s) words='%s' ;;\n", pattern, strings.Join(o.choices, " "))
		}
		if o.short != "" && o.choices != nil { // -fjson
			words := o.short + strings.Join(o.choices, " "+o.short)
			fmt.Fprintf(&joinedValues, "\t[[ $2 == %s?* ]] && words='%s'\n", o.short, words)
		}
	}
	return fmt.Sprintf(bashTemplate, notice, values.String(), strings.Join(all, " "), joinedValues.String())
}

func zshCompletion() string {
	escape := strings.NewReplacer("'", `'\''`, ":", `\:`)
	text := "#compdef ec\n# " + notice + "\n_arguments -s -S \\\n"
	for _, o := range allOptions() {
		for _, name := range o.spellings() {
			text += "\t'" + zshName(o, name) + "[" + escape.Replace(o.usage) + "]" + zshValue(o) + "' \\\n"
		}
	}
	return text + "\t'*:script or file:_files'\n"
}

// zshName marks a name with how its value may follow, and with whether it is offered again.
func zshName(o option, name string) string {
	switch {
	case !o.takesValue():
		return name
	case o.long == "--sweep":
		return "*" + name + "="
	case name == o.short:
		return name + "+"
	}
	return name + "="
}

func zshValue(o option) string {
	switch {
	case o.choices != nil:
		return ":" + strings.TrimPrefix(o.long, "--") + ":(" + strings.Join(o.choices, " ") + ")"
	case o.placeholder == "FILE":
		return ":file:_files"
	case o.takesValue():
		return ":" + strings.ToLower(o.placeholder) + ": "
	}
	return ""
}

func fishCompletion() string {
	text := "# " + notice + "\n"
	for _, o := range allOptions() {
		text += "complete -c ec -l " + strings.TrimPrefix(o.long, "--")
		if o.short != "" {
			text += " -s " + strings.TrimPrefix(o.short, "-")
		}
		switch {
		case o.choices != nil:
			text += " -x -a '" + strings.Join(o.choices, " ") + "'"
		case o.placeholder == "FILE":
			text += " -r"
		case o.takesValue():
			text += " -x"
		}
		text += " -d '" + strings.ReplaceAll(o.usage, "'", `\'`) + "'\n"
	}
	return text
}
