package main

import (
	"errors"
	"strings"
)

// eachAfterEquals is the flag by which splitArguments tells of the spelling -e=SCRIPT. No user can give it.
const eachAfterEquals = "each-after-equals"

// splitArguments parts options from scripts, which urfave/cli cannot: it would
// take -30 for an option, and stop looking for options at the first script.
// Each option comes back in one form, --name or --name=value.
func splitArguments(args []string) (options, scripts []string, err error) {
	seen := map[string]bool{}
	for len(args) > 0 {
		arg := args[0]
		args = args[1:]
		switch {
		case arg == "--":
			return options, append(scripts, args...), nil
		case !isOption(arg):
			scripts = append(scripts, arg)
			continue
		}
		for arg != "" {
			name, value, joined := strings.Cut(arg, "=")
			rest := ""
			if !strings.HasPrefix(arg, "--") { // -ri, -fjson
				name, rest = arg[:2], arg[2:]
				value, joined = strings.TrimPrefix(rest, "="), rest != ""
			}
			afterEquals := strings.HasPrefix(arg, "-e=")
			o, found := findOption(name)
			arg = ""
			switch {
			case !found:
				return nil, nil, errors.New("unknown option " + name + rest + "; a script that starts with - and a letter goes after --")
			case o.value == "" && rest != "":
				options, arg = append(options, "--"+o.long), "-"+rest
			case o.value == "" && joined:
				return nil, nil, errors.New(name + " takes no value")
			case o.value == "":
				options = append(options, "--"+o.long)
			case seen[o.long] && o.value == "SCRIPT", seen[o.long] && o.value == "FILE":
				return nil, nil, errors.New("--" + o.long + " is given twice")
			case afterEquals:
				options = append(options, "--"+o.long+"="+value, "--"+eachAfterEquals)
			case joined:
				options = append(options, "--"+o.long+"="+value)
			case len(args) == 0:
				return nil, nil, errors.New(name + " needs a value: " + o.value)
			default:
				options, args = append(options, "--"+o.long+"="+args[0]), args[1:]
			}
			seen[o.long] = true
		}
	}
	return options, scripts, nil
}

// isOption is false for -, -30, -.5, -$5, -j1u, '-3 4 +' and -sqrt(2).
func isOption(arg string) bool {
	if len(arg) < 2 || arg[0] != '-' {
		return false
	}
	afterName := strings.TrimLeft(arg[1:], "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ")
	letters := len(arg) - 1 - len(afterName)
	return arg[1] == '-' || letters > 0 && arg[1] != 'j' && (letters == 1 || !strings.HasPrefix(afterName, "("))
}

func findOption(name string) (option, bool) {
	for _, o := range optionTable {
		if name == "--"+o.long || o.short != "" && name == "-"+o.short {
			return o, true
		}
	}
	return option{}, false
}
