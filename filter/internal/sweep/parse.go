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

// ParseAll parses the sweeps of a run, which must have different names.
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

// Parse parses name=start:stop:step, name=start:stop:N/dec (or N/oct), name=start:stop:e24 or name=a,b,c.
func Parse(spec string, m *calc.Machine) (*Sweep, error) {
	name, values, found := strings.Cut(spec, "=")
	s := &Sweep{Name: strings.TrimSpace(name)}
	var err error
	bounds := strings.Split(values, ":")
	switch {
	case !found || !isName(s.Name):
		err = errors.New("it must start with a name and =")
	case len(bounds) == 1:
		err = s.parseList(strings.Split(values, ","), m)
	case len(bounds) == 3:
		err = s.parseRange(bounds, m)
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

// parseValue parses a real value. The first value that has units sets those of the sweep, and later ones are converted.
func (s *Sweep) parseValue(cell string, isStep bool, m *calc.Machine) (calc.Value, error) {
	v, err := m.ReadCell([]byte(cell), nil)
	// When units are derived, a lone m, K or T is a unit and not a scale factor, as it is in a column's heading.
	digits := strings.TrimRight(cell, "mKT")
	endsInAmbiguousLetter := len(digits) == len(cell)-1
	if m.DerivesUnits() && err == nil && v.Units() == "" && endsInAmbiguousLetter {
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
		if err != nil || isStep && !haveSameZero(v.Units(), s.Units, m) {
			return v, errors.New("it mixes the units " + glyph.Quote(s.Units) + " and " + glyph.Quote(v.Units()))
		}
		return converted, nil
	}
	return v, nil
}

// haveSameZero reports whether zero in one unit is zero in the other.
// If it is not, as with °C and °F, a step does not convert in the way that a reading does.
func haveSameZero(from, to string, m *calc.Machine) bool {
	zero, err := m.Convert(calc.NewValue(0, from), to)
	return err == nil && zero.IsZero()
}

func (s *Sweep) parseList(cells []string, m *calc.Machine) (err error) {
	values := make([]calc.Value, len(cells))
	for i := 0; i < len(cells) && err == nil; i++ {
		values[i], err = s.parseValue(cells[i], false, m)
	}
	s.count = int64(len(values))
	s.appendValue = func(dst []byte, i int64) []byte { return values[i].AppendRaw(dst) }
	return err
}

// parseRange parses the three parts of a range: the start, the stop, and the step, density or series.
func (s *Sweep) parseRange(bounds []string, m *calc.Machine) error {
	points, perDecade := strings.CutSuffix(bounds[2], "/dec")
	points, perOctave := strings.CutSuffix(points, "/oct")
	series, isSeries := preferred.Named(strings.TrimSpace(bounds[2]))
	s.Logarithmic = perDecade || perOctave || isSeries
	if s.Logarithmic {
		bounds = bounds[:2]
	}
	// The bounds are taken as exact decimals, so that three steps of 0.1 make 0.3.
	var exact [3]*big.Rat
	for i, cell := range bounds {
		v, err := s.parseValue(cell, i == 2, m)
		if err != nil {
			return err
		}
		exact[i], _ = new(big.Rat).SetString(string(v.AppendRaw(nil)))
	}
	start, stop, step := exact[0], exact[1], exact[2]
	if !s.Logarithmic {
		return s.setLinear(start, stop, step)
	}
	pointsPerPeriod, err := strconv.ParseInt(strings.TrimSpace(points), 10, 32)
	switch {
	case !isSeries && (err != nil || pointsPerPeriod < 1):
		return errors.New("the points in a decade or octave must be a whole number, at least 1")
	case start.Sign() <= 0 || stop.Sign() <= 0:
		return errors.New("a logarithmic sweep needs a start and a stop above zero")
	case min(toFloat(start), toFloat(stop)) < 1e-300:
		return errors.New("a logarithmic sweep cannot go below 1e-300")
	case isSeries:
		return s.setPreferred(series, toFloat(start), toFloat(stop))
	case perOctave:
		s.setLogarithmic(start, stop, 2, pointsPerPeriod)
	default:
		s.setLogarithmic(start, stop, 10, pointsPerPeriod)
	}
	return nil
}
