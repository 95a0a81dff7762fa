package algebra

import (
	"strings"
	"testing"

	"ec/calc/internal/units/catalog"
	"ec/internal/limit"
)

func TestDefinitionsUseKnownUnits(t *testing.T) {
	for _, d := range catalog.Definitions {
		if d.Of != "" && !IsExpression(d.Of) {
			t.Errorf("%s is defined by the unknown %s", d.FirstName(), d.Of)
		}
	}
}

func TestParseThenFormat(t *testing.T) {
	for text, want := range map[string]string{
		"J/mol-K": "J/(mol·K)", "W/m²K⁴": "W/(m²·K⁴)", "W/m·K": "W/(m·K)", "m/s*kg": "m·kg/s", "m/s/s": "m/(s·s)",
		"erg s": "erg·s", "m s-1": "m/s", "1/s": "s⁻¹", "/s": "s⁻¹", "V/√Hz": "V/√Hz", "m^0.5": "√m",
		"(m/s)^-2": "s²/m²", "m^(-3/2)": "m^(-3/2)", "m3/h": "m³/h",
	} {
		terms, err := Parse(text)
		if err != nil || Format(terms) != want {
			t.Errorf("%s parses as %s (%v), want %s", text, Format(terms), err, want)
		}
	}
}

func TestParseRejects(t *testing.T) {
	for text := range strings.FieldsSeq("m^ m/ (m m) 2m m^(1/0) m··s m^100 m^(1/1001) (m^99)^99 Ym^99") {
		if terms, err := Parse(text); err == nil {
			t.Errorf("%s parses as %s, want an error", text, Format(terms))
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		"m³/(g·s²)", "J/mol-K", "√√Hz^(-3/2)", "kilometers/hour", "1/s", "((m^9)^9)^9", "°C/W", "$/kWh", "m⁻¹ s-2",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		terms, err := Parse(text)
		if err == nil && text != "" && len(terms) == 0 {
			t.Fatalf("%q has no terms", text)
		}
		if !IsExpression(text) {
			return
		}
		formatted := Format(terms)
		mayBeNameWithOperator := len(terms) == 1 && strings.ContainsAny(text, "/-") // such as L/100km
		if len(formatted) > limit.UnitBytes || mayBeNameWithOperator {
			return
		}
		reparsed, err := Parse(formatted)
		wantDimension, wantSize := Total(terms)
		dimension, size := Total(reparsed)
		if err != nil || !dimension.Equals(wantDimension) || !size.Equals(wantSize) {
			t.Fatalf("%q is formatted as %q, which parses as another unit (%v)", text, formatted, err)
		}
	})
}
