package arrange

import (
	"bytes"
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
	text         string  // a word as collate gives it, or the units of a size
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
	return Key{kind: word, text: collate(cell)}
}

// compare orders two keys, with a missing one first.
func (k *Key) compare(other *Key) int {
	switch {
	case k.kind != other.kind:
		return cmp.Compare(k.kind, other.kind)
	case k.number != other.number:
		return cmp.Compare(k.number, other.number)
	case k.rest != other.rest:
		return cmp.Compare(k.rest, other.rest)
	}
	return strings.Compare(k.text, other.text)
}

// collate returns a string whose bytes order text without regard to letter case, and each run of digits by its number.
// It ends with the text itself, which decides between texts that are equal in that way.
func collate(cell []byte) string {
	key := make([]byte, 0, 64)
	for rest := cell; len(rest) > 0; {
		if !glyph.IsDigit(rest[0]) {
			r, size := utf8.DecodeRune(rest)
			key, rest = utf8.AppendRune(key, unicode.ToLower(r)), rest[size:]
			continue
		}
		after := bytes.TrimLeft(rest, "0123456789")
		digits := bytes.TrimLeft(rest[:len(rest)-len(after)], "0")
		key = append(key, '0', byte(min(len(digits), math.MaxUint8))) // a longer number is a larger one
		key, rest = append(key, digits...), after
	}
	return string(append(append(key, 0), cell...))
}
