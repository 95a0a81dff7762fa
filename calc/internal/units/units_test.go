package units

import (
	"flag"
	"fmt"
	"math"
	"os"
	"strings"
	"testing"

	"ec/calc/internal/number"
)

func TestWhichUnitsTakeAScaleFactor(t *testing.T) {
	for want, names := range map[bool]string{
		true:  "V m g K F Pa mol rads m/s² J/mol-K V/√Hz statC sats widgets",
		false: "% dB dBm degs °C ft lb min hr day ppm kg mV/K µs MiB m⁻¹ m^2 m³/(g·s²) 1/s",
	} {
		for name := range strings.FieldsSeq(names) {
			if New(name).Display.Scalable != want {
				t.Errorf("%s: Scalable is not %v", name, want)
			}
		}
	}
}

// The factors are those of NIST Special Publication 811, appendix B.8, to its seven digits.
func TestSizesAreThoseOfNIST(t *testing.T) {
	for pair, want := range map[string]float64{
		"Å m": 1e-10, "mil m": 2.54e-5, "yd m": 0.9144, "mi m": 1609.344, "nmi m": 1852, "au m": 1.495979e11, "ly m": 9.46073e15,
		"ha m²": 1e4, "acre m²": 4046.856, "cmil m²": 5.067075e-10, "floz m³": 2.957353e-5, "pint m³": 4.731765e-4, "qt m³": 9.463529e-4,
		"gal m³": 3.785412e-3, "bbl m³": 0.1589873, "oz kg": 2.834952e-2, "lb kg": 0.4535924, "slug kg": 14.5939, "t kg": 1000,
		"degs rads": 1.745329e-2, "arcmin rads": 2.908882e-4, "arcsec rads": 4.848137e-6, "rev rads": 6.283185, "rpm rads/s": 0.1047198,
		"kph m/s": 0.2777778, "mph m/s": 0.44704, "knot m/s": 0.5144444, "gpm m³/s": 6.30902e-5, "cfm m³/s": 4.719474e-4, "mpg m/m³": 4.251437e5,
		"dyn N": 1e-5, "kgf N": 9.80665, "ozf N": 0.2780139, "lbf N": 4.448222, "kip N": 4448.222, "lbf·ft N·m": 1.355818,
		"atm Pa": 101325, "Torr Pa": 133.3224, "mmHg Pa": 133.3224, "inHg Pa": 3386.389, "inH2O Pa": 249.0889, "psi Pa": 6894.757, "ksi Pa": 6.894757e6,
		"cP Pa·s": 1e-3, "cSt m²/s": 1e-6, "kWh J": 3.6e6, "erg J": 1e-7, "cal J": 4.184, "BTU J": 1055.056, "eV J": 1.602177e-19,
		"hp W": 745.6999, "BTU/hr W": 0.2930711, "BTU/(lb·°F) J/(kg·K)": 4186.8, "Ah C": 3600, "statC C": 3.335641e-10,
		"maxwell Wb": 1e-8, "gauss T": 1e-4, "Oe A/m": 79.57747, "°R K": 1 / 1.8, "Da kg": 1.660539e-27,
	} {
		from, to, _ := strings.Cut(pair, " ")
		s := NewSystem(new(number.Context), Host{})
		got, err := s.Align(Quantity{unity, New(from)}, New(to))
		if err != nil || math.Abs(got.Number.Float64()/want-1) > 5e-7 {
			t.Errorf("1 %s is %v %s (%v), want %v", from, got.Number.Float64(), to, err, want)
		}
	}
}

func TestEachNameHasOneMeaning(t *testing.T) {
	for i := range definitions {
		d := &definitions[i]
		for name := range strings.FieldsSeq(d.names) {
			if lookUp(name).definition != d {
				t.Errorf("%s is the name of two units", name)
			}
		}
		if d.of != "" && !IsExpression(d.of) {
			t.Errorf("%s is defined by the unknown %s", d.names, d.of)
		}
	}
	for name := range strings.FieldsSeq(commonScalable + " " + commonUnscaled + " " + oddlyScaled) {
		if !IsExpression(name) {
			t.Errorf("%s is not in the table", name)
		}
	}
}

