package rca

import (
	"cmp"
	"strings"

	"ec/calc/internal/notation"
)

// A locale is a country's way with digits.
type locale struct {
	grouping notation.Grouping
	currency string
}

// findLocale returns the locale with a name such as de_DE.UTF-8. An unknown one
// is the C locale, with the separator and currency that rca gives it.
func findLocale(name string) *locale {
	name, modifier, _ := strings.Cut(name, "@")
	name, _, _ = strings.Cut(name, ".")
	return cmp.Or(listedLocale(name+"@"+modifier), listedLocale(name), &locale{notation.DefaultGrouping, "$"})
}

func listedLocale(name string) *locale {
	if name == "C" || strings.HasSuffix(name, "@") { // the common names need no search
		return nil
	}
	for _, family := range locales {
		for member := range strings.FieldsSeq(family.members) {
			if currency, ok := strings.CutPrefix(member, name+":"); ok {
				return &locale{notation.Grouping{Point: family.point, Separator: family.separator, First: family.first, Others: family.others}, currency}
			}
		}
	}
	return nil
}

// skipIgnored returns the offset after any separators and currency symbols at i.
func (l *locale) skipIgnored(text []byte, i int) int {
	for {
		switch {
		case hasPrefixAt(text, i, l.currency):
			i += len(l.currency)
		case hasPrefixAt(text, i, l.grouping.Separator):
			i += len(l.grouping.Separator)
		default:
			return i
		}
	}
}

func hasPrefixAt(text []byte, i int, prefix string) bool {
	return prefix != "" && len(text)-i >= len(prefix) && text[i] == prefix[0] && string(text[i:i+len(prefix)]) == prefix
}
