package arrange

import (
	"cmp"
	"math"
	"math/big"
	"strings"
	"unicode"
	"unicode/utf8"

	"ec/calc"
	"ec/filter/internal/table/quantity"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// A kind is what a cell holds. A column that has several is sorted in the order of the kinds.
type kind uint8

const (
	missing kind = iota // it comes last, in either direction
	size
	moment
	word
	// sizeOrWord is R47, which is a resistance among quantities and a part's name among names. See settleKinds.
	sizeOrWord
)

// A Key is a row's place in one column. The zero Key is that of a missing value.
type Key struct {
	kind         kind
	number, rest float64 // rest is what a float64 lacks of a long integer, or the nanoseconds of a moment
	text         string  // a word, or the units of a size
}

// ValueKey returns the key of a result. A complex number counts by its magnitude, and a list by its first element.
func ValueKey(v calc.Value) Key {
	switch {
	case v.IsList() && v.Len() == 0:
		return Key{}
	case v.IsList():
		return ValueKey(v.At(0))
	case v.IsText():
		return wordKey(v.AppendRaw(nil))
	case v.IsTimestamp():
		t, _ := v.Timestamp()
		return Key{kind: moment, number: float64(t.Unix()), rest: float64(t.Nanosecond())}
	case v.IsComplex():
		return Key{kind: size, number: math.Hypot(v.Real().Float64(), v.Imag().Float64()), text: v.Units()}
	}
	key := Key{kind: size, number: v.Float64(), text: v.Units()}
	if math.Abs(key.number) >= 1<<53 && !math.IsInf(key.number, 0) {
		if exact, ok := v.Integer(); ok {
			rounded, _ := big.NewFloat(key.number).Int(nil)
			key.rest, _ = rounded.Sub(exact, rounded).Float64()
		}
	}
	return key
}

// CellKey returns the key of a cell, which was read as v or else gave err.
func CellKey(cell []byte, v calc.Value, err error) Key {
	const minOverload = 1e19
	first, _ := utf8.DecodeRune(text.Trim(cell))
	switch {
	case (err != nil || !v.IsFinite() || math.Abs(v.Float64()) > minOverload) && quantity.IsMissing(cell):
		return Key{}
	case err != nil:
		return wordKey(cell)
	case unicode.IsLetter(first) && !v.IsTimestamp() && !v.IsText():
		key := wordKey(cell)
		if v.Units() == "Ω" {
			key.kind, key.number = sizeOrWord, v.Float64()
		}
		return key
	}
	return ValueKey(v)
}

func wordKey(cell []byte) Key {
	if cell = text.Trim(cell); len(cell) == 0 {
		return Key{}
	}
	return Key{kind: word, text: string(cell)}
}

// compare orders two keys, with a missing one first.
func (k *Key) compare(other *Key) int {
	switch {
	case k.kind != other.kind:
		return cmp.Compare(k.kind, other.kind)
	case k.number != other.number:
		return cmp.Compare(k.number, other.number)
	case k.rest != other.rest || k.text == other.text:
		return cmp.Compare(k.rest, other.rest)
	}
	return compareText(k.text, other.text)
}

// compareText orders text without regard to letter case, and each run of digits by its number.
// Only if two texts are equal in that way do their bytes decide.
func compareText(a, b string) int {
	for x, y := a, b; x != "" || y != ""; {
		xDigits, yDigits := leadingDigits(x), leadingDigits(y)
		if xDigits != "" && yDigits != "" {
			x, y = x[len(xDigits):], y[len(yDigits):]
			xDigits, yDigits = strings.TrimLeft(xDigits, "0"), strings.TrimLeft(yDigits, "0")
			if order := cmp.Or(cmp.Compare(len(xDigits), len(yDigits)), cmp.Compare(xDigits, yDigits)); order != 0 {
				return order
			}
			continue
		}
		if x == "" || y == "" {
			return cmp.Compare(len(x), len(y))
		}
		xRune, xSize := utf8.DecodeRuneInString(x)
		yRune, ySize := utf8.DecodeRuneInString(y)
		if order := cmp.Compare(unicode.ToLower(xRune), unicode.ToLower(yRune)); order != 0 {
			return order
		}
		x, y = x[xSize:], y[ySize:]
	}
	return cmp.Compare(a, b)
}

func leadingDigits(s string) string {
	end := 0
	for end < len(s) && glyph.IsDigit(s[end]) {
		end++
	}
	return s[:end]
}
