// Package progression holds arithmetic progressions exactly, so that steps of 0.1 land on 0.3.
package progression

import (
	"errors"
	"math/big"
)

// maxCount keeps an index exact as a float64.
const maxCount = 1 << 53

// ErrTooMany is the error of a progression with 2^53 values or more.
var ErrTooMany = errors.New("it has too many values")

// A Progression has Count values. Value i is (First + i × Stride) / Denominator.
type Progression struct {
	First, Stride, Denominator *big.Int
	Count                      int64
}

// New returns the values from start towards stop in equal steps, with stop if a step lands on it.
// A positive step also serves to count down.
func New(start, stop, step *big.Rat) (Progression, error) {
	span := new(big.Rat).Sub(stop, start)
	switch {
	case step.Sign() == 0:
		return Progression{}, errors.New("the step is zero")
	case step.Sign() < 0 && span.Sign() > 0:
		return Progression{}, errors.New("the step leads away from the stop")
	case step.Sign() > 0 && span.Sign() < 0:
		step = new(big.Rat).Neg(step)
	}
	steps := span.Quo(span, step)
	if approximate, _ := steps.Float64(); approximate >= maxCount {
		return Progression{}, ErrTooMany
	}
	return WithCount(start, step, new(big.Int).Quo(steps.Num(), steps.Denom()).Int64()+1), nil
}

// WithCount returns count values from start, in equal steps.
func WithCount(start, step *big.Rat, count int64) Progression {
	return Progression{
		First:       new(big.Int).Mul(start.Num(), step.Denom()),
		Stride:      new(big.Int).Mul(step.Num(), start.Denom()),
		Denominator: new(big.Int).Mul(start.Denom(), step.Denom()),
		Count:       count,
	}
}
