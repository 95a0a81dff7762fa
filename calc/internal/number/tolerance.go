package number

import (
	"errors"
	"math"
	"slices"

	"ec/internal/limit"
)

var errBadTolerance = errors.New("a tolerance cannot be negative or complex, or have a tolerance of its own")

// A Source is one tolerance that the user gave. Numbers that depend on the same source vary together.
type Source struct {
	Text string // as it was written
	Site string // in a trial, tells it from every other source that the word ± makes

	origin *extra // identifies the number that it was first given to
}

// An Effect is the first-order change of a number when a source is at its upper limit.
type Effect struct {
	Source *Source
	Change Number
}

// A tolerance is the list of effects on a number. The list may be empty, as for 0 × 5±1.
// A table can then still tell from its first row that the result needs a column for its tolerance.
type tolerance struct {
	nominal *extra   // the extra of the number without its tolerance
	effects []Effect // in the order of first use, which does not depend on the goroutine
}

// HasTolerance reports whether n has a tolerance, even one of 0.
// An operation accepts such a number only if its comment says so.
func (n Number) HasTolerance() bool { return n.is(kindTolerance) }

// Nominal returns n without its tolerance.
func (n Number) Nominal() Number {
	if n.HasTolerance() {
		n.extra = n.extra.tolerance.nominal
	}
	return n
}

// Effects returns the effect of each source that n depends on. The caller must not change them.
func (n Number) Effects() []Effect {
	if n.HasTolerance() {
		return n.extra.tolerance.effects
	}
	return nil
}

// WithEffects returns the nominal value of n with the given effects as its tolerance. It keeps the slice.
func (n Number) WithEffects(effects []Effect) Number {
	both := &struct { // one allocation holds both
		extra     extra
		tolerance tolerance
	}{tolerance: tolerance{n.Nominal().extra, effects}}
	both.extra = extra{kind: kindTolerance, tolerance: &both.tolerance}
	n.extra = &both.extra
	return n
}

// IsOriginOf reports whether n is the number that s was given to, and not one computed from it.
func (n Number) IsOriginOf(s *Source) bool { return n.extra == s.origin }

// PlusMinus adds a source of tolerance to n, which may have others.
// The source changes the magnitude of n by width or, if relative is set, by that fraction of itself.
func (c *Context) PlusMinus(n, width Number, relative bool, source *Source) (Number, error) {
	if width.IsComplex() || width.IsNegative() || len(width.Effects()) > 0 {
		return n, errBadTolerance
	}
	f := c.Formula()
	nominal, change := n.Nominal(), width.Nominal()
	switch {
	case relative:
		change = f.Mul(nominal, change)
	case nominal.IsComplex():
		change = f.Mul(f.Div(nominal, f.Check(c.Abs(nominal))), change)
	}
	n = n.WithEffects(f.mergeEffects(n.Effects(), []Effect{{source, change}}))
	if source.origin == nil {
		source.origin = n.extra
	}
	return f.Result(n)
}

// Tolerance returns the sum of the effects on n, or their root sum of squares if c says so.
func (c *Context) Tolerance(n Number) (Number, error) {
	f := c.Formula()
	return f.Result(f.totalTolerance(n.Effects()))
}

// ContextOf returns a Context with the precision of n's effects.
func ContextOf(n Number) Context {
	for _, e := range n.Effects() {
		if e.Change.isBig() && !e.Change.isExact() {
			return WithDigits(int(e.Change.extra.digits))
		}
	}
	return Context{}
}

func (f *Formula) totalTolerance(effects []Effect) Number {
	sum := Int(0)
	for i, e := range effects {
		size := f.Check(f.c.Abs(e.Change))
		switch {
		case i == 0:
			sum = size
		case f.c.RSS:
			sum = f.Check(f.c.Hypot(sum, size))
		default:
			sum = f.Add(sum, size)
		}
	}
	return sum
}

// mergeEffects returns the effects on the sum of two numbers. It drops those that cancel to within rounding error.
func (f *Formula) mergeEffects(a, b []Effect) []Effect {
	f.c.Steps += int64(10 + len(a) + len(a)*len(b)/16)
	sum := append(make([]Effect, 0, len(a)+len(b)), a...)
	for likely, e := range b {
		i := indexOf(a, e.Source, likely)
		switch {
		case i < 0:
			sum = append(sum, e)
		case f.c.ApproxEqual(sum[i].Change, f.c.Negated(e.Change)):
			sum[i].Change = Number{}
		default:
			sum[i].Change = f.Add(sum[i].Change, e.Change)
		}
	}
	sum = slices.DeleteFunc(sum, func(e Effect) bool { return e.Change.IsZero() })
	switch {
	case len(sum) > limit.Sources:
		f.Check(Number{}, limit.ErrSources)
	case slices.ContainsFunc(sum, isNearOverflow):
		f.totalTolerance(sum) // fails here if the total overflows, and so could not be printed
	}
	return sum
}

// exceedsSourceLimit reports whether two lists together have more sources than the limit.
// It is cheaper than merging them, which matters when every row of a running total fails.
func exceedsSourceLimit(a, b []Effect) bool {
	if len(a) < len(b) {
		a, b = b, a
	}
	count := len(a) + len(b)
	for i := 0; i < len(b) && count > limit.Sources; i++ {
		if indexOf(a, b[i].Source, i) >= 0 {
			count--
		}
	}
	return count > limit.Sources
}

// indexOf returns the index of a source's effect, or -1. It tries the likely index first.
func indexOf(effects []Effect, source *Source, likely int) int {
	if likely < len(effects) && effects[likely].Source == source {
		return likely
	}
	return slices.IndexFunc(effects, func(e Effect) bool { return e.Source == source })
}

// EffectOf returns the change of n that is due to source, or 0.
func (n Number) EffectOf(source *Source) Number {
	if i := indexOf(n.Effects(), source, 0); i >= 0 {
		return n.Effects()[i].Change
	}
	return Number{}
}

func isNearOverflow(e Effect) bool { return max(math.Abs(e.Change.re), math.Abs(e.Change.im)) > 1e300 }

// mapEffects applies a linear function to each effect, and drops those that become 0.
func mapEffects(effects []Effect, linear func(change Number) Number) []Effect {
	results := make([]Effect, 0, len(effects))
	for _, e := range effects {
		if change := linear(e.Change); !change.IsZero() {
			results = append(results, Effect{e.Source, change})
		}
	}
	return results
}

// ScaleEffects multiplies each effect by factor.
func (f *Formula) ScaleEffects(effects []Effect, factor Number) []Effect {
	return mapEffects(effects, func(change Number) Number { return f.Mul(change, factor) })
}

// AddEffects returns n with the given effects added to its own.
func (f *Formula) AddEffects(n Number, effects []Effect) Number {
	return n.WithEffects(f.mergeEffects(n.Effects(), effects))
}
