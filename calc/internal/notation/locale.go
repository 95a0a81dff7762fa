package notation

import (
	"bytes"
	"strings"

	"ec/calc/internal/number"
	"ec/internal/glyph"
)

// A Locale is a country's way with digits.
type Locale struct {
	Point     string
	Separator string // between groups of digits; may be empty
	Currency  string
	// The sizes of the group next to the point, and of the others.
	first, others int
}

// POSIX is the C locale, with the separator and currency that rca gives it.
var POSIX = Locale{Point: ".", Separator: ",", Currency: "$", first: 3, others: 3}

// FindLocale returns the locale with a name such as de_DE.UTF-8. An unknown one is POSIX, as in C.
func FindLocale(name string) Locale {
	if end := strings.IndexAny(name, ".@"); end >= 0 {
		name = name[:end]
	}
	for _, family := range locales {
		for member := range strings.FieldsSeq(family.members) {
			if currency, ok := strings.CutPrefix(member, name+":"); ok {
				return Locale{family.point, family.separator, currency, family.first, family.others}
			}
		}
	}
	return POSIX
}

func (l *Locale) appendDecimal(dst []byte, d number.Decimal, places int, grouped bool) []byte {
	var buf [48]byte
	whole, fraction, found := bytes.Cut(d.Append(buf[:0], places), []byte("."))
	if grouped {
		dst = appendGrouped(dst, whole, l.Separator, l.first, l.others)
	} else {
		dst = append(dst, whole...)
	}
	if found {
		dst = append(append(dst, l.Point...), fraction...)
	}
	return dst
}

func appendGrouped(dst, digits []byte, separator string, first, others int) []byte {
	for i, digit := range digits {
		if left := len(digits) - i; i > 0 && left >= first && (left-first)%others == 0 {
			dst = append(dst, separator...)
		}
		dst = append(dst, digit)
	}
	return dst
}

// SkipIgnored returns the offset after any separators and currency symbols at i.
func (l *Locale) SkipIgnored(text []byte, i int) int {
	for {
		switch {
		case hasPrefixAt(text, i, l.Currency):
			i += len(l.Currency)
		case hasPrefixAt(text, i, l.Separator):
			i += len(l.Separator)
		default:
			return i
		}
	}
}

// A LocalNumber is a number as the rca dialect reads it.
type LocalNumber struct {
	Number number.Number
	End    int
	Base   int
	// Misgrouped says that a separator stood where it groups nothing, as in 1,5.
	Misgrouped bool
}

// Local reads an unsigned number at start, in the way of a locale: no scale
// factor or units, and separators anywhere. End is 0 if there is no number.
func (r *Reader) Local(text []byte, start int, locale *Locale) (n LocalNumber, err error) {
	r.digits = r.digits[:0]
	if base, skip := radixAt(text, start); base != 0 && text[start] == '0' && digitValue(glyph.At(text, start+skip)) < base {
		n.Base = base
		n.End, _ = r.localDigits(text, start+skip, base, locale)
		n.Number, err = r.context.ParseRadix(r.digits, base)
		return n, err
	}
	n.Base = 10
	i, last := r.localDigits(text, start, 10, locale)
	n.Misgrouped = last != len(r.digits) && last != locale.first
	var l literal
	l.point = hasPrefixAt(text, i, locale.Point)
	if l.point {
		whole := len(r.digits)
		i, _ = r.localDigits(text, i+len(locale.Point), 10, locale)
		l.exp = whole - len(r.digits)
	}
	if len(r.digits) == 0 {
		return LocalNumber{}, nil
	}
	n.End = l.readExponent(text, i)
	n.Number, err = r.context.Parse(r.digits, l.exp, !l.point)
	return n, err
}

// localDigits gathers digits, and returns their end and the size of their last group.
func (r *Reader) localDigits(text []byte, i, base int, locale *Locale) (end, last int) {
	for ; ; i++ {
		next := locale.SkipIgnored(text, i)
		if digitValue(glyph.At(text, next)) >= base {
			return i, last
		}
		if next > i {
			i, last = next, 0
		}
		r.digits = append(r.digits, text[i])
		last++
	}
}

func hasPrefixAt(text []byte, i int, prefix string) bool {
	return prefix != "" && len(text)-i >= len(prefix) && string(text[i:i+len(prefix)]) == prefix
}
