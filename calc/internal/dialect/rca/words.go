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
		{Title: words.Printing.Title, Words: showWords()},
		borrow(&words.Variables, variableWords, "=", "variables", "clearvariables", "sto", "rcl"),
		borrow(&words.Stack, stackWords, "swap as exch swap", "dup as push dup enter", "pop", ";", "lastx as lastx lx", "clear", "undo"),
		borrow(&words.Control, controlWords, "help", "version", "nop", ":", "quit"),
	}
}

// silenced are the borrowed words after which x is not shown.
var silenced = []string{"mark", "snapshot", "clearsnapshot", "sto"}

// borrow makes a family of rca's own words and those of the ec dialect. Each
// entry is a word's name, with "as" and its names here if they are others.
func borrow(from *exec.Family, own []exec.Word, entries ...string) exec.Family {
	family := exec.Family{Title: from.Title, Words: make([]exec.Word, len(entries))}
	for n, entry := range entries {
		name, renamed, _ := strings.Cut(entry, " as ")
		hasName := func(w exec.Word) bool { return w.HasName(name) }
		if i := slices.IndexFunc(own, hasName); i >= 0 {
			family.Words[n] = own[i]
			continue
		}
		w := from.Words[slices.IndexFunc(from.Words, hasName)]
		w.Names, w.Example, w.Output = cmp.Or(renamed, name), "", ""
		if slices.Contains(silenced, name) {
			w.Traits |= silent
		}
		if w.Units == units.TakesAngle || w.Units == units.GivesAngle || w.Units == units.AngleOfPair {
			keepToFloats(&w)
		}
		family.Words[n] = w
	}
	return family
}

var errIntegerMode = errors.New("trigonometry has no use in an integer mode: F chooses floating point")

// keepToFloats makes a word an error in the integer modes, where little of its result would be left.
func keepToFloats(w *exec.Word) {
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
	Names: "%", Binary: (*number.Context).Remainder, Units: units.Remainder, Summary: "remainder", StackEffect: "y x → y rem x",
	Help:    "Gives what is left after dividing and dropping the fraction, which has the sign of y.",
	Example: "-7 3 %", Output: "-1",
}

var epsilon = exec.Word{
	Names: "epsilon", Units: units.Constant(""), Summary: "the step from 1 to the next number", StackEffect: "→ ε",
	Constant: func(m *exec.Machine) (number.Number, error) { return m.Context.Epsilon(), nil },
	Help:     "2 to the power -112.", Example: "epsilon", Output: "1.92593e-34",
}

var variableWords = []exec.Word{
	{
		Names: "=", Traits: exec.HelpOnly, Summary: "store x in the _variable named next", StackEffect: "x → x",
		Help: "A variable starts with _ and is zero until it is assigned.", Example: "3 = _w 4 _w *", Output: "12",
	},
	{
		Names: "variables vars", Action: showVariables, Traits: silent | exec.Stateful, Summary: "print the variables", StackEffect: "→",
		Help: "They come in the order of their names.", Example: "3 = _w vars", Output: "_w  3",
	},
	{
		Names: "clearvariables", Action: clearVariables, Traits: silent | exec.Stateful, Summary: "forget all variables", StackEffect: "→",
		Help: "Each is zero again at its next use.", Example: "3 = _w clearvariables _w", Output: "0",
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
		Names: "pop", Action: pop, Summary: "drop x", StackEffect: "x →",
		Help: "lastx brings it back.", Example: "3 4 pop lastx *", Output: "12",
	},
	{
		Names: "clear", Action: clearStack, Summary: "empty the stack", StackEffect: "… →",
		Help: "Variables and modes stay, and lastx brings x back.", Example: "3 4 clear lastx", Output: "4",
	},
}

func pop(m *exec.Machine) error {
	err := m.RequireOperands("pop", 1)
	if err == nil {
		m.LastX = m.Stack.At(0)
		m.Stack.Drop(1)
	}
	return err
}

func clearStack(m *exec.Machine) error {
	if m.Stack.Len() > 0 {
		m.LastX = m.Stack.At(0)
	}
	m.Stack.Clear()
	return nil
}

func doNothing(*exec.Machine) error { return nil }

var controlWords = []exec.Word{
	{
		Names: "nop", Action: doNothing, Traits: silent | answers | exec.Shadowable, Summary: "do nothing", StackEffect: "→",
		Help: "At the end of a line, or before q, it keeps x from being shown.", Example: "1 p 2 + nop", Output: "1",
	},
	{
		Names: ":", Action: doNothing, Traits: silent | aside, Summary: "start RPN in a line of infix", StackEffect: "→",
		Help: "In RPN it does nothing.", Example: "1 :p", Output: "1",
	},
	{
		Names: "quit q exit", Traits: exec.Stateful, Summary: "show x and leave", StackEffect: "→",
		Action: func(*exec.Machine) error { return exec.ErrQuit },
		Help:   "x is not shown if it just was, after nop, or with autoprint off. The exit status tells whether it is zero.", Example: "5 q", Output: "5",
	},
	{
		Names: "help ?", Traits: silent, Summary: "list all the words", StackEffect: "→",
		Action: func(m *exec.Machine) error {
			return help.List(m, " ", "Numbers: 10, 1e1, 0xa, 0o12, 0b1010. Infix goes in parentheses, and # starts a comment.")
		},
		Help: "Each gets one line.", Example: "help", Output: "Arithmetic…",
	},
	{
		Names: "version", Traits: silent, Summary: "say what this calculator is", StackEffect: "→",
		Action: func(m *exec.Machine) error { return words.About(m, exec.Printed, " ") },
		Help:   "It gives the version and the credits.", Example: "version", Output: "ec …",
	},
}
