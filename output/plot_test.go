package output

import (
	"strings"
	"testing"

	"ec/calc"
)

func TestFirstPointSetsThePlotsUnits(t *testing.T) {
	type curve interface {
		Add(x, y calc.Value) error
		Units() (x, y string)
	}
	chart := &Chart{X: Column{Name: "t"}, Y: Column{Name: "v"}}
	figure := &Figure{X: Column{Name: "t"}}
	for _, c := range []curve{chart, figure.NewCurve("v", "")} {
		if err := c.Add(calc.NewValue(1, "s"), calc.NewValue(2, "V")); err != nil {
			t.Fatal(err)
		}
		if err := c.Add(calc.NewValue(2, "s"), calc.NewValue(2, "A")); err == nil {
			t.Errorf("%T takes a point in other units", c)
		}
		if err := c.Add(calc.NewValue(2, "Hz"), calc.NewValue(2, "V")); err == nil {
			t.Errorf("%T takes an x in other units", c)
		}
		if x, y := c.Units(); x != "s" || y != "V" {
			t.Errorf("%T has the units %q and %q", c, x, y)
		}
	}
	for _, drawn := range []string{string(chart.Append(nil, 80)), string(figure.Append(nil))} {
		if !strings.Contains(drawn, "t (s)") || !strings.Contains(drawn, "v (V)") {
			t.Errorf("an axis lacks its title in\n%s", drawn)
		}
	}
}

func TestSpellingsOfAUnitShareAPanel(t *testing.T) {
	figure := &Figure{X: Column{Name: "t"}}
	for _, units := range []string{"Volt", "V"} {
		if err := figure.NewCurve("v", units).Add(calc.NewValue(1, "second"), calc.NewValue(2, units)); err != nil {
			t.Fatal(err)
		}
	}
	if drawn := string(figure.Append(nil)); !strings.Contains(drawn, "<title>v (V) against t (s)</title>") {
		t.Error(drawn)
	}
}
