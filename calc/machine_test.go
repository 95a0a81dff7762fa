package calc

import (
	"math/rand/v2"
	"testing"
)

type fixedPrice struct {
	price float64
	calls int
}

func (p *fixedPrice) Quote() (float64, error) {
	p.calls++
	return p.price, nil
}

func TestTheOutsideWorldComesThroughOptions(t *testing.T) {
	quoter := &fixedPrice{price: 50_000}
	m := newMachine(t, Options{Quoter: quoter, Random: rand.New(rand.NewPCG(1, 2))})
	mustEval(t, m, "1BTC >sats 1₿ >btc 5 >$ >USD 1BTC $1 + rand")
	if quoter.calls != 0 {
		t.Errorf("%d quotes for conversions that need none", quoter.calls)
	}
	if want := rand.New(rand.NewPCG(1, 2)).Float64(); m.X().Float64() != want {
		t.Errorf("rand = %v, want %v", m.X().Float64(), want)
	}
	for line, want := range map[string]string{
		"2BTC >$":    "$100k",
		"$25k >BTC":  "500 mBTC",
		"Ƀ1 >usd":    "50 kusd",
		"1Msat >USD": "500 USD",
		"$1 >ș":      "2 kș",
		"$500 >₿":    "₿10m",
	} {
		mustEval(t, m, line)
		if m.Text(m.X()) != want {
			t.Errorf("%s = %s, want %s", line, m.Text(m.X()), want)
		}
	}
	quoter.price = 0
	for _, m := range []*Machine{m, newMachine(t, Options{})} {
		if _, err := m.Eval("1BTC >$"); err == nil {
			t.Error("a conversion with no price gave a number")
		}
	}
}

func TestForkSharesNothing(t *testing.T) {
	m := newMachine(t, Options{})
	mustEval(t, m, "3 =a (a *)f rads fix1")
	fork, err := m.Fork(nil)
	if err != nil {
		t.Fatal(err)
	}
	mustEval(t, m, "4 =a hex")
	mustEval(t, fork, "pi cos f")
	if fork.Text(fork.X()) != "-3.0" || fork.Depth() != 1 {
		t.Errorf("the fork gives %s at depth %d", fork.Text(fork.X()), fork.Depth())
	}
}

// Binary128 makes NaN of 0/0, which a statistic of no values must not go on to compute with.
func TestAnEmptySummaryHasNoStatistics(t *testing.T) {
	for _, dialect := range []Dialect{EC, RCA} {
		for _, statistic := range newMachine(t, Options{Dialect: dialect}).NewSummary().Statistics() {
			if statistic.Defined {
				t.Errorf("in %v, %s is defined", dialect, statistic.Name)
			}
		}
	}
}
