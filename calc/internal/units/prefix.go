package units

import (
	"iter"
	"slices"
	"strings"
)

// ScaleLetters are the SI scale factors from 10^-24 up, by thousands.
const ScaleLetters = "yzafpnum_kMGTPEZY"

var scaleWords = [len(ScaleLetters)]string{
	"yocto", "zepto", "atto", "femto", "pico", "nano", "micro", "milli", "", "kilo", "mega", "giga", "tera", "peta", "exa", "zetta", "yotta",
}

// ScaleFactor returns the power of ten that a letter stands for.
func ScaleFactor(letter byte) (exp int, ok bool) {
	if letter == 'K' {
		return 3, true
	}
	i := strings.IndexByte(ScaleLetters, letter)
	return 3 * (i - 8), i >= 0
}

// ScaleWord returns the name of a scale factor, such as kilo for k.
func ScaleWord(letter byte) string {
	exp, _ := ScaleFactor(letter)
	return scaleWords[exp/3+8]
}

// numberWords are those that stand for a power of ten after a number, besides the names of the scale factors.
var numberWords = [...]prefix{{text: "hundred", exp: 2}, {text: "thousand", exp: 3}, {text: "million", exp: 6}, {text: "billion", exp: 9}, {text: "bn", exp: 9}, {text: "trillion", exp: 12}}

// WordScale returns the power of ten for which a whole word stands, such as micro or million.
func WordScale(word string) (exp int, ok bool) {
	if i := slices.Index(scaleWords[:], word); i >= 0 && word != "" {
		return 3 * (i - 8), true
	}
	for _, p := range numberWords {
		if strings.EqualFold(word, p.text) {
			return p.exp, true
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

// A prefix is a scale factor at the start of a name.
type prefix struct {
	text, symbol string
	exp          int
	bits         uint
}

var otherPrefixes = [...]prefix{
	{"centi", "c", -2, 0}, {"deci", "d", -1, 0}, {"deca", "da", 1, 0}, {"deka", "da", 1, 0}, {"hecto", "h", 2, 0},
	{"quecto", "q", -30, 0}, {"ronto", "r", -27, 0}, {"ronna", "R", 27, 0}, {"quetta", "Q", 30, 0},
	{"kil", "k", 3, 0}, {"meg", "M", 6, 0}, {"Meg", "M", 6, 0},
	{"kibi", "Ki", 0, 10}, {"mebi", "Mi", 0, 20}, {"gibi", "Gi", 0, 30}, {"tebi", "Ti", 0, 40},
	{"c", "c", -2, 0}, {"d", "d", -1, 0}, {"da", "da", 1, 0}, {"h", "h", 2, 0},
}

// oddlyScaled are the symbols with a scale factor that is no power of a thousand. Any other would shadow too many words.
const oddlyScaled = "cm dm cL cl dL dl hL hl hPa daN cN cg"

func (p prefix) size() size {
	return powerOfTen(p.exp).times(size{{2, one}}, exponent{num: int64(p.bits)})
}

// prefixesOf yields the scale factors that name may start with.
func prefixesOf(name string) iter.Seq[prefix] {
	return func(yield func(prefix) bool) {
		offer := func(p prefix) bool {
			return p.text == "" || p.text == name || !strings.HasPrefix(name, p.text) || yield(p)
		}
		for i, word := range scaleWords {
			if !offer(prefix{word, ScaleLetters[i : i+1], 3 * (i - 8), 0}) {
				return
			}
		}
		for _, p := range otherPrefixes {
			if !offer(p) {
				return
			}
		}
		if bits := BinaryPrefix(name); bits != 0 && !offer(prefix{name[:2], name[:2], 0, bits}) || name == "" {
			return
		}
		if exp, ok := ScaleFactor(name[0]); ok && exp != 0 {
			offer(prefix{name[:1], ScaleLetters[exp/3+8:][:1], exp, 0})
		}
	}
}

// suits reports whether p and a name of d make the unit whole. Units such as ft
// take only the common factors, so that a pin is no pico-inch.
func (p prefix) suits(d *definition, whole string) bool {
	rest := whole[len(p.text):]
	switch {
	case d.traits&leveled != 0:
		return false
	case p.text == "kil" || strings.EqualFold(p.text, "meg"):
		return firstName(d) == "Ω"
	case len(p.text) > 2:
		return len(rest) > 2
	case p.bits != 0:
		return d.traits&scalable != 0
	case p.exp%3 != 0:
		return listed(oddlyScaled, whole)
	}
	return d.traits&scalable != 0 || len(rest) > 1 && p.exp >= -6 && p.exp <= 9 || whole == "Mt" || whole == "Gt"
}

// SpeltScale splits a name such as microseconds into a power of a thousand and a unit that takes one.
func SpeltScale(name string) (exp int, unit string, ok bool) {
	symbol, raised := lead(name)
	if rest, ok := strings.CutPrefix(name, "kilohm"); ok && !raised {
		return 3, "ohm" + rest, true
	}
	t := lookUp(symbol)
	for i, word := range scaleWords {
		if word != "" && t.prefix == ScaleLetters[i:i+1] && strings.HasPrefix(name, word) && t.has(scalable) && !raised {
			return 3 * (i - 8), name[len(word):], true
		}
	}
	return 0, "", false
}
