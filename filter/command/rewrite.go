package command

import (
	"errors"
	"slices"
	"strings"

	"ec/internal/spelling"
)

// arguments are a command line in the form that urfave/cli reads. By itself it would stop at the first script, take
// -30 for an option, and reject -fjson.
type arguments struct {
	options []string // each as --long or --long=value
	scripts []string
	// eachAfterEquals records the spelling -e=SCRIPT, where the = may also start the script.
	eachAfterEquals bool
	dataPlaces      []int // for each --data, how many scripts come before it
}

func (a arguments) commandLine() []string {
	return slices.Concat([]string{"ec"}, a.options, []string{"--"}, a.scripts)
}

// has reports whether the option with this long name was given.
func (a arguments) has(long string) bool {
	return slices.ContainsFunc(a.options, func(option string) bool {
		name, _, _ := strings.Cut(option, "=")
		return name == long
	})
}

// A rewriter turns the arguments that the user typed into [arguments].
type rewriter struct {
	arguments
	table  []option
	unread []string
}

// rewrite moves the options ahead of the scripts, and gives them their long names. It reads no value. It fails on
// what it cannot respell, and on spellings such as --raw=false that urfave/cli would accept and ec does not.
func rewrite(args []string, table []option) (arguments, error) {
	r := rewriter{table: table, unread: args}
	for len(r.unread) > 0 {
		var err error
		switch arg := r.next(); {
		case arg == "--":
			r.scripts = append(r.scripts, r.unread...)
			r.unread = nil
		case strings.HasPrefix(arg, "--"):
			err = r.longOption(arg)
		case isShortOption(arg):
			err = r.shortOptions(arg)
		default:
			r.scripts = append(r.scripts, arg)
		}
		if err != nil {
			return arguments{}, err
		}
	}
	return r.arguments, nil
}

// isShortOption is true for -r, -ri and -fjson. It is false for scripts: -, -30, -.5, -$5, -j1u and -sqrt(2).
func isShortOption(arg string) bool {
	text, hasDash := strings.CutPrefix(arg, "-")
	afterLetters := strings.TrimLeft(text, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ")
	letters := len(text) - len(afterLetters)
	isCall := letters > 1 && strings.HasPrefix(afterLetters, "(")
	return hasDash && letters > 0 && text[0] != 'j' && !isCall
}

func (r *rewriter) next() string {
	arg := r.unread[0]
	r.unread = r.unread[1:]
	return arg
}

func (r *rewriter) find(name string) (option, bool) {
	for _, o := range r.table {
		if name == o.long || name == o.short {
			return o, true
		}
	}
	return option{}, false
}

// longOption rewrites --name, --name=value or --name value.
func (r *rewriter) longOption(arg string) error {
	name, value, hasValue := strings.Cut(arg, "=")
	o, found := r.find(name)
	switch {
	case !found:
		return unknownOption(name, r.suggest(name))
	case o.takesValue():
		return r.addWithValue(o, name, value, hasValue)
	case hasValue:
		return errors.New(name + " takes no value")
	}
	r.options = append(r.options, o.long)
	return nil
}

// shortOptions rewrites a cluster such as -ri. Its last option may take a value: -rfjson, -rf=json or -rf json.
func (r *rewriter) shortOptions(cluster string) error {
	name, rest := cluster[:2], cluster[2:]
	o, found := r.find(name)
	switch {
	case name == "--":
		return r.longOption(cluster)
	case !found:
		return unknownOption(cluster, nil)
	case o.takesValue():
		r.eachAfterEquals = r.eachAfterEquals || strings.HasPrefix(cluster, "-e=")
		return r.addWithValue(o, name, strings.TrimPrefix(rest, "="), rest != "")
	}
	r.options = append(r.options, o.long)
	if rest == "" {
		return nil
	}
	return r.shortOptions("-" + rest)
}

// addWithValue adds an option that was typed as name. Unless it has its value, that is the next argument.
func (r *rewriter) addWithValue(o option, name, value string, hasValue bool) error {
	switch {
	case !o.mayRepeat() && r.has(o.long):
		return errors.New(o.long + " is given twice")
	case !hasValue && len(r.unread) == 0:
		return errors.New(name + " needs a value: " + o.valueSyntax())
	case !hasValue:
		value = r.next()
	}
	if o.long == "--data" {
		r.dataPlaces = append(r.dataPlaces, len(r.scripts))
	}
	r.options = append(r.options, o.long+"="+value)
	return nil
}

// suggest returns the names of the options that start with an unknown one, or else of those spelt most like it.
func (r *rewriter) suggest(unknown string) []string {
	typed := strings.TrimLeft(unknown, "-")
	var names, matches []string
	for _, o := range r.table {
		name := strings.TrimPrefix(o.long, "--")
		names = append(names, name)
		if typed != "" && strings.HasPrefix(name, typed) {
			matches = append(matches, name)
		}
	}
	if matches == nil {
		return spelling.Nearest(typed, names)
	}
	return matches
}

func unknownOption(typed string, suggestions []string) error {
	advice := "a script that starts with - and a letter goes after --"
	if suggestions != nil {
		advice = "did you mean --" + strings.Join(suggestions, " or --") + "?"
	}
	return errors.New("unknown option " + typed + "; " + advice)
}
