package rca

import (
	"errors"
	"fmt"

	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/limit"
	"ec/internal/phrase"
)

// floatMode stands in place of a base for the floating-point mode. Each integer mode is known by its base.
const floatMode = 0

var modeNames = map[int]struct{ letter, title string }{
	floatMode: {"F", "floating point"},
	10:        {"D", "signed decimal"},
	16:        {"H", "hexadecimal"},
	8:         {"O", "octal"},
	2:         {"B", "binary"},
}

// modeWord returns the word that enters a mode. outputFor255 is how the mode shows 255.
func modeWord(name string, base int, title, outputFor255 string) exec.Word {
	return exec.Word{
		Names:       name,
		Summary:     "work in " + title,
		StackEffect: "→",
		Action:      func(m *exec.Machine) error { return enterMode(m, base) },
		Traits:      exec.SetsMode | noAutoprint,
		Help: "It shows the whole stack. " +
			"An integer mode cuts every value down to the width, and warns of what is lost.",
		Example: name + " 255 p",
		Output:  outputFor255,
	}
}

// enterMode switches to a mode and converts the stack for it. It warns of each value that loses accuracy.
// Its confirmation lists the stack.
func enterMode(m *exec.Machine, base int) error {
	s := stateOf(m)
	setBase(m, base)
	m.Confirm(describeMode(m))
	var warnings []string
	values := m.Stack.Top(m.Stack.Len())
	for i := range values {
		n := values[i].Number
		masked, isExact := n, true
		if base != floatMode {
			masked, isExact = s.layout.mask(&m.Context, n)
		}
		values[i] = units.Bare(masked)
		if !isExact {
			warnings = append(warnings, "accuracy lost, it was "+string(s.layout.losslessText(n)))
		}
		s.Confirm(stackLine(m, len(values)-1-i))
		if m.Context.Steps > limit.Steps {
			return limit.ErrSteps
		}
	}
	if warnings != nil && s.errorExit {
		return errors.New(warnings[0])
	}
	s.current.warnings = warnings
	s.current.showsStack = true
	return nil
}

// setBase sets the display and the arithmetic for a mode. In floatMode the width applies only to bit patterns.
func setBase(m *exec.Machine, base int) {
	s := stateOf(m)
	s.layout.base = base
	m.Context.Inexact = base == floatMode
	m.Context.WordSize = s.layout.width
}

func describeMode(m *exec.Machine) string {
	l := &stateOf(m).layout
	mode := modeNames[l.base]
	if l.base == floatMode {
		digits := phrase.Count(l.digits, "digit")
		return fmt.Sprintf(" Mode %s: %s, %s in %s format", mode.letter, mode.title, digits, formNames[l.form])
	}
	return fmt.Sprintf(" Mode %s: %s integers of %d bits", mode.letter, mode.title, l.width)
}

// mask cuts n down to a signed integer of the layout's width.
// isExact reports whether those bits, read as signed or as unsigned, still equal n.
func (l *layout) mask(c *number.Context, n number.Number) (masked number.Number, isExact bool) {
	if !n.IsFinite() {
		return n, true
	}
	n = c.Snap(n)
	c.Steps += 40
	masked = n.Signed(l.width)
	return masked, c.Equals(n, masked) || c.Equals(n, n.Unsigned(l.width))
}

// maskTop masks the top count values of the stack, if the mode is an integer mode.
func (s *state) maskTop(m *exec.Machine, count int) {
	if s.layout.base == floatMode {
		return
	}
	values := m.Stack.Top(count)
	for i := range values {
		masked, _ := s.layout.mask(&m.Context, values[i].Number)
		values[i] = units.Bare(masked)
	}
}
