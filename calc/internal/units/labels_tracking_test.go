package units

import (
	"testing"

	"ec/calc/internal/number"
)

// This is the example at the top of labels_tracking.go.
func TestTrackingExample(t *testing.T) {
	s := NewSystem(new(number.Context), Host{})
	value := func(n int64, unit string) Quantity { return Quantity{number.Int(n), s.unit(unit)} }
	q := value(3, "ft")
	for _, step := range []struct {
		rule          *Rule
		f             number.Function
		x             Quantity
		shown, strict float64
		isStored      bool
	}{
		{&Product, (*number.Context).Mul, value(6, "in"), 18, 1.5, false},
		{&Product, (*number.Context).Mul, value(2, ""), 36, 3, false},
		{&Sum, (*number.Context).Add, value(1, "ft²"), 37, 4, true},
	} {
		var err error
		if q, err = s.Apply(step.rule, "", q, step.x, step.f); err != nil {
			t.Fatal(err)
		}
		if q.Number.Float64() != step.shown || q.Unit.Shown() != nil {
			t.Errorf("shows %v %s, want %v with no label", q.Number.Float64(), q.Unit, step.shown)
		}
		if strict := s.ToStrict(q); strict.Number.Float64() != step.strict || strict.Unit.Name != "ft²" {
			t.Errorf("%v tracks %v %s, want %v ft²", step.shown, strict.Number.Float64(), strict.Unit, step.strict)
		}
		if q.Unit.hasStrictValue() != step.isStored {
			t.Errorf("%v: hasStrictValue is not %v", step.shown, step.isStored)
		}
	}
	q, err := s.Convert(q, s.unit("in²"))
	if err != nil || q.Number.Float64() != 576 || q.Unit.String() != "in²" || q.Unit.differsFromStrict() {
		t.Errorf("converts to %v %s (%v), want 576 in²", q.Number.Float64(), q.Unit, err)
	}
}
