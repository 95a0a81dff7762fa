package exec

import (
	"bytes"
	"errors"
	"strconv"
	"strings"
	"unicode/utf8"

	"ec/calc/internal/compile"
	"ec/calc/internal/notation"
	"ec/calc/internal/scan"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// warnings say what was made of a doubtful text, for which § stands, and how to write the other thing.
var warnings = [...]string{
	scan.CertainSuffix:        "§ touches a number, so it is read as its scale factor or units, and not as the variable: for a product, write *",
	scan.LabelSuffix:          "§ is no variable and no known unit, so it only labels its number",
	scan.AttachedName:         "§ touches a number, so it only labels that: in RPN, put a space between",
	scan.ScaleInWord:          "the first letter of § is read as a scale factor: for a plain count, put _ before it",
	scan.PowerOfWholeQuantity: "in infix, ^ raises the number and all its units: for the last unit alone write a superscript, as in 9.8m/s²",
	scan.DividesByPlanck:      "in infix, h is the Planck constant: write /hr for hours",
	scan.ScaleAfterExponent:   "after an exponent a letter is no scale factor, so in § it is only a label",
	scan.WrongCase:            "in § the letter case makes another scale factor, or none: it matters, as in MHz, GHz, GB, uF and pF",
	scan.SplitDigits:          notation.SplitDigitsWarning,
	scan.CommaInList:          "in § a comma before three digits groups them into one number: put a space after each comma that parts operands",
	scan.TenAfterOperator:     "the operator before § takes it without its power of ten: put the whole number in parentheses",
	scan.LostSuperscript:      "§ is multiplied by 10, and the rest subtracted: for a power of ten, write ×10^-6 or e-6",
	scan.SignAfterPercent:     "a sign touches its operand, so this % is a remainder: for a percentage, put a space after the sign",
	scan.SpacedPercent:        "this % is a percentage: for a remainder, let the sign after it touch its operand",
	scan.PowerOfFunction:      "§ binds tighter than ^, so the power is that of its result: use parentheses",
	scan.PowerOfTwoPi:         "§ is one constant, so the power covers its 2: use parentheses, or write 2*pi^2",
	scan.ProductAfterBareCall: "a product with no * binds as * does, so only its first factor is the exponent or operand: use parentheses",
	scan.ConciseUncertainty:   "the digits in parentheses multiply the number, and are not its uncertainty",
	scan.TouchesParenthesis:   "in RPN, § is a value of its own, which is not joined to what touches it: put parentheses around all of the infix",
	scan.PartOfAngle:          "∠ binds tighter than * and /, so its angle is only the first factor: use parentheses, as in 5∠(pi/4)",
	scan.ToleranceOnExponent:  "in § the tolerance is that of the exponent: for one of the power, put that in parentheses",
	scan.ThreeOperators:       "after so many operands, +/- is three operators: for a tolerance, let it touch its number, or write ±",
}

// warnOfDoubt warns as often as of units: once a run for a name, and otherwise for a kind of doubt.
func (m *Machine) warnOfDoubt(d scan.Ambiguity, text []byte) {
	topic := strconv.Itoa(int(d))
	if d.IsAboutSuffix() || d == scan.ScaleInWord {
		topic += string(text)
	}
	m.Units.WarnOnce(topic, func() string { return strings.Replace(warnings[d], "§", glyph.Quote(text), 1) })
}

// WarnAboutRow gives a warning about a row, and not about the code that runs.
func (m *Machine) WarnAboutRow(text string) {
	m.line.offset = 0
	m.Units.WarnOnce(text, func() string { return text })
}

// runDoubt warns of a text, if what the name s means now leaves it in doubt.
func (m *Machine) runDoubt(s *Symbol, in *compile.Instruction, text []byte) error {
	d, warns := scan.Ambiguity(in.Count), true
	switch {
	case d.IsShadowable() && s.isDefined():
		return takenLate(s)
	case d == scan.CertainSuffix:
		warns = s.isDefined() || s.column == sameCase
	case d == scan.AttachedName:
		warns = s.isDefined() || s.column == sameCase || s.runs != nil
	case d == scan.PossibleSuffix:
		warns = false
	case d == scan.LabelSuffix && m.isProduct(text):
		return errors.New(glyph.Quote(text) + " is no name and no known unit: for a product, write * between its factors")
	case d == scan.LabelSuffix: // one letter is likelier a variable that was not set; under -u it shows
		warns = utf8.RuneCount(text) == 1 && !isSloppyUnit(string(text)) && m.Units.Mode != units.Strict
	}
	switch {
	case warns:
		m.warnOfDoubt(d, text)
	case (d == scan.AttachedName || d == scan.LabelSuffix) && losesLetter(text, in.Value.Unit.String()):
		m.warnOfDoubt(scan.ScaleInWord, text)
	}
	return nil
}

// losesLetter reports whether a label that looks like a word has given its first letter to a small scale factor.
func losesLetter(label []byte, unit string) bool {
	isWord := len(label) >= 4 && !bytes.ContainsFunc(label, func(r rune) bool { return r < 'a' || r > 'z' })
	return isWord && label[0] != 'k' && strings.HasPrefix(unit, string(label[1:]))
}

// isSloppyUnit is true for volts and watts in lower case.
func isSloppyUnit(name string) bool { return name == "v" || name == "w" }

// mostFactorBytes bounds the search in isProduct.
const mostFactorBytes = 24

// isProduct reports whether a label is the names of variables with nothing between, as in 2RC.
// The first may also be a word, a unit or a scale factor, as in 2pif and 2kx.
func (m *Machine) isProduct(label []byte) bool {
	if len(label) > mostFactorBytes {
		return false
	}
	m.Context.Steps += int64(len(label) * len(label))
	// rest[i] says that all from i on is variables.
	var rest [mostFactorBytes + 1]bool
	rest[len(label)] = true
	for i := len(label) - 1; i > 0; i-- {
		for end := i + 1; end <= len(label) && !rest[i]; end++ {
			rest[i] = rest[end] && m.Names.isValue(label[i:end])
		}
		if first := label[:i]; rest[i] && utf8.Valid(first) && (m.Names.isValue(first) || m.isWordOrSuffix(first)) {
			return true
		}
	}
	return false
}

func (m *Machine) isWordOrSuffix(name []byte) bool {
	return m.Names.Word(string(name)) != nil || m.Numbers.SuffixConfidence(name) == notation.CertainSuffix
}
