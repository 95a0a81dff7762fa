package calc

import "cmp"

var controlWords = []word{
	{
		ec: "help", summary: "list all the words", effect: "→",
		action: func(m *Machine) error { return m.helpSummary("", "Type ?word for more about one, as in ?db.") },
		help:   "Each gets one line.", example: example{"help", "Numbers…"},
	},
	{
		rca: "help ?", traits: silent, summary: "list all the words", effect: "→",
		action: func(m *Machine) error {
			return m.helpSummary(" ", "Numbers: 10, 1e1, 0xa, 0o12, 0b1010. Infix goes in parentheses, and # starts a comment.")
		},
		help: "Each gets one line.", example: example{"help", "Arithmetic…"},
	},
	{
		ec: "?topic ?", traits: syntax, summary: "explain a word; ? alone lists the topics", effect: "→",
		help: "Any of the word's names will do.", example: example{"?rt", "sqrt: square root…"},
	},
	{
		ec: "about", summary: "say what this calculator is", effect: "→",
		action: func(m *Machine) error { return m.about(Help, "") },
		help:   "It gives the version and the credits.", example: example{"about", "ec …"},
	},
	{
		rca: "version", traits: silent, summary: "say what this calculator is", effect: "→",
		action: func(m *Machine) error { return m.about(Printed, " ") },
		help:   "It gives the version and the credits.", example: example{"version", "ec …"},
	},
	{
		ec: "#", traits: syntax, summary: "start a comment", effect: "→",
		help: "The rest of the line is ignored.", example: example{"1 2 + # three", "3"},
	},
	{
		ec: "nop", rca: "nop :", traits: yields | silent, summary: "do nothing", effect: "→",
		action: func(*Machine) error { return nil },
		help:   "In the rca dialect, at the end of a line, it keeps x from being shown.", example: example{"1 nop", "1"},
	},
	{
		ec: "quit :q", rca: "quit q exit", traits: remembers, summary: "leave", effect: "→",
		action: func(*Machine) error { return errQuit },
		help:   "Nothing more is read, and the ec dialect prints no final x. Ctrl-D also leaves the prompt.", example: example{"`bye` quit 1", "bye"},
	},
}

func (m *Machine) about(kind MessageKind, indent string) error {
	m.print(kind, indent+"ec "+cmp.Or(m.options.Version, "(no version)")+", an engineering calculator and Unix filter.\n"+
		indent+"It runs the languages of two others: Ken Kundert's Engineering Calculator\n"+
		indent+"and Paul Fox's rca. Bitcoin prices come from CoinGecko.")
	return nil
}
