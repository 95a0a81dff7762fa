package notation

import (
	"errors"
	"strings"
	"unicode/utf8"

	"ec/calc/internal/units"
	"ec/internal/glyph"
	"ec/internal/limit"
)

// ErrDigitsAfterUnits is the error of a number such as 5ft6.
var ErrDigitsAfterUnits = errors.New("digits cannot follow the units")

// A suffix is what the letters after a number mean.
type suffix struct {
	exp       int    // of an SI scale factor
	bits      int    // of a binary prefix
	fraction  string // the 7 of 4k7
	unit      *units.Unit
	err       error
	standing  SuffixConfidence
	imaginary bool
	spelt     bool // the scale factor is a word
	simple    bool // it is no more than exp and unit
}

// A suffixRule says how readily a first letter is taken for a scale factor.
type suffixRule int

const (
	inScript      suffixRule = iota // always, unless the whole suffix is a well-known unit
	inUnits                         // as under -u: alone unless it is a unit itself, or before a known unit
	afterExponent                   // never
	inData                          // alone or before a well-known unit; before another it is an error
	afterSpace                      // before a well-known unit, or alone if it is no unit itself
	afterField                      // as afterSpace, and also where ec itself is likely to have put it: 5 kwidgets
	suffixRules
)

// suffixCache finds a short suffix by its key, which needs no hash of a string.
type suffixCache struct {
	short [64][2]shortSuffix // in each pair the newer is first
	all   [suffixRules]map[string]*suffix
}

type shortSuffix struct {
	key    uint64
	suffix *suffix
}

// key returns the start of a suffix's key, which is a word that packs its rule and then up to seven bytes.
func (rule suffixRule) key() uint64 { return uint64(rule) + 1 }

const fullKey = 1 << 56

func (c *suffixCache) pair(key uint64) *[2]shortSuffix { return &c.short[key*0x9e3779b97f4a7c15>>58] }

func (c *suffixCache) find(key uint64) *suffix {
	switch pair := c.pair(key); key {
	case pair[0].key:
		return pair[0].suffix
	case pair[1].key:
		return pair[1].suffix
	}
	return nil
}

var noSuffix suffix

// SuffixEnd returns the end of the suffix that starts at i.
func SuffixEnd(text []byte, i int) int {
	for i < len(text) {
		if c := text[i]; c < utf8.RuneSelf {
			if DigitValue(c) == 36 && c != '_' && c != '$' {
				break
			}
			i++
		} else if r, size := utf8.DecodeRune(text[i:]); units.IsSymbol(r) || units.IsSuperscript(r) {
			i += size
		} else {
			break
		}
	}
	return i
}

func (r *Reader) suffix(text []byte, rule suffixRule) *suffix {
	if len(text) == 0 {
		return &noSuffix
	}
	cache, key := &r.suffixes, rule.key()
	for _, c := range text {
		key = key<<8 | uint64(c)
	}
	if s := cache.find(key); s != nil && len(text) < 8 {
		return s
	}
	if len(text) > limit.UnitBytes {
		return &suffix{err: limit.ErrUnitBytes}
	}
	s := cache.all[rule][string(text)]
	if s == nil {
		if cache.all[rule] == nil || len(cache.all[rule]) > units.MaxCacheEntries {
			cache.all[rule] = map[string]*suffix{}
		}
		s = r.interpret(text, rule)
		cache.all[rule][string(text)] = s
	}
	if len(text) < 8 {
		pair := cache.pair(key)
		pair[0], pair[1] = shortSuffix{key, s}, pair[0]
	}
	return s
}

func (r *Reader) interpret(text []byte, rule suffixRule) *suffix {
	name := units.Canonical(string(text))
	if rest, found := cutImaginary(name); found && rule < afterSpace {
		s := *r.suffix([]byte(rest), rule)
		s.imaginary, s.simple, s.standing = true, false, PossibleSuffix
		if s.unit.IsPrefixOrUnit() {
			s.unit = nil
		}
		return &s
	}
	s, unit := splitSuffix(name, rule)
	if s.err == nil {
		s.err = objection(name, unit, rule)
	}
	s.standing = standingOf(name, &s, unit)
	if unit == "R" && name != "_R" && rule != afterExponent {
		unit = "Ω"
	}
	s.unit = r.units.Named([]byte(unit)).Scaled(s.exp)
	switch {
	case s.err != nil:
	case s.spelt:
		s.unit = r.units.Spelt(s.unit)
	case len(name) == 1 && s.exp != 0:
		s.unit = units.PrefixOrUnit(name[0])
	case s.fraction != "" && s.exp == -3 && unit == "":
		s.unit = units.MilliCode
	case s.fraction != "":
		s.err = checkCode(name, s.unit)
	case rule == inUnits || rule < inData && strings.Contains(unit, "^"):
		s.err = s.unit.Validate()
	}
	// In a script the scanner must see a label, which may be a name. An E means something else in 1E-3, and a caret does in infix.
	plain := s.standing == CertainSuffix || rule == inData
	s.simple = plain && s.err == nil && s.bits == 0 && s.fraction == "" && name != "E" && !strings.Contains(name, "^")
	return &s
}

