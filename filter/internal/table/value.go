package table

import (
	"bytes"
	"math"
	"strconv"
	"strings"

	"ec/calc"
	"ec/internal/floatmath"
	"ec/internal/glyph"
)

// Value reads a cell as a quantity, with the scale and units of its column.
func (s *Splitter) Value(cell *Cell) (value calc.Value, err error) {
	h, text := &s.table.Headings[cell.Column], cell.Text
	if !cell.Simple || h.mark != point && h.mark != likelyPoint {
		text, err = s.canonicalText(cell)
	}
	if err == nil {
		value, err = s.machine.ReadCell(text, h.Units)
	}
	if err != nil {
		value, err = s.otherValue(cell, text, err)
	}
	if h.tolerant && err == nil { // so that the first row's results have one, whichever cell it has
		value = s.machine.Tolerant(value)
	}
	return value, err
}

// otherValue reads a cell that is no plain quantity, or returns the error of reading it as one.
func (s *Splitter) otherValue(cell *Cell, text []byte, err error) (calc.Value, error) {
	h := &s.table.Headings[cell.Column]
	if z, ok := complexIn(cell.Text, h.spice); ok {
		return s.machine.ReadCell(appendComplex(nil, z), h.Units)
	}
	if _, setting, ok := bytes.Cut(cell.Text, []byte("=")); ok && h.setting && !bytes.Contains(setting, []byte("=")) {
		return s.machine.ReadCell(setting, nil)
	}
	if value, ok := qualified(s.machine, text, h.Units); ok {
		return value, nil
	}
	return calc.Value{}, err
}

// complexIn reads LTspice's (-3dB,-45°), and where pairs are expected its 0.5,-0.5 too.
func complexIn(cell []byte, pairs bool) (z complex128, ok bool) {
	text := strings.TrimPrefix(string(trimmed(cell)), "'") // which keeps a spreadsheet from running the cell
	inside, bracketed := strings.CutPrefix(text, "(")
	inside, closed := strings.CutSuffix(inside, ")")
	first, second, _ := strings.Cut(inside, ",")
	first, inDecibels := strings.CutSuffix(first, "dB")
	// The degree sign comes in any code page, or is lost on the way.
	angle := strings.TrimRightFunc(second, func(r rune) bool { return r > '~' || r == '?' })
	a, firstErr := strconv.ParseFloat(trim(first), 64)
	b, secondErr := strconv.ParseFloat(trim(angle), 64)
	switch {
	case firstErr != nil, secondErr != nil, bracketed != closed:
		return 0, false
	case bracketed && inDecibels:
		z = polar(fromDecibels(a), b)
	case bracketed && angle != second:
		z = polar(a, b)
	case pairs && !inDecibels && angle == second:
		z = complex(a, b)
	default:
		return 0, false
	}
	return z, isFinite(real(z)) && isFinite(imag(z))
}

func fromDecibels(level float64) float64 {
	if !isFinite(level) {
		return math.Exp(level)
	}
	return floatmath.Pow(10, level/20)
}

func polar(magnitude, degrees float64) complex128 {
	if !isFinite(degrees) {
		return complex(math.NaN(), 0)
	}
	sin, cos := floatmath.SinCosDegrees(degrees)
	return complex(magnitude*cos, magnitude*sin)
}

// appendComplex appends z as a cell that reads back as the same number.
func appendComplex(dst []byte, z complex128) []byte {
	if !isFinite(real(z)) || !isFinite(imag(z)) {
		return append(dst, "NaN"...)
	}
	dst = calc.NewValue(real(z)+0, "").AppendRaw(dst)
	if imag(z) == 0 {
		return dst
	}
	if imag(z) > 0 {
		dst = append(dst, '+')
	}
	return append(calc.NewValue(imag(z), "").AppendRaw(dst), 'j')
}

// addComplex appends the cell of a number whose parts were written apart, and keeps their digits.
func (s *Splitter) addComplex(re, im []byte) {
	start := len(s.scratch)
	s.scratch = append(s.scratch, re...)
	if c := glyph.At(im, 0); c != '-' && c != '+' {
		s.scratch = append(s.scratch, '+')
	}
	s.scratch = append(append(s.scratch, im...), 'j')
	s.add(s.written(start))
}
