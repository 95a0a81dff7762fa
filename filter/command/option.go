package command

import (
	"strings"

	"github.com/urfave/cli/v2"
)

// An option describes a flag of the table, for the rewriting of arguments, the help, the man page and the completions.
type option struct {
	long        string // with its dashes: --format
	short       string // with its dash: -f; may be empty
	placeholder string // for its value: NAME; empty if it takes none
	choices     []string
	usage       string
	category    string
	collects    bool // each use adds a value
}

// A documentedFlag is what all of urfave's kinds of flag have in common.
type documentedFlag interface {
	cli.DocGenerationFlag
	GetCategory() string
}

func describe(flags []cli.Flag) []option {
	options := make([]option, len(flags))
	for i, flag := range flags {
		options[i] = describeFlag(flag.(documentedFlag))
	}
	return options
}

func describeFlag(flag documentedFlag) option {
	names := flag.Names()
	o := option{long: "--" + names[0], usage: flag.GetUsage(), category: flag.GetCategory()}
	if len(names) > 1 {
		o.short = "-" + names[1]
	}
	if flag.TakesValue() {
		o.placeholder = strings.Split(o.usage, "`")[1]
		o.usage = strings.ReplaceAll(o.usage, "`", "")
	}
	_, o.collects = flag.(*cli.StringSliceFlag)
	if choice, ok := flag.(choiceFlag); ok {
		o.choices = choice.choices
	}
	return o
}

// allOptions describes the whole table.
func allOptions() []option { return describe(new(request).flags()) }

func (o option) takesValue() bool { return o.placeholder != "" }

// mayRepeat reports whether the option may be given twice. For a script, a file or a column the second would
// silently replace the first. For the others that is useful, as when an alias sets a format.
func (o option) mayRepeat() bool {
	return o.collects || o.placeholder != "SCRIPT" && o.placeholder != "FILE" && o.placeholder != "COLUMN"
}

// spellings returns the option's names, the short one first.
func (o option) spellings() []string {
	if o.short == "" {
		return []string{o.long}
	}
	return []string{o.short, o.long}
}

func (o option) usageWithChoices() string {
	if o.choices == nil {
		return o.usage
	}
	return o.usage + ": " + strings.Join(o.choices, ", ")
}

// valueSyntax returns the choices between bars, or else the placeholder.
func (o option) valueSyntax() string {
	if o.choices != nil {
		return strings.Join(o.choices, "|")
	}
	return o.placeholder
}
