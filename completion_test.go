package main

import (
	"fmt"
	"strings"
)

func (o option) spellings() []string {
	if o.short == "" {
		return []string{"--" + o.long}
	}
	return []string{"-" + o.short, "--" + o.long}
}

func bashCompletion() string {
	var all []string
	cases, joined := "", ""
	for _, o := range optionTable {
		all = append(all, o.spellings()...)
		if o.value != "" && o.value != "FILE" {
			cases += fmt.Sprintf("\t%s) words='%s' ;;\n", strings.Join(o.spellings(), "|"), strings.Join(o.choices(), " "))
		}
		if o.short != "" && o.choices() != nil {
			short := "-" + o.short
			joined += fmt.Sprintf("\t[[ $2 == %s?* ]] && words='%s'\n", short, short+strings.Join(o.choices(), " "+short))
		}
	}
	return "# " + notice + "\n_ec() {\n\tlocal words previous=$3\n\t[[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD-2]}\n\tcase $previous in\n" + cases +
		"\t*) [[ $2 == -* ]] && words='" + strings.Join(all, " ") + "' ;;\n\tesac\n" + joined +
		"\tCOMPREPLY=($(compgen -W \"$words\" -- \"$2\"))\n}\ncomplete -o default -F _ec ec\n"
}

func zshCompletion() string {
	text := "#compdef ec\n# " + notice + "\n_arguments -s -S \\\n"
	for _, o := range optionTable {
		value := ""
		switch {
		case o.choices() != nil:
			value = ":" + o.long + ":(" + strings.Join(o.choices(), " ") + ")"
		case o.value == "FILE":
			value = ":file:_files"
		case o.value != "":
			value = ":" + strings.ToLower(o.value) + ": "
		}
		for _, name := range o.spellings() {
			switch { // the value may follow an = or a short name, or be the next word
			case o.value != "" && len(name) == 2:
				name += "+"
			case o.value != "":
				name += "="
			}
			if o.long == "sweep" {
				name = "*" + name
			}
			text += "\t'" + name + "[" + strings.NewReplacer("'", `'\''`, ":", `\:`).Replace(o.help) + "]" + value + "' \\\n"
		}
	}
	return text + "\t'*:script or file:_files'\n"
}

func fishCompletion() string {
	text := "# " + notice + "\n"
	for _, o := range optionTable {
		text += "complete -c ec -l " + o.long
		if o.short != "" {
			text += " -s " + o.short
		}
		switch {
		case o.choices() != nil:
			text += " -x -a '" + strings.Join(o.choices(), " ") + "'"
		case o.value == "FILE":
			text += " -r"
		case o.value != "":
			text += " -x"
		}
		text += " -d '" + strings.ReplaceAll(o.help, "'", `\'`) + "'\n"
	}
	return text
}
