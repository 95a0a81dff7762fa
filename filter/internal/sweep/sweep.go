// Package sweep makes the rows of --sweep.
package sweep

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"ec/calc"
	"ec/internal/glyph"
	"ec/internal/preferred"
)

// A Sweep is a named series of values.
type Sweep struct {
	Name, Units string
	Logarithmic bool
	count       int64
	// appendValue appends value i as a bare number.
	appendValue func(dst []byte, i int64) []byte
}

const mostValues = 1 << 53

var errTooMany = errors.New("it has too many values")

// ParseAll reads the sweeps of a run, which must differ in their names.
func ParseAll(specs []string, m *calc.Machine) (sweeps []*Sweep, err error) {
	for _, spec := range specs {
		parsed, err := Parse(spec, m)
		if err != nil {
			return nil, err
		}
		if slices.ContainsFunc(sweeps, func(other *Sweep) bool { return other.Name == parsed.Name }) {
			return nil, errors.New("two sweeps have the name " + glyph.Quote(parsed.Name))
		}
		sweeps = append(sweeps, parsed)
	}
	return sweeps, nil
}

// Parse reads name=start:stop:step, name=start:stop:N/dec (or N/oct), name=start:stop:e24 or name=a,b,c.
func Parse(spec string, m *calc.Machine) (*Sweep, error) {
	name, values, found := strings.Cut(spec, "=")
	s := &Sweep{Name: strings.TrimSpace(name)}
	var err error
	switch bounds := strings.Split(values, ":"); {
	case !found || !isName(s.Name):
		err = errors.New("it must start with a name and =")
	case len(bounds) == 1:
		err = s.list(strings.Split(values, ","), m)
	case len(bounds) == 3:
		err = s.between(bounds, m)
	default:
		err = errors.New("a range is start:stop:step, start:stop:N/dec, or start:stop:e24")
	}
	if err != nil {
		return nil, fmt.Errorf("--sweep %s: %w", glyph.Quote(spec), err)
	}
	return s, nil
}

func isName(name string) bool {
	for i, r := range name {
		if r != '_' && !unicode.IsLetter(r) && (i == 0 || !unicode.IsDigit(r)) {
			return false
		}
	}
	return name != ""
}

// read returns a real value. The first that has units gives them to the sweep, and others are converted.
func (s *Sweep) read(cell string, isStep bool, m *calc.Machine) (calc.Value, error) {
	v, err := m.ReadCell([]byte(cell), nil)
	if digits := strings.TrimRight(cell, "mKT"); m.DerivesUnits() && err == nil && v.Units() == "" && len(digits) == len(cell)-1 {
		v, err = m.ReadCell([]byte(digits), []byte(cell[len(digits):]))
	}
	switch {
	case strings.TrimSpace(cell) == "":
		return v, errors.New("a value is missing")
	case err != nil:
		return v, err
	case v.HasTolerance():
		return v, errors.New(glyph.Quote(cell) + " has a tolerance: give that in the script, with plusminus or ±")
	case v.IsComplex() || math.IsInf(v.Float64(), 0):
		return v, errors.New(glyph.Quote(cell) + " is not a real number within range")
	case s.Units == "":
		s.Units = v.Units()
	case v.Units() != "" && v.Units() != s.Units:
		converted, err := m.Convert(v, s.Units)
		if err != nil || isStep && !sharesZero(v.Units(), s.Units, m) {
			return v, errors.New("it mixes the units " + glyph.Quote(s.Units) + " and " + glyph.Quote(v.Units()))
		}
		return converted, nil
	}
	return v, nil
}

// sharesZero is false for the likes of °C and °F, between which a step converts otherwise than a reading.
func sharesZero(from, to string, m *calc.Machine) bool {
	zero, err := m.Convert(calc.NewValue(0, from), to)
	return err == nil && zero.IsZero()
}

func (s *Sweep) list(cells []string, m *calc.Machine) (err error) {
	values := make([]calc.Value, len(cells))
	for i := 0; i < len(cells) && err == nil; i++ {
		values[i], err = s.read(cells[i], false, m)
	}
	s.count = int64(len(values))
	s.appendValue = func(dst []byte, i int64) []byte { return values[i].AppendRaw(dst) }
	return err
}

func (s *Sweep) between(bounds []string, m *calc.Machine) error {
	points, perDecade := strings.CutSuffix(bounds[2], "/dec")
	points, perOctave := strings.CutSuffix(points, "/oct")
	series, isSeries := preferred.Named(strings.TrimSpace(bounds[2]))
	s.Logarithmic = perDecade || perOctave || isSeries
	if s.Logarithmic {
		bounds = bounds[:2]
	}
	// The bounds count as the decimals that were written, so that three steps of 0.1 are 0.3.
	var exact [3]*big.Rat
	for i, cell := range bounds {
		v, err := s.read(cell, i == 2, m)
		if err != nil {
			return err
		}
		exact[i], _ = new(big.Rat).SetString(string(v.AppendRaw(nil)))
	}
	if !s.Logarithmic {
		return s.linear(exact[0], exact[1], exact[2])
	}
	density, err := strconv.ParseInt(strings.TrimSpace(points), 10, 32)
	switch {
	case !isSeries && (err != nil || density < 1):
		return errors.New("the points in a decade or octave must be a whole number, at least 1")
	case exact[0].Sign() <= 0 || exact[1].Sign() <= 0:
		return errors.New("a logarithmic sweep needs a start and a stop above zero")
	case min(float(exact[0]), float(exact[1])) < 1e-300:
		return errors.New("a logarithmic sweep cannot go below 1e-300")
	case isSeries:
		return s.through(series, float(exact[0]), float(exact[1]))
	case perOctave:
		s.logarithmic(exact[0], exact[1], 2, density)
	default:
		s.logarithmic(exact[0], exact[1], 10, density)
	}
	return nil
}

