package words

import (
	"cmp"

	"ec/calc/internal/exec"
	"ec/calc/internal/help"
	"ec/calc/internal/units"
)

// Control holds the words that give help, and quit.
var Control = exec.Family{Title: "Help and control", Words: []exec.Word{
	{
		Names:       "help",
		Summary:     "list all the words",
		StackEffect: "→",
		Action:      listWords,
		Units:       units.NoEffect,
		Help:        "Each gets one line.",
		Example:     "help",
		Output:      "Numbers…",
	},
	{
		Names:       "?topic ?",
		Summary:     "explain a word; ? alone lists the topics",
		StackEffect: "→",
		Traits:      exec.HelpOnly,
		Help:        "Any of the word's names will do.",
		Example:     "?rt",
		Output:      "sqrt: square root…",
	},
	{
		Names:       "about",
		Summary:     "say what this calculator is",
		StackEffect: "→",
		Action:      showAbout,
		Units:       units.NoEffect,
		Help:        "It gives the version and the credits.",
		Example:     "about",
		Output:      "ec …",
	},
	{
		Names:       "#",
		Summary:     "start a comment",
		StackEffect: "→",
		Traits:      exec.HelpOnly,
		Help:        "The rest of the line is ignored.",
		Example:     "1 2 + # three",
		Output:      "3",
	},
	{
		Names:       "nop",
		Summary:     "do nothing",
		StackEffect: "→",
		Action:      func(*exec.Machine) error { return nil },
		Units:       units.NoEffect,
		Traits:      exec.Shadowable,
		Help:        "It holds the place of a word, as in a script that is made by a program.",
		Example:     "1 nop",
		Output:      "1",
	},
	{
		Names:       "quit :q",
		Summary:     "leave",
		StackEffect: "→",
		Action:      func(*exec.Machine) error { return exec.ErrQuit },
		Units:       units.NoEffect,
		Traits:      exec.Stateful,
		Help:        "Nothing more is read, and no final x is printed. Ctrl-D also leaves the prompt.",
		Example:     "`bye` quit 1",
		Output:      "bye",
	},
}}

func listWords(m *exec.Machine) error {
	return help.List(m, "", "Type ?word for more about one, as in ?db.")
}

func showAbout(m *exec.Machine) error { return About(m, exec.Help, "") }

// About prints the version and the credits, with indent before each line.
func About(m *exec.Machine, kind exec.MessageKind, indent string) error {
	version := cmp.Or(m.Host.Version, "(no version)")
	m.Print(kind, indent+"ec "+version+", an engineering calculator and Unix filter.\n"+
		indent+"It runs the languages of two others: Ken Kundert's Engineering Calculator\n"+
		indent+"and Paul Fox's rca. Bitcoin prices come from CoinGecko.")
	return nil
}
