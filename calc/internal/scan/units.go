package scan

import (
	"bytes"
	"strings"

	"ec/calc/internal/notation"
	"ec/calc/internal/units"
	"ec/internal/glyph"
	"ec/internal/limit"
)

// A joining says how readily an operator that touches a unit is taken for a part of it.
type joining uint8

const (
	inRPN    joining = iota // where no operand may touch an operator anyway
	inInfix                 // only a dot, or a slash before a name that can be nothing else
	inTarget                // after > or to, where a slash joins any name
)

// A UnitName is a name in infix that was read as a unit or beside one, and that a variable would read otherwise.
type UnitName struct {
	Name      []byte
	Ambiguity Ambiguity
}

// touchingEnd returns the end of the unit that touches a number, whose plain suffix ends at end and gave u.
func (s *Scanner) touchingEnd(u *units.Unit, end int, j joining) int {
	switch next, _ := glyph.RuneAt(s.Text, end); {
	case u.Shown() != nil, u.IsPrefixOrUnit(), u == units.MilliCode:
		return s.compoundEnd(end, j)
	case next == '√', next == '%' && (s.Numbers.Strict && s.isPercent(end, j) || j == inRPN && s.isBeforeTolerance(end+1)):
		return s.compoundEnd(s.factorEnd(end), j)
	}
	return end
}

// factorEnd returns the end of one name with its power, or of known units in parentheses. It is start if there is none.
func (s *Scanner) factorEnd(start int) int {
	i := start
	if bytes.HasPrefix(s.Text[i:], []byte("√")) {
		i += len("√")
	}
	switch r, _ := glyph.RuneAt(s.Text, i); {
	case r == '%':
		return notation.SuffixEnd(s.Text, i+1)
	case units.IsSymbol(r):
		return notation.SuffixEnd(s.Text, i)
	case r != '(':
		return start
	}
	for end, depth := i, 0; end < min(len(s.Text), i+limit.UnitBytes) && s.Text[end] != ' '; end++ {
		switch s.Text[end] {
		case '(':
			depth++
		case ')':
			depth--
		}
		if depth == 0 && s.isKnownUnit(s.Text[i:end+1]) && !s.IsDefined(s.Text[i+1:NameEnd(s.Text, i+1)]) {
			return notation.SuffixEnd(s.Text, end+1)
		} else if depth == 0 {
			break
		}
	}
	return start
}

func (s *Scanner) isKnownUnit(name []byte) bool {
	return len(name) <= limit.UnitBytes && s.Units.Named(name).IsKnown()
}

// compoundEnd returns the end of a unit whose first factor ends at i.
func (s *Scanner) compoundEnd(i int, j joining) int {
	for start := i; i-start <= limit.UnitBytes; {
		operator, size := glyph.RuneAt(s.Text, i)
		from := i + size
		end := from
		switch {
		case operator == '^' && j != inInfix:
			end = exponentEnd(s.Text, from)
		case operator == '/' && bytes.HasPrefix(s.Text[i-1:], []byte("L/100km")):
			end = from + len("100km")
		case size > 0 && strings.ContainsRune("·⋅/*-", operator):
			end = s.factorEnd(from)
			if end > from && !s.joins(operator, from, end, j) {
				return i
			}
		}
		if end == from {
			break
		}
		i = end
	}
	return i
}

// exponentEnd returns the end of a 2, -2, 0.5 or (3/2) at start, or start.
func exponentEnd(text []byte, start int) int {
	i, bracketed := start, glyph.At(text, start) == '('
	if bracketed {
		i++
	}
	if glyph.At(text, i) == '-' {
		i++
	}
	end := digitsEnd(text, i)
	if c := glyph.At(text, end); (c == '.' || c == '/' && bracketed) && glyph.IsDigit(glyph.At(text, end+1)) {
		end = digitsEnd(text, end+1)
	}
	switch {
	case end == i, bracketed && glyph.At(text, end) != ')':
		return start
	case bracketed:
		return end + 1
	}
	return end
}

