package main

import (
	"errors"
	"strings"
)

// A command is what the arguments say.
type command struct {
	scripts []string
	// options holds the values of each option that was given, by its long name. One that takes no value has an empty one.
	options map[string][]string
	// eachAfterEquals tells of the spelling -e=SCRIPT.
	eachAfterEquals bool
}

// parseArguments is our own, since a library would take -30 for an option, and stop looking for options at the first script.
func parseArguments(args []string) (*command, error) {
	c := &command{options: map[string][]string{}}
	for len(args) > 0 {
		arg := args[0]
		args = args[1:]
		switch {
		case arg == "--":
			c.scripts = append(c.scripts, args...)
			return c, nil
		case !isOption(arg):
			c.scripts = append(c.scripts, arg)
			continue
		}
		for arg != "" {
			name, value, joined := strings.Cut(arg, "=")
			rest := ""
			if !strings.HasPrefix(arg, "--") { // -ri, -fjson
				name, rest = arg[:2], arg[2:]
				value, joined = strings.TrimPrefix(rest, "="), rest != ""
			}
			c.eachAfterEquals = c.eachAfterEquals || strings.HasPrefix(arg, "-e=")
			o, found := findOption(name)
			arg = ""
			switch {
			case !found:
				return nil, errors.New("unknown option " + name + rest + "; a script that starts with - and a letter goes after --")
			case o.value == "" && rest != "":
				value, arg = "", "-"+rest
			case o.value == "" && joined:
				return nil, errors.New(name + " takes no value")
			case c.has(o.long) && (o.value == "SCRIPT" || o.value == "FILE" || o.value == "COLUMN"):
				return nil, errors.New("--" + o.long + " is given twice")
			case o.value == "", joined:
			case len(args) == 0:
				return nil, errors.New(name + " needs a value: " + o.value)
			default:
				value, args = args[0], args[1:]
			}
			c.options[o.long] = append(c.options[o.long], value)
		}
	}
	return c, nil
}

func (c *command) has(name string) bool { return c.options[name] != nil }

// last returns the value that an option was last given, or nothing.
func (c *command) last(name string) string {
	if values := c.options[name]; values != nil {
		return values[len(values)-1]
	}
	return ""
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
