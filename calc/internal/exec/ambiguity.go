package exec

import (
	"bytes"
	"errors"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"ec/calc/internal/compile"
	"ec/calc/internal/lint"
	"ec/calc/internal/notation"
	"ec/calc/internal/number"
	"ec/calc/internal/scan"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// warnOfAmbiguity gives the warning for an ambiguous text. Like a warning about units, it is given once a run:
// for each name if it is about a name, and otherwise for each kind of ambiguity.
func (m *Machine) warnOfAmbiguity(ambiguity scan.Ambiguity, text []byte) {
	topic := strconv.Itoa(int(ambiguity))
	if ambiguity.IsAboutSuffix() || ambiguity == scan.ScaleInWord {
		topic += string(text)
	}
	m.Units.WarnOnce(topic, func() string { return lint.Message(ambiguity, text) })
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
	case ambiguity == scan.TargetIsNoUnit:
		warns = m.X().Unit.Shown() == nil
	case ambiguity == scan.FactorTypedTwice:
		warns = m.Units.Mode == units.Strict && m.convertsByFactor(in.Value)
	case ambiguity == scan.PossibleSuffix:
		warns = false
	case ambiguity == scan.LabelSuffix && m.isRunOfFactors(text):
		return errors.New(glyph.Quote(text) +
			" is no name and no known unit: for a product, write * between its factors")
	case ambiguity == scan.LabelSuffix:
		// One letter is more likely a variable that was never set. In strict mode the result shows the label.
		isLetter := utf8.RuneCount(text) == 1 && !in.Value.Unit.IsKnown() // not the Δ of Δ°C
		warns = isLetter && !isLowerCaseUnit(string(text)) && m.Units.Mode != units.Strict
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

// convertsByFactor reports whether converting x to the unit of factor would multiply it by that number.
func (m *Machine) convertsByFactor(factor units.Quantity) bool {
	one, err := m.Units.Convert(units.Quantity{Number: number.Int(1), Unit: m.X().Unit}, factor.Unit)
	if err != nil {
		return false
	}
	const tolerance = 0.005 // people type 3.28 feet to the metre, and 2.2 pounds to the kilogram
	ratio := one.Number.Float64()
	return math.Abs(ratio/factor.Number.Float64()-1) < tolerance && math.Abs(ratio-1) > tolerance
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