func float(r *big.Rat) float64 {
	f, _ := r.Float64()
	return f
}

func (s *Sweep) linear(start, stop, step *big.Rat) error {
	span := new(big.Rat).Sub(stop, start)
	switch {
	case step.Sign() == 0:
		return errors.New("the step is zero")
	case step.Sign() < 0 && span.Sign() > 0:
		return errors.New("the step leads away from the stop")
	case step.Sign() > 0 && span.Sign() < 0:
		step.Neg(step)
	}
	span.Quo(span, step)
	if float(span) >= mostValues {
		return errTooMany
	}
	s.count = new(big.Int).Quo(span.Num(), span.Denom()).Int64() + 1
	// Value i is (first + i × stride) / scale, in integers.
	scale := new(big.Int).Mul(start.Denom(), step.Denom())
	first, stride := new(big.Int).Mul(start.Num(), step.Denom()), new(big.Int).Mul(step.Num(), start.Denom())
	divisor := new(big.Float).SetInt(scale)
	var top big.Int
	s.appendValue = func(dst []byte, i int64) []byte {
		top.Add(first, top.Mul(stride, top.SetInt64(i)))
		switch {
		case scale.BitLen() == 1:
			return top.Append(dst, 10)
		case top.BitLen() <= 53 && scale.BitLen() <= 53:
			return appendFloat(dst, float64(top.Int64())/float64(scale.Int64()))
		}
		f, _ := new(big.Float).SetPrec(53).Quo(new(big.Float).SetInt(&top), divisor).Float64()
		return appendFloat(dst, f)
	}
	return nil
}

func appendFloat(dst []byte, f float64) []byte { return calc.NewValue(f, "").AppendRaw(dst) }

func (s *Sweep) logarithmic(start, stop *big.Rat, base, density int64) {
	periods := (math.Log(float(stop)) - math.Log(float(start))) / math.Log(float64(base))
	s.count = int64(math.Abs(periods)*float64(density)*(1+1e-12)+1e-9) + 1
	period, anchor := int64(-1), 0.0
	s.appendValue = func(dst []byte, i int64) []byte {
		// Each decade starts from an exact value, so no error builds up.
		if period != i/density {
			period = i / density
			factor := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(base), big.NewInt(period), nil))
			if periods < 0 {
				factor.Inv(factor)
			}
			anchor = float(factor.Mul(factor, start))
		}
		return appendFloat(dst, anchor*math.Pow(float64(base), math.Copysign(float64(i%density)/float64(density), periods)))
	}
}

// through sweeps the preferred values that lie from start to stop.
func (s *Sweep) through(series preferred.Series, start, stop float64) error {
	low, high := math.Log10(min(start, stop)), math.Log10(max(start, stop))
	first, last := series.Ceiling(low), series.Floor(high)
	if last < first {
		return errors.New("no value of the series lies in the range")
	}
	s.count = int64(last - first + 1)
	s.appendValue = func(dst []byte, i int64) []byte {
		n := first + int(i)
		if start > stop {
			n = last - int(i)
		}
		digits, exp := series.Value(n)
		value, _ := strconv.ParseFloat(strconv.Itoa(digits)+"e"+strconv.Itoa(exp), 64) // it lies between two that are in range
		return appendFloat(dst, value)
	}
	return nil
}

// Rows walks through every combination of its sweeps' values. The first sweep is the outermost.
type Rows struct {
	sweeps []*Sweep
	at     []int64 // nil at the end
	row    []byte
}

// Combine returns the rows of the sweeps.
func Combine(sweeps []*Sweep) *Rows { return &Rows{sweeps: sweeps, at: make([]int64, len(sweeps))} }

// Next returns the next row as bare numbers between commas, or nil at the end. It is valid until the next call.
func (r *Rows) Next() []byte {
	if r.at == nil {
		return nil
	}
	r.row = r.row[:0]
	for i, s := range r.sweeps {
		r.row = append(s.appendValue(r.row, r.at[i]), ',')
	}
	for i := len(r.at) - 1; ; i-- {
		if i < 0 {
			r.at = nil
			break
		}
		r.at[i]++
		if r.at[i] < r.sweeps[i].count {
			break
		}
		r.at[i] = 0
	}
	return r.row[:len(r.row)-1]
}