// joins reports whether an operator makes the factor after it a part of the unit before.
func (s *Scanner) joins(operator rune, from, end int, j joining) bool {
	factor, name := s.Text[from:end], s.Text[from:NameEnd(s.Text, from)]
	switch {
	case j == inInfix && (operator == '·' || operator == '⋅'):
		return s.dotJoins(name)
	case operator == '·' || operator == '⋅':
		return true
	case j == inInfix:
		return operator == '/' && s.joinsInInfix(name, from, end)
	case s.isKnownUnit(factor):
		return true
	}
	return operator == '/' && (j == inTarget || !s.IsKnown(name))
}

// dotJoins is false for a variable or a constant such as π, by which the dot multiplies.
func (s *Scanner) dotJoins(name []byte) bool {
	if _, isWord := s.WordArity(name); s.IsDefined(name) || isWord && !s.isKnownUnit(name) {
		return false
	}
	s.UnitNames = append(s.UnitNames, UnitName{Name: name})
	return true
}

func (s *Scanner) joinsInInfix(name []byte, from, end int) bool {
	factor := s.Text[from:end]
	if !s.isKnownUnit(factor) || s.IsDefined(name) || factor[0] == '(' && !bytes.Contains(factor, []byte("·")) || glyph.At(s.Text, end) == '(' {
		return false
	}
	switch operands, isWord := s.WordArity(name); {
	case !isWord, bytes.HasSuffix(s.Text[:end], []byte("km/h")):
	case operands == 0:
		// An energy over Planck's constant is a frequency; a length or a volume over it is a slip.
		if string(factor) == "h" && bytes.IndexByte([]byte("mLlig3\xb3t"), s.Text[from-2]) >= 0 {
			s.UnitNames = append(s.UnitNames, UnitName{name, DividesByPlanck})
		}
		return false
	case s.startsOperand(end):
		return false
	}
	claim := UnitName{Name: name}
	if next := glyph.SkipSpace(s.Text, end); next == end && (glyph.At(s.Text, end) == '^' || bytes.HasPrefix(s.Text[end:], []byte("**"))) {
		claim.Ambiguity = PowerOfWholeQuantity
	}
	s.UnitNames = append(s.UnitNames, claim)
	return true
}

func (s *Scanner) startsTarget(i int) bool {
	r, _ := glyph.RuneAt(s.Text, i)
	return units.StartsUnit(r) || bytes.HasPrefix(s.Text[i:], []byte("1/")) && s.factorEnd(i+2) > i+2
}

// targetAfterTo returns where the unit starts if a conversion in infix stands at i, and else 0.
func (s *Scanner) targetAfterTo(i int) int {
	if !bytes.HasPrefix(s.Text[i:], []byte("to")) {
		return 0
	}
	from := glyph.SkipSpace(s.Text, i+2)
	if from == i+2 || !s.startsTarget(from) || s.IsInfixOperator(s.Text[from:NameEnd(s.Text, from)]) || s.Text[from] == '%' && s.IsDefined([]byte("to")) {
		return 0
	}
	return from
}

// targetEnd returns the end of the unit at from, for which startsTarget holds.
func (s *Scanner) targetEnd(from int) int {
	end := max(s.factorEnd(from), from+1)
	for glyph.At(s.Text, end) == '%' {
		end = notation.SuffixEnd(s.Text, end+1)
	}
	return s.compoundEnd(end, inTarget)
}

// target reads a conversion to the unit at from.
func (s *Scanner) target(t *Token, from int) error {
	end := s.targetEnd(from)
	if end-from > limit.UnitBytes {
		return limit.ErrUnitBytes
	}
	t.Value = units.Quantity{Unit: s.Units.Named(s.Text[from:end])}
	s.Emit(t, Convert, end)
	return t.Value.Unit.Validate()
}

