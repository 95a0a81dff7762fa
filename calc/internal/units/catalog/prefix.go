package catalog

import (
	"iter"
	"slices"
	"strings"
)

// ScaleLetters are the SI scale factors from 10^-24 to 10^24, in steps of a thousand. The _ stands for 1.
const ScaleLetters = "yzafpnum_kMGTPEZY"

// unityIndex is the index of the scale factor 1 in ScaleLetters and scaleWords.
const unityIndex = 8

var scaleWords = [len(ScaleLetters)]string{
	"yocto", "zepto", "atto", "femto", "pico", "nano", "micro", "milli", "",
	"kilo", "mega", "giga", "tera", "peta", "exa", "zetta", "yotta",
}

// expAt returns the power of ten at an index of ScaleLetters or scaleWords. indexOfExp is its inverse.
func expAt(index int) int    { return 3 * (index - unityIndex) }
func indexOfExp(exp int) int { return exp/3 + unityIndex }

func letterAt(index int) string { return ScaleLetters[index : index+1] }

// ScaleFactor returns the power of ten that a letter stands for. K is accepted for k.
func ScaleFactor(letter byte) (exp int, ok bool) {
	if letter == 'K' {
		return 3, true
	}
	i := strings.IndexByte(ScaleLetters, letter)
	return expAt(i), i >= 0
}

// ScaleWord returns the name of a scale factor, such as kilo for k.
func ScaleWord(letter byte) string {
	exp, _ := ScaleFactor(letter)
	return scaleWords[indexOfExp(exp)]
}

// numberWords stand for a power of ten after a number, as the names of the scale factors do.
var numberWords = [...]struct {
	text string
	exp  int
}{{"hundred", 2}, {"thousand", 3}, {"million", 6}, {"billion", 9}, {"bn", 9}, {"trillion", 12}}

// WordScale returns the power of ten that a whole word stands for, such as micro or million.
func WordScale(word string) (exp int, ok bool) {
	if i := slices.Index(scaleWords[:], word); i >= 0 && word != "" {
		return expAt(i), true
	}
	for _, w := range numberWords {
		if strings.EqualFold(word, w.text) {
			return w.exp, true
		}
	}
	return 0, false
}

// BinaryPrefix returns the power of two that a leading Ki, Mi and so on stands for, or 0.
func BinaryPrefix(name string) uint {
	if len(name) < 2 || name[1] != 'i' {
		return 0
	}
	return 10 * uint(strings.IndexByte("KMGTPEZY", name[0])+1)
}

// A Prefix is a scale factor at the start of a name. It multiplies by 10^Exp × 2^Bits.
type Prefix struct {
	Text   string // as it is typed: kilo, K or k
	Symbol string // the standard spelling: k
	Exp    int
	Bits   uint
}

// isWord reports whether p is spelt out, as kilo is.
func (p Prefix) isWord() bool { return len(p.Text) > 2 }

// otherPrefixes are the spellings that ScaleLetters, scaleWords and BinaryPrefix do not cover.
var otherPrefixes = [...]Prefix{
	{"centi", "c", -2, 0}, {"deci", "d", -1, 0}, {"deca", "da", 1, 0}, {"deka", "da", 1, 0}, {"hecto", "h", 2, 0},
	{"quecto", "q", -30, 0}, {"ronto", "r", -27, 0}, {"ronna", "R", 27, 0}, {"quetta", "Q", 30, 0},
	{"kil", "k", 3, 0}, {"meg", "M", 6, 0}, {"Meg", "M", 6, 0},
	{"kibi", "Ki", 0, 10}, {"mebi", "Mi", 0, 20}, {"gibi", "Gi", 0, 30}, {"tebi", "Ti", 0, 40},
	{"c", "c", -2, 0}, {"d", "d", -1, 0}, {"da", "da", 1, 0}, {"h", "h", 2, 0},
}

// irregularlyScaled are the only symbols whose scale factor is not a power of a thousand.
// To allow c, d, da and h before any unit would make units of too many ordinary words.
const irregularlyScaled = "cm dm cL cl dL dl hL hl hPa daN cN cg"

// prefixesOf yields each scale factor that name starts with, and that is not all of name.
func prefixesOf(name string) iter.Seq[Prefix] {
	return func(yield func(Prefix) bool) {
		if name == "" {
			return
		}
		// try yields p if it matches, and reports whether to go on.
		try := func(p Prefix) bool {
			matches := p.Text != "" && p.Text != name && strings.HasPrefix(name, p.Text)
			return !matches || yield(p)
		}
		for i, word := range scaleWords {
			if !try(Prefix{Text: word, Symbol: letterAt(i), Exp: expAt(i)}) {
				return
			}
		}
		for _, p := range otherPrefixes {
			if !try(p) {
				return
			}
		}
		bits := BinaryPrefix(name)
		if bits != 0 && !try(Prefix{Text: name[:2], Symbol: name[:2], Bits: bits}) {
			return
		}
		if exp, ok := ScaleFactor(name[0]); ok && exp != 0 {
			try(Prefix{Text: name[:1], Symbol: letterAt(indexOfExp(exp)), Exp: exp})
		}
	}
}

// PossiblePrefixes returns the ways to take a scale factor such as k or Ki off a name that may be unknown.
// The first is always the zero Prefix, which takes nothing off.
func PossiblePrefixes(name string) []Prefix {
	found := []Prefix{{}}
	if symbol, hasPower := FirstSymbol(name); hasPower || IsListed(symbol) {
		return found
	}
	for p := range prefixesOf(name) {
		if !p.isWord() && p.Exp%3 == 0 {
			found = append(found, p)
		}
	}
	return found
}

// accepts reports whether fullName, which is p followed by one of d's names, is a unit.
func (d *Definition) accepts(p Prefix, fullName string) bool {
	unitName := fullName[len(p.Text):]
	switch {
	case d.Has(Level):
		return false
	case p.Text == "kil" || strings.EqualFold(p.Text, "meg"): // kilohm, megohm
		return d.FirstName() == "Ω"
	case p.isWord():
		return len(unitName) > 2
	case p.Bits != 0:
		return d.Has(Scalable)
	case p.Exp%3 != 0:
		return containsName(irregularlyScaled, fullName)
	case d.Has(Scalable), fullName == "Mt", fullName == "Gt":
		return true
	}
	// A unit such as ft takes only the factors from u to G, so that a pin is not a pico-inch.
	return len(unitName) > 1 && p.Exp >= -6 && p.Exp <= 9
}

// SpeltScale splits a name such as microseconds into a power of ten and a scalable unit.
// It accepts only the words for powers of a thousand.
func SpeltScale(name string) (exp int, unit string, ok bool) {
	symbol, hasPower := FirstSymbol(name)
	if hasPower {
		return 0, "", false
	}
	if rest, ok := strings.CutPrefix(name, "kilohm"); ok {
		return 3, "ohm" + rest, true
	}
	index, prefix, known := Lookup(symbol)
	if !known || !Definitions[index].Has(Scalable) {
		return 0, "", false
	}
	for i, word := range scaleWords {
		if prefix.Symbol == letterAt(i) && strings.HasPrefix(name, word) {
			return expAt(i), name[len(word):], true
		}
	}
	return 0, "", false
}
