package algebra

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"ec/calc/internal/units/catalog"
	"ec/internal/glyph"
	"ec/internal/limit"
)

// ErrSyntax is the error of a text that is not a unit expression.
var ErrSyntax = errors.New("it is no product of units")

// Parse parses a unit expression, whose names need not be known. The grammar is:
//
//	quotient = [ "1" | product ] { ( "/" | "*" ) product }
//	product  = factor { [ "·" | "-" | "." ] factor }
//	factor   = "√" factor | ( name | "(" quotient ")" ) [ exponent ]
//
// So a dot, a hyphen or a blank binds tighter than a slash, and J/mol-K is J/(mol·K). A star does not.
func Parse(text string) ([]Term, error) {
	switch {
	case text == "":
		return nil, nil
	case len(text) > limit.UnitBytes:
		return nil, limit.ErrUnitBytes
	case catalog.IsDefined(text): // some names, such as L/100km, do not fit the grammar
		return []Term{Lookup(text)}, nil
	}
	p := parser{rest: text}
	terms := p.quotient()
	if p.failed || p.rest != "" {
		return nil, ErrSyntax
	}
	return terms, CheckExponents(terms)
}

// CheckExponents returns an error if an exponent of the terms, or their total size, is beyond the limits.
func CheckExponents(terms []Term) error {
	dimension, size := Total(terms)
	badTerm := slices.ContainsFunc(terms, func(t Term) bool { return !t.Exp.IsAllowed() })
	overflowed := slices.ContainsFunc(dimension, func(f factor[string]) bool { return f.exp == OutOfRange })
	if badTerm || overflowed || !CanEvaluate(size) {
		return limit.ErrUnitExponent
	}
	return nil
}

// IsExpression reports whether text is a unit expression made of known units only.
func IsExpression(text string) bool {
	terms, err := Parse(text)
	return err == nil && len(terms) > 0 && !slices.ContainsFunc(terms, func(t Term) bool { return !t.IsKnown() })
}

// KeepsFirstLetter reports whether the first letter of text must stay in the unit, and not scale the number.
// It must in m/s, where it is a unit, and in mm², where the power covers it.
func KeepsFirstLetter(text string) bool {
	symbol, hasPower := catalog.FirstSymbol(text)
	if catalog.IsListed(symbol) {
		return true
	}
	marksPower := func(r rune) bool { return catalog.IsSuperscript(r) || r == '^' }
	return hasPower && (strings.ContainsFunc(text, marksPower) || IsExpression(text))
}

// A parser has a method for each rule of the grammar in Parse.
type parser struct {
	rest   string // the text that is not yet consumed
	failed bool
}

// accept consumes blanks and then any one of the characters. If none of them is there, it consumes nothing.
func (p *parser) accept(characters string) bool {
	rest := strings.TrimLeftFunc(p.rest, glyph.IsBlank)
	r, width := utf8.DecodeRuneInString(rest)
	if width == 0 || !strings.ContainsRune(characters, r) {
		return false
	}
	p.rest = rest[width:]
	return true
}

// expect is like accept, but fails the parse if the character is missing.
func (p *parser) expect(character string) {
	if !p.accept(character) {
		p.failed = true
	}
}

// acceptWhile consumes and returns the characters that match.
func (p *parser) acceptWhile(matches func(rune) bool) string {
	rest := strings.TrimLeftFunc(p.rest, matches)
	accepted := p.rest[:len(p.rest)-len(rest)]
	p.rest = rest
	return accepted
}

func (p *parser) quotient() (terms []Term) {
	if !p.accept("1") && !strings.HasPrefix(p.rest, "/") {
		terms = p.product()
	}
	for !p.failed {
		switch {
		case p.accept("/"):
			terms = append(terms, Raise(p.product(), MinusOne)...)
		case p.accept("*"):
			terms = append(terms, p.product()...)
		default:
			p.failed = terms == nil
			return terms
		}
	}
	return nil
}

func (p *parser) product() []Term {
	terms := p.factor()
	for !p.failed {
		hasOperator := p.accept("·⋅-.")
		p.acceptWhile(glyph.IsBlank)
		next, _ := utf8.DecodeRuneInString(p.rest)
		if !hasOperator && !catalog.StartsUnit(next) {
			break
		}
		terms = append(terms, p.factor()...)
	}
	return terms
}

func (p *parser) factor() (terms []Term) {
	switch {
	case p.accept("√"):
		return Raise(p.factor(), half)
	case p.accept("("):
		terms = p.quotient()
		p.expect(")")
	default:
		terms = []Term{p.name()}
	}
	return Raise(terms, p.exponent())
}

func isNameRune(r rune) bool {
	return catalog.IsSymbol(r) || r == '%' || r == '_' || unicode.IsDigit(r)
}

func (p *parser) name() Term {
	p.acceptWhile(glyph.IsBlank)
	name := p.acceptWhile(isNameRune)
	if name == "" || glyph.IsDigit(name[0]) {
		p.failed = true
		return Term{}
	}
	t := Lookup(name)
	// In plain text, a last digit is the power of a length or of seconds: m2, m3/h, m/s2.
	last := name[len(name)-1]
	if !t.IsKnown() && last >= '2' && last <= '4' {
		stem := Lookup(name[:len(name)-1])
		if stem.Dimension.Equals(length) || stem.Name == "s" {
			return stem.WithExp(whole(int64(last - '0')))
		}
	}
	return t
}

// exponent parses ², ⁻¹, ^2, **2, ^-1, ^0.5, ^(3/2) or the -1 of s-1. It returns 1 if there is no exponent.
func (p *parser) exponent() Exponent {
	if superscript := p.acceptWhile(catalog.IsSuperscript); superscript != "" {
		return p.exponentValue(strings.Map(catalog.FromSuperscript, superscript))
	}
	startsNegative := len(p.rest) > 1 && p.rest[0] == '-' && glyph.IsDigit(p.rest[1])
	if exponent, isStarred := strings.CutPrefix(p.rest, "**"); isStarred {
		p.rest = exponent
	} else if !startsNegative && !p.accept("^") {
		return One
	}
	inParentheses := p.accept("(")
	sign := ""
	if p.accept("-−") {
		sign = "-"
	}
	figure := p.acceptWhile(func(r rune) bool { return r == '.' || r >= '0' && r <= '9' || inParentheses && r == '/' })
	if inParentheses {
		p.expect(")")
	}
	return p.exponentValue(sign + figure)
}

// exponentValue converts a figure such as -2, 0.5 or 3/2.
func (p *parser) exponentValue(figure string) Exponent {
	numText, denText, isFraction := strings.Cut(figure, "/")
	if !isFraction {
		integer, decimals, _ := strings.Cut(figure, ".")
		numText = integer + decimals
		denText = "1" + strings.Repeat("0", len(decimals))
	}
	num, numErr := strconv.ParseInt(numText, 10, 30)
	den, denErr := strconv.ParseInt(denText, 10, 30)
	switch err := errors.Join(numErr, denErr); {
	case errors.Is(err, strconv.ErrSyntax) || den == 0:
		p.failed = true
		return One
	case err != nil:
		return OutOfRange
	}
	return Fraction(num, den)
}
