package words

import (
	"cmp"

	"ec/calc/internal/exec"
	"ec/calc/internal/help"
	"ec/calc/internal/units"
)

// Control holds help, and the way out.
var Control = exec.Family{Title: "Help and control", Words: []exec.Word{
	{
		Names: "help", Units: units.NoEffect, Summary: "list all the words", StackEffect: "→",
		Action: func(m *exec.Machine) error { return help.List(m, "", "Type ?word for more about one, as in ?db.") },
		Help:   "Each gets one line.", Example: "help", Output: "Numbers…",
	},
	{
		Names: "?topic ?", Traits: exec.HelpOnly, Summary: "explain a word; ? alone lists the topics", StackEffect: "→",
		Help: "Any of the word's names will do.", Example: "?rt", Output: "sqrt: square root…",
	},
	{
		Names: "about", Units: units.NoEffect, Summary: "say what this calculator is", StackEffect: "→",
		Action: func(m *exec.Machine) error { return About(m, exec.Help, "") },
		Help:   "It gives the version and the credits.", Example: "about", Output: "ec …",
	},
	{
		Names: "#", Traits: exec.HelpOnly, Summary: "start a comment", StackEffect: "→",
		Help: "The rest of the line is ignored.", Example: "1 2 + # three", Output: "3",
	},
	{
		Names: "nop", Traits: exec.Shadowable, Units: units.NoEffect, Summary: "do nothing", StackEffect: "→",
		Action: func(*exec.Machine) error { return nil },
		Help:   "It holds the place of a word, as in a script that is made by a program.", Example: "1 nop", Output: "1",
	},
	{
		Names: "quit :q", Traits: exec.Stateful, Units: units.NoEffect, Summary: "leave", StackEffect: "→",
		Action: func(*exec.Machine) error { return exec.ErrQuit },
		Help:   "Nothing more is read, and no final x is printed. Ctrl-D also leaves the prompt.", Example: "`bye` quit 1", Output: "bye",
	},
}}

// About says what this calculator is, with indent before each line.
func About(m *exec.Machine, kind exec.MessageKind, indent string) error {
	m.Print(kind, indent+"ec "+cmp.Or(m.Host.Version, "(no version)")+", an engineering calculator and Unix filter.\n"+
		indent+"It runs the languages of two others: Ken Kundert's Engineering Calculator\n"+
		indent+"and Paul Fox's rca. Bitcoin prices come from CoinGecko.")
	return nil
}