// SpacedUnit reads a unit that follows the number t of RPN after a space, if there is one. It then makes t the Name
// of that unit, which a variable may yet take, with the whole quantity as its Value.
func (s *Scanner) SpacedUnit(t *Token) (found bool, err error) {
	from, end := s.spacedUnit(t, inRPN)
	if end == 0 {
		return false, nil
	}
	probe := Scanner{Text: s.Text, Pos: end, Numbers: s.Numbers}
	if standsAlone := probe.CheckBoundary(from) == nil; !standsAlone {
		return false, nil
	}
	err = s.takeSpaced(t, end)
	t.Start, t.Name = from, s.Text[from:end]
	return true, err
}

func (s *Scanner) spacedInInfix(t *Token) error {
	from, end := s.spacedUnit(t, inInfix)
	if end == 0 {
		return nil
	}
	s.UnitNames = append(s.UnitNames, UnitName{Name: s.Text[from:NameEnd(s.Text, from)]})
	return s.takeSpaced(t, end)
}

func (s *Scanner) takeSpaced(t *Token, end int) (err error) {
	t.Name, s.Pos = s.Text[t.Start:end], end
	t.Value, err = s.Numbers.Spaced(t.Name)
	if err != nil {
		return badNumber(t.Name, err)
	}
	return nil
}

// spacedUnit returns the bounds of the unit after the bare number t and some blanks, or an end of 0.
func (s *Scanner) spacedUnit(t *Token, j joining) (from, end int) {
	from = glyph.SkipSpace(s.Text, s.Pos)
	first, _ := glyph.RuneAt(s.Text, from)
	if from == s.Pos || !units.StartsUnit(first) || t.Value.Unit.Shown() != nil || bytes.IndexByte(s.Text[s.Pos:from], '\n') >= 0 {
		return 0, 0
	}
	lead, claims := s.factorEnd(from), len(s.UnitNames)
	if lead == from || s.IsDefined(s.Text[from:NameEnd(s.Text, from)]) {
		return 0, 0
	}
	end = s.compoundEnd(lead, j)
	rest := Scanner{Text: s.Text, Pos: end}
	isLine := s.Numbers.Strict && !s.Deferred && glyph.SkipSpace(s.Text, 0) == t.Start && !rest.SkipSpace()
	operands, isWord := s.WordArity(s.Text[from:end])
	switch {
	case isWord && j == inInfix && glyph.At(s.Text, end) == '(': // 2 min(3, 4)
		return 0, 0
	case !isWord && (s.isKnownUnit(s.Text[from:lead]) || isLine && end > lead || j == inRPN && s.isBeforeSign(end, j) && !s.Deferred):
	case isWord && isLine && s.isKnownUnit(s.Text[from:end]):
	case isWord && j == inInfix && first == '%' && s.Numbers.Strict && s.isPercent(from, j):
	case isWord && j == inInfix && first != '%' && operands != 0 && s.isKnownUnit(s.Text[from:end]):
	case isWord && s.isConverted(t.Start, end, j):
	case isWord && s.isBeforeSign(end, j) && s.isKnownUnit(s.Text[from:end]):
	default:
		s.UnitNames = s.UnitNames[:claims]
		return 0, 0
	}
	return from, end
}

// isConverted reports whether the text from start to end is a quantity, and a conversion to its own kind follows.
func (s *Scanner) isConverted(start, end int, j joining) bool {
	next := glyph.SkipSpace(s.Text, end)
	from := next + 1
	switch {
	case j == inInfix:
		from = s.targetAfterTo(next)
	case glyph.At(s.Text, next) != '>' || !s.startsTarget(from):
		from = 0
	}
	if from == 0 {
		return false
	}
	q, err := s.Numbers.Spaced(s.Text[start:end])
	target := s.Text[from:s.targetEnd(from)]
	return err == nil && q.Unit.IsKnown() && s.isKnownUnit(target) && units.SameDimension(q.Unit, s.Units.Named(target))
}
