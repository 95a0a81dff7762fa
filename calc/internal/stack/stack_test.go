package stack

import (
	"flag"
	"math"
	"math/big"
	"os"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	_ = flag.Set("rapid.checks", "1000")
	_ = flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

// The model is a slice that is copied at each Commit.
func TestStackEqualsASlice(t *testing.T) {
	var distinctUnits []*units.Unit
	for range 2 * maxTemplates {
		distinctUnits = append(distinctUnits, units.New("V"))
	}
	rapid.Check(t, func(t *rapid.T) {
		limit := rapid.SampledFrom([]int{1, 3, 16, 17, 32, 300, math.MaxInt}).Draw(t, "limit")
		s := New(limit)
		serial := 0
		var model, saved []units.Quantity
		fresh := func() units.Quantity {
			serial++
			precise := number.WithDigits(20 + serial%7)
			quotient, _ := precise.Div(number.Int(int64(serial)), number.Int(-7))
			numbers := []number.Number{
				number.Int(int64(serial)),
				number.Float(float64(serial)),
				number.Imaginary(float64(serial)),
				quotient,
				number.Int(int64(-serial) << 54),
			}
			return units.Quantity{Number: numbers[serial%5], Unit: distinctUnits[serial/7%len(distinctUnits)]}
		}
		t.Repeat(map[string]func(*rapid.T){
			"push": func(t *rapid.T) {
				for range rapid.IntRange(1, 70).Draw(t, "count") {
					q := fresh()
					s.Push(q)
					model = append(model[max(len(model)+1-limit, 0):], q)
				}
			},
			"drop": func(t *rapid.T) {
				n := rapid.IntRange(0, len(model)).Draw(t, "count")
				s.Drop(n)
				model = model[:len(model)-n]
			},
			"set": func(t *rapid.T) {
				if len(model) > 0 {
					i := rapid.IntRange(0, len(model)-1).Draw(t, "place")
					q := fresh()
					s.Top(i + 1)[0] = q
					model[len(model)-1-i] = q
				}
			},
			"merge": func(*rapid.T) {
				if len(model) > 1 {
					q := fresh()
					s.Top(2)[0] = q
					s.Merge()
					model = append(model[:len(model)-2], q)
				}
			},
			"clear":    func(*rapid.T) { s.Clear(); model = nil },
			"restore":  func(*rapid.T) { s.Restore(s.Save()) },
			"commit":   func(*rapid.T) { s.Commit(); saved = slices.Clone(model) },
			"rollback": func(*rapid.T) { s.Rollback(); model = slices.Clone(saved) },
			"": func(t *rapid.T) {
				if got := s.Values(s.Len()); !slices.EqualFunc(got, model, units.Quantity.Identical) {
					t.Fatalf("the stack is %v, want %v", got, model)
				}
			},
		})
	})
}

// bigValue returns a new integer of about a kilobyte.
func bigValue(serial int) units.Quantity {
	n := new(big.Int).Lsh(big.NewInt(1), 8000)
	return units.Bare(number.BigInt(n.Add(n, big.NewInt(int64(serial)))))
}

// heldCount returns how many distinct large values the stack keeps from the garbage collector.
func heldCount(s *Stack) int {
	held := map[number.Number]bool{}
	for _, q := range slices.Concat(s.uncommitted[:cap(s.uncommitted)], s.committed.fullValues) {
		if q.Number.IsLarge() {
			held[q.Number] = true
		}
	}
	return len(held)
}

func TestLargeValuesTakeBoundedMemory(t *testing.T) {
	const fitting = 20
	rapid.Check(t, func(t *rapid.T) {
		s := New(1000)
		s.byteLimit = fitting * bigValue(0).ExtraBytes()
		var model, saved []units.Quantity
		savedLen := 0
		t.Repeat(map[string]func(*rapid.T){
			"push": func(t *rapid.T) {
				for range rapid.IntRange(1, 3*fitting).Draw(t, "count") {
					before := s.Len()
					model = append(model, bigValue(len(model)))
					s.Push(model[len(model)-1])
					s.CountTop()
					if s.Len() < min(before+1, fitting) {
						t.Fatalf("%d values are left of %d", s.Len(), before+1)
					}
				}
			},
			"drop": func(t *rapid.T) {
				n := rapid.IntRange(0, s.Len()).Draw(t, "count")
				s.Drop(n)
				model = model[:len(model)-n]
			},
			"clear":  func(*rapid.T) { s.Clear(); model = nil },
			"commit": func(*rapid.T) { s.Commit(); saved, savedLen = slices.Clone(model), s.Len() },
			"rollback": func(t *rapid.T) {
				s.Rollback()
				model = slices.Clone(saved)
				if s.Len() != savedLen {
					t.Fatalf("%d values came back, want %d", s.Len(), savedLen)
				}
			},
			"": func(t *rapid.T) {
				newest := model[len(model)-s.Len():]
				if !slices.EqualFunc(s.Values(s.Len()), newest, units.Quantity.Identical) {
					t.Fatal("the stack does not hold the newest values")
				}
				if s.DroppedForMemory() != (s.Len() < len(model)) {
					t.Fatalf("DroppedForMemory is %v with %d of %d", s.DroppedForMemory(), s.Len(), len(model))
				}
				if held := heldCount(&s); held > 4*fitting {
					t.Fatalf("%d large values are held", held)
				}
			},
		})
	})
}

func TestCopiesOfALargeValueCountOnce(t *testing.T) {
	s := New(100)
	a, b := bigValue(1), bigValue(2)
	s.byteLimit = a.ExtraBytes() + b.ExtraBytes()
	for range 60 {
		s.Push(a)
		s.Push(b)
		s.Commit()
	}
	if s.Len() != 100 || s.DroppedForMemory() {
		t.Errorf("%d values are kept, and DroppedForMemory is %v", s.Len(), s.DroppedForMemory())
	}
}
