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
		Names: "help", Units: units.Untouched, Summary: "list all the words", Effect: "→",
		Action: func(m *exec.Machine) error { return help.List(m, "", "Type ?word for more about one, as in ?db.") },
		Help:   "Each gets one line.", Example: "help", Shows: "Numbers…",
	},
	{
		Names: "?topic ?", Traits: exec.Syntax, Summary: "explain a word; ? alone lists the topics", Effect: "→",
		Help: "Any of the word's names will do.", Example: "?rt", Shows: "sqrt: square root…",
	},
	{
		Names: "about", Units: units.Untouched, Summary: "say what this calculator is", Effect: "→",
		Action: func(m *exec.Machine) error { return About(m, exec.Help, "") },
		Help:   "It gives the version and the credits.", Example: "about", Shows: "ec …",
	},
	{
		Names: "#", Traits: exec.Syntax, Summary: "start a comment", Effect: "→",
		Help: "The rest of the line is ignored.", Example: "1 2 + # three", Shows: "3",
	},
	{
		Names: "nop", Traits: exec.Yields, Units: units.Untouched, Summary: "do nothing", Effect: "→",
		Action: func(*exec.Machine) error { return nil },
		Help:   "It holds the place of a word, as in a script that is made by a program.", Example: "1 nop", Shows: "1",
	},
	{
		Names: "quit :q", Traits: exec.Remembers, Units: units.Untouched, Summary: "leave", Effect: "→",
		Action: func(*exec.Machine) error { return exec.ErrQuit },
		Help:   "Nothing more is read, and no final x is printed. Ctrl-D also leaves the prompt.", Example: "`bye` quit 1", Shows: "bye",
	},
}}

// About says what this calculator is, with indent before each line.
func About(m *exec.Machine, kind exec.MessageKind, indent string) error {
	m.Print(kind, indent+"ec "+cmp.Or(m.World.Version, "(no version)")+", an engineering calculator and Unix filter.\n"+
		indent+"It runs the languages of two others: Ken Kundert's Engineering Calculator\n"+
		indent+"and Paul Fox's rca. Bitcoin prices come from CoinGecko.")
	return nil
}
