package rca

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"ec/calc/internal/exec"
	"ec/calc/internal/help"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/calc/internal/words"
)

// families builds the table of words. It is a function so that the ec dialect does not pay for it at start-up.
func families() []exec.Family {
	return []exec.Family{
		borrow(&words.Arithmetic, []exec.Word{remainder},
			"+", "-", "* as * x", "/", "%", "chs as chs negate", "recip", "int", "frac"),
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
		{Title: words.Printing.Title, Words: printingWords()},
		borrow(&words.Variables, variableWords, "=", "variables", "clearvariables", "sto", "rcl"),
		borrow(&words.Stack, stackWords,
			"swap as exch swap", "dup as push dup enter", "pop", ";", "lastx as lastx lx", "clear", "undo"),
		borrow(&words.Control, controlWords, "help", "version", "nop", ":", "quit"),
	}
}

// noAutoprintWords are the borrowed words that get the trait noAutoprint.
var noAutoprintWords = []string{"mark", "snapshot", "clearsnapshot", "sto"}

// borrow builds a family with one word for each entry. An entry names a word in own or, failing that, in the ec
// dialect's family. The entry "chs as chs negate" takes the ec dialect's chs and gives it the names after "as".
func borrow(from *exec.Family, own []exec.Word, entries ...string) exec.Family {
	family := exec.Family{Title: from.Title, Words: make([]exec.Word, len(entries))}
	for n, entry := range entries {
		name, newNames, _ := strings.Cut(entry, " as ")
		hasName := func(w exec.Word) bool { return w.HasName(name) }
		if i := slices.IndexFunc(own, hasName); i >= 0 {
			family.Words[n] = own[i]
			continue
		}
		w := from.Words[slices.IndexFunc(from.Words, hasName)]
		w.Names = cmp.Or(newNames, name)
		w.Example, w.Output = "", "" // they are written in the ec dialect
		if slices.Contains(noAutoprintWords, name) {
			w.Traits |= noAutoprint
		}
		if isTrigonometric(&w) {
			restrictToFloatMode(&w)
		}
		family.Words[n] = w
	}
	return family
}

func isTrigonometric(w *exec.Word) bool {
	return w.Units == units.TakesAngle || w.Units == units.GivesAngle || w.Units == units.AngleOfPair
}

var errIntegerMode = errors.New("trigonometry has no use in an integer mode: F chooses floating point")

// restrictToFloatMode makes a word fail in the integer modes, which would truncate most of its result.
func restrictToFloatMode(w *exec.Word) {
	if unary := w.Unary; unary != nil {
		w.Unary = func(c *number.Context, x number.Number) (number.Number, error) {
			if !c.Inexact {
				return x, errIntegerMode
			}
			return unary(c, x)
		}
		return
	}
	binary := w.Binary
	w.Binary = func(c *number.Context, y, x number.Number) (number.Number, error) {
		if !c.Inexact {
			return x, errIntegerMode
		}
		return binary(c, y, x)
	}
}

var remainder = exec.Word{
	Names:       "%",
	Summary:     "remainder",
	StackEffect: "y x → y rem x",
	Binary:      (*number.Context).Remainder,
	Units:       units.Remainder,
	Help:        "Gives what is left after dividing and dropping the fraction, which has the sign of y.",
	Example:     "-7 3 %",
	Output:      "-1",
}

var epsilon = exec.Word{
	Names:       "epsilon",
	Summary:     "the step from 1 to the next number",
	StackEffect: "→ ε",
	Constant:    machineEpsilon,
	Units:       units.Constant(""),
	Help:        "2 to the power -112.",
	Example:     "epsilon",
	Output:      "1.92593e-34",
}

func machineEpsilon(m *exec.Machine) (number.Number, error) { return m.Context.Epsilon(), nil }