func TestOhmsAreThoseThatAreTyped(t *testing.T) {
	typed := New("Ω")
	if Ohms.Display != typed.Display || Ohms.meaning().key() != typed.meaning().key() {
		t.Errorf("Ohms is %+v, and Ω is %+v", Ohms, typed)
	}
}

func TestBuiltInUnitsAreToldApart(t *testing.T) {
	all := []*Unit{nil, Computed, Ohms, &anyZero, &pureNumber, New("V")}
	for i := range lones {
		all = append(all, &lones[i])
	}
	seen := map[string]*Unit{}
	for _, u := range all {
		if other, taken := seen[u.identity()]; taken {
			t.Errorf("%+v has the identity of %+v", u, other)
		}
		seen[u.identity()] = u
	}
}

func TestExpressions(t *testing.T) {
	for text, want := range map[string]string{
		"J/mol-K": "J/(mol·K)", "W/m²K⁴": "W/(m²·K⁴)", "W/m·K": "W/(m·K)", "m/s*kg": "m·kg/s", "m/s/s": "m/(s·s)", "erg s": "erg·s",
		"m s-1": "m/s", "1/s": "s⁻¹", "/s": "s⁻¹", "V/√Hz": "V/√Hz", "m^0.5": "√m", "(m/s)^-2": "s²/m²", "m^(-3/2)": "m^(-3/2)", "m3/h": "m³/h",
		"m^": "", "m/": "", "(m": "", "m)": "", "2m": "", "m^(1/0)": "", "m··s": "", "m^100": "", "m^(1/1001)": "", "(m^99)^99": "", "Ym^99": "",
	} {
		terms, err := parse(text)
		if want == "" && err == nil || want != "" && (err != nil || write(terms) != want) {
			t.Errorf("%s reads as %s (%v), want %q", text, write(terms), err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"m³/(g·s²)", "J/mol-K", "√√Hz^(-3/2)", "kilometers/hour", "1/s", "((m^9)^9)^9", "°C/W", "$/kWh", "m⁻¹ s-2"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if u := New(text); text != "" && len(u.meaning().terms) == 0 {
			t.Fatalf("%q has no measure", text)
		}
		terms, err := parse(text)
		if err != nil || len(terms) == 0 || len(write(terms)) > 256 || !IsExpression(text) || strings.ContainsAny(text, "/-") && len(terms) == 1 {
			return
		}
		again, err := parse(write(terms))
		d, s := total(terms)
		if e, z := total(again); err != nil || !d.equals(e) || !s.equals(z) {
			t.Fatalf("%q is written %q, which reads otherwise (%v)", text, write(terms), err)
		}
	})
}

var update = flag.Bool("update", false, "rewrite the table in docs/units.md")

func TestTheTableInTheDocsIsFresh(t *testing.T) {
	const path, mark = "../../../docs/units.md", "<!-- The rest is made from the program's table by `make docs`; do not edit. -->\n"
	table, kind := "\n| Kind | Unit | Is | Scaled | Other names |\n|---|---|---|---|---|\n", ""
	for i := range definitions {
		f, title, others := factsOf(&definitions[i]), "", ""
		if f.Kind != kind {
			kind, title = f.Kind, f.Kind
		}
		if len(f.Names) > 1 {
			others = "`" + strings.Join(f.Names[1:], " ") + "`"
		}
		table += fmt.Sprintf("| %s | `%s` | %s | %s | %s |\n", title, f.Names[0], f.Definition, map[bool]string{true: "yes"}[f.Scalable], others)
	}
	page, err := os.ReadFile(path)
	head, rest, found := strings.Cut(string(page), mark)
	switch {
	case err != nil || !found:
		t.Fatal("no place for the table: ", err)
	case *update:
		if err := os.WriteFile(path, []byte(head+mark+table), 0o644); err != nil {
			t.Fatal(err)
		}
	case rest != table:
		t.Error("docs/units.md is stale: run make docs")
	}
}
