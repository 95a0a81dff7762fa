package number

import (
	"errors"
	"math"
	"slices"

	"ec/internal/limit"
)

var errWidth = errors.New("a tolerance cannot be negative or complex, or have a tolerance of its own")

// A Source is one tolerance that was given. Numbers that rest on the same one vary together.
type Source struct {
	Text string // as it was written

	first *wide // of the number that it was given to
}

// An Effect is how far a number moves when a source is at its upper limit, to first order.
type Effect struct {
	Source *Source
	Change Number
}

// A spread is the tolerance of a number. It may have no effects, as that of 0 × 5±1 has:
// a table then still learns from its first row that a result needs a column for one.
type spread struct {
	nominal *wide
	effects []Effect // in the order of first use, which does not depend on the goroutine
}

// HasTolerance reports whether n has one, even of 0. Of the operations, only those that say so take such a number.
func (n Number) HasTolerance() bool { return n.wide != nil && n.wide.spread != nil }

// Nominal returns n without its tolerance.
func (n Number) Nominal() Number {
	if n.HasTolerance() {
		n.wide = n.wide.spread.nominal
	}
	return n
}

// Effects returns those of the sources that n rests on. The caller must not change them.
func (n Number) Effects() []Effect {
	if n.HasTolerance() {
		return n.wide.spread.effects
	}
	return nil
}

// WithEffects returns the nominal of n with a tolerance of these effects, which it takes over.
func (n Number) WithEffects(effects []Effect) Number {
	both := &struct {
		wide   wide
		spread spread
	}{spread: spread{n.Nominal().wide, effects}}
	n.wide, both.wide.spread = &both.wide, &both.spread
	return n
}

// IsOriginOf reports whether n is the very number that the source was given to.
func (n Number) IsOriginOf(s *Source) bool { return n.wide == s.first }

// PlusMinus returns n, which may have a tolerance, with one more source. That moves its magnitude by width, or by that share of it.
func (c *Context) PlusMinus(n, width Number, relative bool, source *Source) (Number, error) {
	if width.IsComplex() || width.IsNegative() || len(width.Effects()) > 0 {
		return n, errWidth
	}
	f, nominal, change := c.Formula(), n.Nominal(), width.Nominal()
	switch {
	case relative:
		change = f.Mul(nominal, change)
	case nominal.IsComplex():
		change = f.Mul(f.Div(nominal, f.Check(c.Abs(nominal))), change)
	}
	n = n.WithEffects(f.merged(n.Effects(), []Effect{{source, change}}))
	if source.first == nil {
		source.first = n.wide
	}
	return f.Result(n)
}

// Tolerance returns the sum of the effects on n, or their root sum of squares if c says so.
func (c *Context) Tolerance(n Number) (Number, error) {
	f := c.Formula()
	return f.Result(f.total(n.Effects()))
}

// ContextOf returns one that keeps the digits of n's effects.
func ContextOf(n Number) Context {
	for _, e := range n.Effects() {
		if e.Change.isBig() && !e.Change.isExact() {
			return WithDigits(int(e.Change.wide.digits))
		}
	}
	return Context{}
}

func (f *Formula) total(effects []Effect) Number {
	sum := Int(0)
	for i, e := range effects {
		switch size := f.Check(f.c.Abs(e.Change)); {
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

// merged returns the effects on the sum of two numbers. Those that cancel but for rounding error are left out.
func (f *Formula) merged(a, b []Effect) []Effect {
	f.c.Steps += int64(10 + len(a) + len(a)*len(b)/16)
	sum := append(make([]Effect, 0, len(a)+len(b)), a...)
	for i, e := range b {
		switch i := indexOf(a, e.Source, i); {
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
	case slices.ContainsFunc(sum, isVast): // their total may not be shown
		f.total(sum)
	}
	return sum
}

// areTooMany reports whether two lists have more sources than the limit. It spares each row of a running total the work that would find that out.
func areTooMany(a, b []Effect) bool {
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

// indexOf returns the place of a source's effect, which is most often the likely one; or -1.
func indexOf(effects []Effect, source *Source, likely int) int {
	if likely < len(effects) && effects[likely].Source == source {
		return likely
	}
	return slices.IndexFunc(effects, func(e Effect) bool { return e.Source == source })
}

// EffectOf returns that of a source on n, or 0.
func (n Number) EffectOf(source *Source) Number {
	if i := indexOf(n.Effects(), source, 0); i >= 0 {
		return n.Effects()[i].Change
	}
	return Number{}
}

func isVast(e Effect) bool { return max(math.Abs(e.Change.re), math.Abs(e.Change.im)) > 1e300 }

// mapped returns what a linear function makes of effects.
func mapped(effects []Effect, linear func(change Number) Number) []Effect {
	results := make([]Effect, 0, len(effects))
	for _, e := range effects {
		if change := linear(e.Change); !change.IsZero() {
			results = append(results, Effect{e.Source, change})
		}
	}
	return results
}

// ScaleEffects returns the effects, each times a factor.
func (f *Formula) ScaleEffects(effects []Effect, factor Number) []Effect {
	return mapped(effects, func(change Number) Number { return f.Mul(change, factor) })
}

// AddEffects returns n, with more effects on it.
func (f *Formula) AddEffects(n Number, effects []Effect) Number {
	return n.WithEffects(f.merged(n.Effects(), effects))
}