// cutImaginary returns a suffix without the j or i that makes its number imaginary, as in 4j, 4kj and 4jΩ.
func cutImaginary(name string) (rest string, found bool) {
	scale, unit, found := strings.Cut(name, "j")
	if !found || len(scale) > 1 {
		return "", name == "i"
	}
	if scale != "" {
		_, found = units.ScaleFactor(scale[0])
	}
	// A jug is no imaginary microgram.
	return scale + unit, found && (unit == "" || unit != strings.ToLower(unit) && IsUnit(unit))
}

// objection returns why a suffix, of which unit is what its scale leaves, would make another number than was meant.
func objection(name, unit string, rule suffixRule) error {
	first, _ := utf8.DecodeRuneInString(name)
	_, scaled := units.ScaleFactor(name[0])
	switch stem := strings.TrimRightFunc(name, units.IsSuperscript); {
	case stem == "pi" || first == 'π':
		return errors.New("a multiple of π is written as a product, such as 4 pi *")
	case name == "e":
		return errors.New("the exponent has no digits")
	case rule >= afterSpace:
	case units.IsSuperscript(first), scaled && stem == name[:1] && stem != name && !units.IsListed(stem):
		return errors.New("a raised power must follow plain digits or a unit")
	case len(name) > 1 && strings.TrimLeft(name, "0123456789ABCDEF") == "h" && !units.IsExpression(name):
		return errors.New("a hexadecimal number is written with 0x before it")
	case strings.ContainsAny(unit, "0123456789") && !strings.Contains(unit, "^") && (unit[0] != name[0] && !units.IsScaled(name) || !units.IsExpression(unit)):
		return ErrDigitsAfterUnits
	}
	return nil
}

// splitSuffix returns the scale in a suffix, and the name of the unit that is left.
func splitSuffix(name string, rule suffixRule) (s suffix, unit string) {
	exp, scaled := units.ScaleFactor(name[0])
	rest := name[1:]
	wordExp, isWord := units.WordScale(name)
	switch {
	case rule == afterExponent:
		return s, strings.TrimPrefix(name, "_")
	case isWord && rule < afterSpace:
		return suffix{exp: wordExp}, ""
	case name == "kiB":
		return suffix{bits: 10}, "B"
	case name == "cm":
		return suffix{exp: -2}, "m"
	case scaled && rest == "" && (rule == inScript || rule == inData || !units.IsListed(name)):
		return suffix{exp: exp}, ""
	case units.IsListed(name):
		return s, name
	case len(name) >= 3 && strings.EqualFold(name[:3], "meg"):
		return withFraction(suffix{exp: 6}, strings.TrimPrefix(name[3:], "a"))
	case units.BinaryPrefix(name) != 0 && (len(name) == 2 || units.IsScaled(name) || rule == inScript && name[2]-'A' < 26):
		return suffix{bits: int(units.BinaryPrefix(name))}, name[2:]
	case rule < afterSpace && rest != "" && glyph.IsDigit(rest[0]):
		return splitCode(name)
	case name[0] == '_':
		return s, rest
	}
	if exp, unit, ok := units.SpeltScale(name); ok && (rule < afterSpace || rule == afterField && exp == 3) {
		return suffix{exp: exp, spelt: true}, unit
	}
	switch {
	case rule >= inData:
		return splitData(name, rule)
	case !scaled, units.KeepsFirstLetter(name):
	case units.StartsWithKnown(name) && !units.StartsWithKnown(rest): // the m of microinch
	case rule == inScript, units.StartsWithKnown(name), rest == "R":
		return suffix{exp: exp}, rest
	}
	return s, name
}

// splitData is wary, because tables are not written for ec: 5 pcs is not 5e-12.
func splitData(name string, rule suffixRule) (s suffix, unit string) {
	exp, scaled := units.ScaleFactor(name[0])
	rest := name[1:]
	switch {
	case len(name) == 2 && strings.ContainsAny(name[:1], "UNP") && strings.ContainsAny(rest, "FH"):
		s.err = errors.New("a scale factor this small is a lower-case letter, as in " + strings.ToLower(name[:1]) + rest)
	case units.IsScaled(name):
		return suffix{exp: exp}, rest
	case scaled && strings.ContainsFunc(rest, units.IsSuperscript):
	case scaled && rule == afterField && (name[0] == 'k' || exp < 0 && rest[0]-'A' < 26):
		return suffix{exp: exp}, rest
	case units.KeepsFirstLetter(name), units.StartsWithKnown(name) && !isUnitInOtherCase(rest):
	case scaled && (rule == inData || isUnitInOtherCase(rest)):
		s.err = errors.New("cannot tell whether " + glyph.Quote(name[:1]) + " is a scale factor, as " + glyph.Quote(rest) + " is not a unit that ec knows")
	}
	return s, name
}

// isUnitInOtherCase spots the likes of khz and MHZ.
func isUnitInOtherCase(name string) bool {
	return name != "" && units.IsScaled("k"+strings.ToUpper(name[:1])+strings.ToLower(name[1:]))
}

// IsUnit reports whether name is a well-known unit, with or without a scale factor.
// A t or a d alone is more often the name of a column.
func IsUnit(name string) bool {
	name = units.Canonical(name)
	return name != "t" && name != "d" && (units.IsListed(name) || units.IsScaled(name) || strings.ContainsAny(name, "/·²³") && units.IsExpression(name))
}
