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

// ambiguityWarnings says for each ambiguity how the text was read, and how to write the other meaning.
// A § stands for that text.
var ambiguityWarnings = [...]string{
	scan.CertainSuffix: "§ touches a number, so it is read as its scale factor or units, and not as the variable: " +
		"for a product, write *",
	scan.LabelSuffix:  "§ is no variable and no known unit, so it only labels its number",
	scan.AttachedName: "§ touches a number, so it only labels that: in RPN, put a space between",
	scan.ScaleInWord:  "the first letter of § is read as a scale factor: for a plain count, put _ before it",
	scan.PowerOfWholeQuantity: "in infix, ^ raises the number and all its units: " +
		"for the last unit alone write a superscript, as in 9.8m/s²",
	scan.DividesByPlanck:    "in infix, h is the Planck constant: write /hr for hours",
	scan.ScaleAfterExponent: "after an exponent a letter is no scale factor, so in § it is only a label",
	scan.WrongCase: "in § the letter case makes another scale factor, or none: " +
		"it matters, as in MHz, GHz, GB, uF and pF",
	scan.SplitDigits:    notation.SplitDigitsWarning,
	scan.MinutesOrMilli: "§ is read as minutes and seconds: write min for the m, or for milliseconds 1.5ms",
	scan.CommaInList: "in § a comma before three digits groups them into one number: " +
		"put a space after each comma that parts operands",
	scan.TenAfterOperator: "the operator before § takes it without its power of ten: " +
		"put the whole number in parentheses",
	scan.LostSuperscript: "§ is multiplied by 10, and the rest subtracted: " +
		"for a power of ten, write ×10^-6 or e-6",
	scan.SignAfterPercent: "a sign touches its operand, so this % is a remainder: " +
		"for a percentage, put a space after the sign",
	scan.SpacedPercent:   "this % is a percentage: for a remainder, let the sign after it touch its operand",
	scan.PowerOfFunction: "§ binds tighter than ^, so the power is that of its result: use parentheses",
	scan.PowerOfTwoPi:    "§ is one constant, so the power covers its 2: use parentheses, or write 2*pi^2",
	scan.ProductAfterBareCall: "a product with no * binds as * does, " +
		"so only its first factor is the exponent or operand: use parentheses",
	scan.ConciseUncertainty: "the digits in parentheses multiply the number, and are not its uncertainty",
	scan.TouchesParenthesis: "in RPN, § is a value of its own, which is not joined to what touches it: " +
		"put parentheses around all of the infix",
	scan.PartOfAngle: "∠ binds tighter than * and /, so its angle is only the first factor: " +
		"use parentheses, as in 5∠(pi/4)",
	scan.ToleranceOnExponent: "in § the tolerance is that of the exponent: " +
		"for one of the power, put that in parentheses",
	scan.ThreeOperators: "after so many operands, +/- is three operators: " +
		"for a tolerance, let it touch its number, or write ±",
}

// warnOfAmbiguity gives the warning for an ambiguous text. Like a warning about units, it is given once a run:
// for each name if it is about a name, and otherwise for each kind of ambiguity.
func (m *Machine) warnOfAmbiguity(ambiguity scan.Ambiguity, text []byte) {
	topic := strconv.Itoa(int(ambiguity))
	if ambiguity.IsAboutSuffix() || ambiguity == scan.ScaleInWord {
		topic += string(text)
	}
	m.Units.WarnOnce(topic, func() string {
		return strings.Replace(ambiguityWarnings[ambiguity], "§", glyph.Quote(text), 1)
	})
}

// runWarn runs an OpWarn about text. If that is a suffix, s is its symbol, and the warning depends on what s means now.
func (m *Machine) runWarn(s *Symbol, in *compile.Instruction, text []byte) error {
	ambiguity := scan.Ambiguity(in.Arg)
	warns := true
	switch {
	case ambiguity.IsShadowable() && s.isDefined():
		return shadowedUnitError(s)
	case ambiguity == scan.CertainSuffix:
		warns = s.isDefined() || s.column == exactColumn
	case ambiguity == scan.AttachedName:
		warns = s.isDefined() || s.column == exactColumn || isEstablished(s.activeWord)
	case ambiguity == scan.PossibleSuffix:
		warns = false
	case ambiguity == scan.LabelSuffix && m.isRunOfFactors(text):
		return errors.New(glyph.Quote(text) +
			" is no name and no known unit: for a product, write * between its factors")
	case ambiguity == scan.LabelSuffix:
		// One letter is more likely a variable that was never set. In strict mode the result shows the label.
		warns = utf8.RuneCount(text) == 1 && !isLowerCaseUnit(string(text)) && m.Units.Mode != units.Strict
	}
	isLabel := ambiguity == scan.AttachedName || ambiguity == scan.LabelSuffix
	switch {
	case warns:
		m.warnOfAmbiguity(ambiguity, text)
	case isLabel && lostFirstLetter(text, in.Value.Unit.String()):
		m.warnOfAmbiguity(scan.ScaleInWord, text)
	}
	return nil
}

// lostFirstLetter reports whether a suffix looks like an English word, but was read as a scale factor
// other than k, and a unit. An example is the pins of 12pins.
func lostFirstLetter(suffix []byte, unit string) bool {
	looksLikeWord := len(suffix) >= 4 && !bytes.ContainsFunc(suffix, func(r rune) bool { return r < 'a' || r > 'z' })
	return looksLikeWord && suffix[0] != 'k' && strings.HasPrefix(unit, string(suffix[1:]))
}

// isLowerCaseUnit reports whether name is V or W, written in lower case.
func isLowerCaseUnit(name string) bool { return name == "v" || name == "w" }

// maxFactorBytes bounds the search in isRunOfFactors.
const maxFactorBytes = 24

// isRunOfFactors reports whether a label is several names of variables with nothing between them, as in 2RC.
// The first may also be a word, a unit or a scale factor, as in 2pif and 2kx.
func (m *Machine) isRunOfFactors(label []byte) bool {
	if len(label) > maxFactorBytes {
		return false
	}
	m.Context.Steps += int64(len(label) * len(label))
	// splits[i] says that label[i:] splits into variables.
	var splits [maxFactorBytes + 1]bool
	splits[len(label)] = true
	for i := len(label) - 1; i > 0; i-- {
		for end := i + 1; end <= len(label) && !splits[i]; end++ {
			splits[i] = splits[end] && m.Names.isVariableOrColumn(label[i:end])
		}
		if splits[i] && m.mayBeFirstFactor(label[:i]) {
			return true
		}
	}
	return false
}

func (m *Machine) mayBeFirstFactor(name []byte) bool {
	if !utf8.Valid(name) {
		return false
	}
	return m.Names.isVariableOrColumn(name) ||
		isEstablished(m.Names.Word(string(name))) ||
		m.Numbers.SuffixConfidence(name) == notation.CertainSuffix
}
