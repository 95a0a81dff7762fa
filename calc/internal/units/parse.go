package units

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"ec/internal/glyph"
	"ec/internal/limit"
)

const superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹"

var errNoExpression = errors.New("it is no product of units")

// parse reads a unit expression. All that a dot, a hyphen or a blank joins
// after a slash is below it, as in J/mol-K; a star is as loose as the slash.
func parse(text string) ([]term, error) {
	switch {
	case text == "":
		return nil, nil
	case len(text) > limit.UnitBytes:
		return nil, limit.ErrUnitBytes
	case indexOf(text) >= 0:
		return []term{lookUp(text)}, nil
	}
	p := parser{rest: text}
	terms := p.quotient()
	if p.failed || p.rest != "" {
		return nil, errNoExpression
	}
	return terms, checkExponents(terms)
}

func checkExponents(terms []term) error {
	d, s := total(terms)
	beyond := func(e exponent) bool { return !e.within(limit.UnitExponent, limit.UnitRoot) }
	if !isModest(s) || slices.ContainsFunc(terms, func(t term) bool { return beyond(t.exp) }) ||
		slices.ContainsFunc(d, func(p power[string]) bool { return p.exp == excessive }) {
		return limit.ErrUnitExponent
	}
	return nil
}

type parser struct {
	rest   string
	failed bool
}

// take passes blanks and then any one of the characters, if one is there.
func (p *parser) take(characters string) bool {
	rest := strings.TrimLeftFunc(p.rest, glyph.IsBlank)
	r, size := utf8.DecodeRuneInString(rest)
	if size == 0 || !strings.ContainsRune(characters, r) {
		return false
	}
	p.rest = rest[size:]
	return true
}

func raise(terms []term, exp exponent) []term {
	raised := make([]term, len(terms))
	for i, t := range terms {
		raised[i] = t.to(t.exp.times(exp))
	}
	return raised
}

func (p *parser) quotient() (terms []term) {
	if !p.take("1") && !strings.HasPrefix(p.rest, "/") {
		terms = p.product()
	}
	for !p.failed {
		switch {
		case p.take("/"):
			terms = append(terms, raise(p.product(), minusOne)...)
		case p.take("*"):
			terms = append(terms, p.product()...)
		default:
			p.failed = terms == nil
			return terms
		}
	}
	return nil
}

func (p *parser) product() []term {
	terms := p.factor()
	for !p.failed {
		dotted := p.take("·⋅-.")
		p.rest = strings.TrimLeftFunc(p.rest, glyph.IsBlank)
		if next, _ := utf8.DecodeRuneInString(p.rest); !dotted && !StartsUnit(next) {
			break
		}
		terms = append(terms, p.factor()...)
	}
	return terms
}

func (p *parser) factor() (terms []term) {
	switch {
	case p.take("√"):
		return raise(p.factor(), half)
	case p.take("("):
		terms = p.quotient()
		p.failed = !p.take(")") || p.failed
	default:
		terms = []term{p.symbol()}
	}
	return raise(terms, p.exponent())
}

func (p *parser) symbol() term {
	p.rest = strings.TrimLeftFunc(p.rest, glyph.IsBlank)
	name := p.span(func(r rune) bool { return IsSymbol(r) || r == '%' || r == '_' || unicode.IsDigit(r) })
	if name == "" || glyph.IsDigit(name[0]) {
		p.failed = true
		return term{}
	}
	t := lookUp(name)
	// Plain text writes m2 and m3/h.
	if last := name[len(name)-1]; t.definition == nil && last >= '2' && last <= '4' {
		stem := lookUp(name[:len(name)-1])
		if stem.dimension.equals(dimension{{"m", one}}) || stem.name == "s" {
			return stem.to(exponent{num: int64(last - '0')})
		}
	}
	return t
}

func (p *parser) span(holds func(rune) bool) string {
	rest := strings.TrimLeftFunc(p.rest, holds)
	taken := p.rest[:len(p.rest)-len(rest)]
	p.rest = rest
	return taken
}

// exponent reads ², ⁻¹, ^2, ^-1, ^0.5, ^(3/2) or the -1 of s-1. It is 1 if there is none.
func (p *parser) exponent() exponent {
	isFigure := func(r rune) bool { return r == '.' || r >= '0' && r <= '9' }
	figure := strings.Map(FromSuperscript, p.span(IsSuperscript))
	switch {
	case figure != "":
	case len(p.rest) > 1 && p.rest[0] == '-' && glyph.IsDigit(p.rest[1]), p.take("^"):
		bracketed := p.take("(")
		if p.take("-−") {
			figure = "-"
		}
		figure += p.span(func(r rune) bool { return isFigure(r) || bracketed && r == '/' })
		p.failed = bracketed && !p.take(")") || p.failed
	default:
		return one
	}
	top, bottom, divided := strings.Cut(figure, "/")
	if !divided {
		whole, decimals, _ := strings.Cut(top, ".")
		top, bottom = whole+decimals, "1"+strings.Repeat("0", len(decimals))
	}
	num, numErr := strconv.ParseInt(top, 10, 30)
	den, denErr := strconv.ParseInt(bottom, 10, 30)
	switch err := errors.Join(numErr, denErr); {
	case errors.Is(err, strconv.ErrSyntax) || den == 0:
		p.failed = true
		return one
	case err != nil:
		return excessive
	}
	return fraction(num, den)
}

// write gives terms the text that parse reads back.
func write(terms []term) string {
	if len(terms) == 1 && terms[0].exp == one {
		return terms[0].name
	}
	var above, below []string
	hasTop := slices.ContainsFunc(terms, func(t term) bool { return t.exp.num > 0 })
	for _, t := range terms {
		if t.exp.num < 0 && hasTop {
			below = append(below, writePower(t.to(t.exp.times(minusOne))))
		} else {
			above = append(above, writePower(t))
		}
	}
	switch text := strings.Join(above, "·"); len(below) {
	case 0:
		return text
	case 1:
		return text + "/" + below[0]
	default:
		return text + "/(" + strings.Join(below, "·") + ")"
	}
}

func writePower(t term) string {
	name := t.name
	if t.has(rising) && t.prefix == "" { // in a compound, a degree is a difference anyway
		name = strings.TrimPrefix(firstName(t.definition), "Δ")
	}
	switch {
	case t.exp == one:
		return name
	case t.exp == half:
		return "√" + name
	case t.exp.den != 0:
		return name + "^(" + t.exp.String() + ")"
	}
	return name + strings.Map(func(r rune) rune {
		if r == '-' {
			return '⁻'
		}
		return []rune(superscripts)[r-'0']
	}, t.exp.String())
}
