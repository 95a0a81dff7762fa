package rca

import (
	"cmp"
	"strings"

	"ec/calc/internal/notation"
)

// A locale holds a country's decimal point, digit grouping and currency symbol.
type locale struct {
	grouping notation.Grouping
	currency string
}

// findLocale returns the locale that has a name such as de_DE.UTF-8.
// An unknown name gives the C locale, to which rca adds a comma as separator and the dollar sign.
func findLocale(name string) *locale {
	name, modifier, _ := strings.Cut(name, "@")
	name, _, _ = strings.Cut(name, ".")
	return cmp.Or(lookUpLocale(name+"@"+modifier), lookUpLocale(name), &locale{notation.DefaultGrouping, "$"})
}

// lookUpLocale returns the locale of exactly that name from the table, or nil.
func lookUpLocale(name string) *locale {
	if name == "C" || strings.HasSuffix(name, "@") { // the common names need no search
		return nil
	}
	for _, group := range locales {
		for member := range strings.FieldsSeq(group.members) {
			if currency, ok := strings.CutPrefix(member, name+":"); ok {
				grouping := notation.Grouping{Point: group.point, Separator: group.separator}
				grouping.First, grouping.Others = group.first, group.others
				return &locale{grouping, currency}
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
	end := i + len(prefix)
	return prefix != "" && end <= len(text) && text[i] == prefix[0] && string(text[i:end]) == prefix
}
