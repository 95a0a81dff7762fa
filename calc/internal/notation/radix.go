package notation

import (
	"bytes"
	"errors"
	"fmt"
	"math/big"
	"strconv"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
	"ec/internal/glyph"
)

// RadixAt returns the base and the length of a prefix such as 0x or Verilog's 'h at i. The base is 0 if there is none.
func RadixAt(text []byte, i int) (base, length int) {
	first, size := glyph.RuneAt(text, i)
	if first != '0' && !isApostrophe(first) {
		return 0, 0
	}
	if base = baseAt(text, i+size, first != '0'); base == 0 {
		return 0, 0
	}
	return base, size + 1
}

func isApostrophe(r rune) bool { return r == '\'' || r == '’' || r == '‘' }

// baseAt returns the base that the letter of a prefix at i stands for, or 0.
func baseAt(text []byte, i int, isVerilog bool) int {
	switch letter := glyph.At(text, i) | 0x20; {
	case letter == 'x' && !isVerilog, letter == 'h' && isVerilog:
		return 16
	case !glyph.IsDigit(glyph.At(text, i+1)): // 0B is zero bytes, and 0oz zero ounces
	case letter == 'd' && isVerilog:
		return 10
	case letter == 'o':
		return 8
	case letter == 'b':
		return 2
	}
	return 0
}

// A radixPrefix is what comes before the digits of an integer in another base: 0x, 'h, or Verilog's 32'h and 8'sh.
type radixPrefix struct {
	base     int // 0 if there is no prefix
	end      int
	isC      bool   // it starts with 0, so a suffix such as UL may follow the digits
	size     []byte // the digits of its size in bits, if it has one
	isSigned bool
}

// radixPrefixAt parses the prefix at i. The rca dialect, which has no units, gets no sizes and no suffixes.
func (r *Reader) radixPrefixAt(text []byte, i int) radixPrefix {
	isRCA := r.units.Mode == units.Off
	if base, length := RadixAt(text, i); base != 0 {
		return radixPrefix{base: base, end: i + length, isC: text[i] == '0' && !isRCA}
	}
	sizeEnd := i + glyph.CountDigits(text, i)
	mark, length := glyph.RuneAt(text, sizeEnd)
	if sizeEnd == i || !isApostrophe(mark) || isRCA {
		return radixPrefix{}
	}
	letter := sizeEnd + length
	isSigned := glyph.At(text, letter)|0x20 == 's'
	if isSigned {
		letter++
	}
	return radixPrefix{base: baseAt(text, letter, true), end: letter + 1, size: text[i:sizeEnd], isSigned: isSigned}
}

// notADigit is the DigitValue of a character that is a digit in no base.
const notADigit = 36

// DigitValue returns the value of a digit in any base up to 36. It returns 36 for any other character.
func DigitValue(c byte) int {
	switch {
	case glyph.IsDigit(c):
		return int(c - '0')
	case isLower(c | 0x20):
		return int((c|0x20)-'a') + 10
	}
	return notADigit
}

// IsAlphanumeric reports whether c is an ASCII letter or digit.
func IsAlphanumeric(c byte) bool { return DigitValue(c) != notADigit }

// readRadix parses the digits after a prefix, which underscores may group. The sign, j and currency come from l.
func (r *Reader) readRadix(text []byte, prefix radixPrefix, l *literal) (q units.Quantity, end int, err error) {
	end = prefix.end
	for end < len(text) && (IsAlphanumeric(text[end]) || text[end] == '_' || text[end] == '.') {
		end++
	}
	digits := text[prefix.end:end]
	if prefix.isC {
		digits = trimIntegerSuffix(digits)
	}
	r.scratch = r.scratch[:0]
	for i, c := range digits {
		switch {
		case DigitValue(c) < prefix.base:
			r.scratch = append(r.scratch, c)
		case c != '_':
			return q, end, fmt.Errorf("%s is not a digit in base %d", glyph.Quote(digits[i:i+1]), prefix.base)
		}
	}
	if len(r.scratch) == 0 {
		return q, end, errors.New("the digits are missing")
	}
	q.Unit = l.currency
	q.Number, err = r.context.ParseRadix(r.scratch, prefix.base)
	if prefix.size != nil && err == nil {
		q.Number, err = prefix.applySize(q.Number, r.scratch)
	}
	if l.isNegative {
		q.Number = r.context.Negated(q.Number)
	}
	if l.isImaginary && err == nil {
		q.Number, err = r.context.TimesJ(q.Number)
	}
	return q, end, err
}

// trimIntegerSuffix removes a suffix with which C gives an integer its type, in either case.
func trimIntegerSuffix(digits []byte) []byte {
	trimmed := bytes.TrimRight(digits, "uUlL")
	for _, suffix := range [...]string{"u", "l", "ul", "lu", "ll", "ull", "llu"} {
		if bytes.EqualFold(digits[len(trimmed):], []byte(suffix)) {
			return trimmed
		}
	}
	return digits
}

// applySize checks that n, which has the given digits, fits the size. It reads a signed pattern as two's complement.
func (p *radixPrefix) applySize(n number.Number, digits []byte) (number.Number, error) {
	size, err := strconv.Atoi(string(p.size))
	if err != nil || size == 0 || size > number.MaxIntegerBits {
		return n, fmt.Errorf("the size must be from 1 to %d bits", number.MaxIntegerBits)
	}
	value, _ := new(big.Int).SetString(string(digits), p.base)
	needed := value.BitLen()
	if p.isSigned && p.base == 10 { // Verilog would wrap 8'sd200 round to -56, which nobody intends
		needed++
	}
	switch {
	case needed > size:
		return n, fmt.Errorf("the value needs %d bits, and its size is %d", needed, size)
	case p.isSigned && needed == size && p.base != 10:
		return number.BigInt(value.Sub(value, new(big.Int).Lsh(big.NewInt(1), uint(size)))), nil
	}
	return n, nil
}