var variableWords = []exec.Word{
	{
		Names:       "=",
		Summary:     "store x in the _variable named next",
		StackEffect: "x → x",
		Traits:      exec.HelpOnly,
		Help:        "A variable starts with _ and is zero until it is assigned.",
		Example:     "3 = _w 4 _w *",
		Output:      "12",
	},
	{
		Names:       "variables vars",
		Summary:     "print the variables",
		StackEffect: "→",
		Action:      showVariables,
		Traits:      noAutoprint | exec.Stateful,
		Help:        "They come in the order of their names.",
		Example:     "3 = _w vars",
		Output:      "_w  3",
	},
	{
		Names:       "clearvariables",
		Summary:     "forget all variables",
		StackEffect: "→",
		Action:      clearVariables,
		Traits:      noAutoprint | exec.Stateful,
		Help:        "Each is zero again at its next use.",
		Example:     "3 = _w clearvariables _w",
		Output:      "0",
	},
}

func clearVariables(m *exec.Machine) error {
	for _, s := range m.Names.Defined() {
		s.Set(units.Bare(number.Int(0)))
		s.Undefine()
	}
	return nil
}

var stackWords = []exec.Word{
	{
		Names:       "pop",
		Summary:     "drop x",
		StackEffect: "x →",
		Action:      pop,
		Help:        "lastx brings it back.",
		Example:     "3 4 pop lastx *",
		Output:      "12",
	},
	{
		Names:       "clear",
		Summary:     "empty the stack",
		StackEffect: "… →",
		Action:      clearStack,
		Help:        "Variables and modes stay, and lastx brings x back.",
		Example:     "3 4 clear lastx",
		Output:      "4",
	},
}

func pop(m *exec.Machine) error {
	if err := m.RequireOperands("pop", 1); err != nil {
		return err
	}
	m.LastX = m.Stack.At(0)
	m.Stack.Drop(1)
	return nil
}

func clearStack(m *exec.Machine) error {
	if m.Stack.Len() > 0 {
		m.LastX = m.Stack.At(0)
	}
	m.Stack.Clear()
	return nil
}

var controlWords = []exec.Word{
	{
		Names:       "nop",
		Summary:     "do nothing",
		StackEffect: "→",
		Action:      doNothing,
		Traits:      noAutoprint | countsAsShown | exec.Shadowable,
		Help:        "At the end of a line, or before q, it keeps x from being shown.",
		Example:     "1 p 2 + nop",
		Output:      "1",
	},
	{
		Names:       ":",
		Summary:     "start RPN in a line of infix",
		StackEffect: "→",
		Action:      doNothing,
		Traits:      noAutoprint | ignoredByQuit,
		Help:        "In RPN it does nothing.",
		Example:     "1 :p",
		Output:      "1",
	},
	{
		Names:       "quit q exit",
		Summary:     "show x and leave",
		StackEffect: "→",
		Action:      func(*exec.Machine) error { return exec.ErrQuit },
		Traits:      exec.Stateful,
		Help: "x is not shown if it just was, after nop, or with autoprint off. " +
			"The exit status tells whether it is zero.",
		Example: "5 q",
		Output:  "5",
	},
	{
		Names:       "help ?",
		Summary:     "list all the words",
		StackEffect: "→",
		Action:      listWords,
		Traits:      noAutoprint,
		Help:        "Each gets one line.",
		Example:     "help",
		Output:      "Arithmetic…",
	},
	{
		Names:       "version",
		Summary:     "say what this calculator is",
		StackEffect: "→",
		Action:      showVersion,
		Traits:      noAutoprint,
		Help:        "It gives the version and the credits.",
		Example:     "version",
		Output:      "ec …",
	},
}

func doNothing(*exec.Machine) error { return nil }

func listWords(m *exec.Machine) error {
	return help.List(m, " ", "Numbers: 10, 1e1, 0xa, 0o12, 0b1010. Infix goes in parentheses, and # starts a comment.")
}

func showVersion(m *exec.Machine) error { return words.About(m, exec.Printed, " ") }
