package rca

import (
	"cmp"
	"slices"
	"strings"

	"ec/calc/internal/exec"
	"ec/calc/internal/help"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/calc/internal/words"
)

// families builds the table of words, which the ec dialect need not wait for at start-up.
func families() []exec.Family {
	return []exec.Family{
		borrow(&words.Arithmetic, []exec.Word{remainder}, "+", "-", "* as * x", "/", "%", "chs as chs negate", "recip", "int", "frac"),
		borrow(&words.Powers, nil, "^ as ^ **", "exp", "ln", "log10", "log2", "sqrt"),
		borrow(&words.Trigonometry, nil, "sin", "cos", "tan", "asin", "acos", "atan"),
		borrow(&words.Vectors, nil, "abs", "atan2"),
		borrow(&words.Bits, nil, "&", "|", "xor", "~", "<<", ">>", "rol", "ror", "setb", "clearb"),
		borrow(&words.Logic, nil, "==", "!=", "<", ">", "<=", ">=", "&&", "or as ||", "not as !"),
		borrow(&words.Statistics, nil, "sum", "avg", "stddev", "mark", "snapshot", "restore", "clearsnapshot"),
		borrow(&words.Constants, []exec.Word{epsilon}, "pi", "e", "epsilon"),
		borrow(&words.Units, nil, "i2mm", "mm2i", "ft2m", "m2ft", "mi2km", "km2mi", "f2c", "c2f", "oz2g", "g2oz",
			"oz2ml", "ml2oz", "q2l", "l2q", "d2r", "r2d", "dd2dms", "dms2dd", "mpg2l100km"),
		{Title: "Modes and settings", Words: settingWords()},
		{Title: words.Showing.Title, Words: showWords()},
		borrow(&words.Variables, variableWords, "=", "variables", "clearvariables", "sto", "rcl"),
		borrow(&words.Stack, nil, "swap as exch swap", "dup as push dup enter", "pop", ";", "lastx as lastx lx", "clstack as clear", "undo"),
		borrow(&words.Control, controlWords, "help", "version", "nop as nop :", "quit as quit q exit"),
	}
}

// silenced are the borrowed words after which x is not shown.
var silenced = []string{"mark", "snapshot", "clearsnapshot", "sto", "nop"}

// borrow makes a family of rca's own words and those of the ec dialect. Each
// entry is a word's name, with "as" and its names here if they are others.
func borrow(from *exec.Family, own []exec.Word, entries ...string) exec.Family {
	family := exec.Family{Title: from.Title, Words: make([]exec.Word, len(entries))}
	for n, entry := range entries {
		name, renamed, _ := strings.Cut(entry, " as ")
		hasName := func(w exec.Word) bool { return w.Is(name) }
		if i := slices.IndexFunc(own, hasName); i >= 0 {
			family.Words[n] = own[i]
			continue
		}
		w := from.Words[slices.IndexFunc(from.Words, hasName)]
		w.Names, w.Example, w.Shows, w.Traits = cmp.Or(renamed, name), "", "", w.Traits&^exec.Harmless
		if slices.Contains(silenced, name) {
			w.Traits |= silent
		}
		family.Words[n] = w
	}
	return family
}

var remainder = exec.Word{
	Names: "%", Binary: (*number.Context).Remainder, Units: units.Remainder, Summary: "remainder", Effect: "y x → y rem x",
	Help:    "Gives what is left after dividing and dropping the fraction, which has the sign of y.",
	Example: "-7 3 %", Shows: "-1",
}

var epsilon = exec.Word{
	Names: "epsilon", Units: units.In(""), Summary: "the step from 1 to the next number", Effect: "→ ε",
	Constant: func(m *exec.Machine) (number.Number, error) { return m.Context.Epsilon(), nil },
	Help:     "2 to the power -112.", Example: "epsilon", Shows: "1.92593e-34",
}

var variableWords = []exec.Word{
	{
		Names: "=", Traits: exec.Syntax, Summary: "store x in the _variable named next", Effect: "x → x",
		Help: "A variable starts with _ and is zero until it is assigned.", Example: "3 = _w 4 _w *", Shows: "12",
	},
	{
		Names: "variables vars", Action: showVariables, Traits: silent | exec.Remembers, Summary: "print the variables", Effect: "→",
		Help: "They come in the order of their names.", Example: "3 = _w vars", Shows: "_w  3",
	},
	{
		Names: "clearvariables", Action: clearVariables, Traits: silent | exec.Remembers, Summary: "forget all variables", Effect: "→",
		Help: "Each is zero again at its next use.", Example: "3 = _w clearvariables _w", Shows: "0",
	},
}

func clearVariables(m *exec.Machine) error {
	for _, s := range m.Names.Defined() {
		s.Set(units.Bare(number.Int(0)))
		s.Forget()
	}
	return nil
}

var controlWords = []exec.Word{
	{
		Names: "help ?", Traits: silent, Summary: "list all the words", Effect: "→",
		Action: func(m *exec.Machine) error {
			return help.List(m, " ", "Numbers: 10, 1e1, 0xa, 0o12, 0b1010. Infix goes in parentheses, and # starts a comment.")
		},
		Help: "Each gets one line.", Example: "help", Shows: "Arithmetic…",
	},
	{
		Names: "version", Traits: silent, Summary: "say what this calculator is", Effect: "→",
		Action: func(m *exec.Machine) error { return words.About(m, exec.Printed, " ") },
		Help:   "It gives the version and the credits.", Example: "version", Shows: "ec …",
	},
}
