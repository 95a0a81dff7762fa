package number

import (
	"math/rand/v2"
	"testing"
)

func TestAddFastEqualsAdd(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	statistics := []func(*Summary, *Context) (Number, error){
		(*Summary).Min, (*Summary).Max, (*Summary).Sum, (*Summary).Mean, (*Summary).StdDev, (*Summary).RMS,
	}
	fastCount := 0
	for range 5000 {
		var c Context
		var fast, general Summary
		var values []Number
		offset := Int(1<<random.IntN(53) - 1)
		for range 2 + random.IntN(12) {
			x := randomNumber(random).Real()
			if random.IntN(8) > 0 {
				x, _ = c.Add(offset, Int(random.Int64N(9)))
				x, _ = c.Div(x, Int(1+random.Int64N(8)/7))
			}
			values = append(values, x)
			_ = general.Add(&c, x)
			if fast.AddFast(&c, x) {
				fastCount++
			} else {
				_ = fast.Add(&c, x)
			}
		}
		for i, statistic := range statistics {
			got, _ := statistic(&fast, &c)
			want, _ := statistic(&general, &c)
			if string(got.AppendRaw(nil)) != string(want.AppendRaw(nil)) {
				t.Fatalf("statistic %d of %v is %v, want %v", i, values, got, want)
			}
		}
	}
	if fastCount < 10_000 {
		t.Errorf("only %d values took the fast path", fastCount)
	}
}
