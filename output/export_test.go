package output

import (
	"strings"
	"testing"

	"ec/calc"
)

// evaluate returns the value of an infix expression.
func evaluate(t testing.TB, precision int, expression string) calc.Value {
	t.Helper()
	m, err := calc.New(calc.Options{Precision: precision})
	if err != nil {
		t.Fatal(err)
	}
	if _, err := m.Eval("(" + expression + ")"); err != nil {
		t.Fatalf("%s: %v", expression, err)
	}
	return m.X()
}

func TestExportFormatNames(t *testing.T) {
	for _, name := range []string{"sh", "make", "c", "spice", "json"} {
		if format, ok := ParseExportFormat(name); !ok || format.String() != name {
			t.Errorf("%s gives %v, %v", name, format, ok)
		}
	}
	if format, ok := ParseExportFormat(""); ok || format != 0 {
		t.Errorf("no name gives %v, %v", format, ok)
	}
	if _, err := AppendExport(nil, 0, nil); err == nil {
		t.Error("the zero format gives no error")
	}
}

func TestExportedNumbers(t *testing.T) {
	for _, c := range []struct {
		precision        int
		expression, want string
	}{
		{0, "1.2 / 0.1", "12"},
		{0, "-1.2 / 0.1", "(-12)"},
		{0, "-0.0", "0"},
		{0, "12 + 1e-13", "12.0000000000001"},
		{0, "1e-300", "1e-300"},
		{0, "2^53 - 1.0", "9007199254740991"},
		{0, "2^53 * 1.0", "9007199254740992.0"},
		{0, "2^53 + 1", "9007199254740993"},
		{0, "1e20", "100000000000000000000.0"},
		{0, "2^63 - 1", "9223372036854775807"},
		{0, "2^63", "9223372036854775808ULL"},
		{0, "-(2^63)", "(-9223372036854775807 - 1)"},
		{0, "[-1, 0.5]", "{-1, 0.5}"},
		{0, "(1.2 / 0.1) ± 1", "12 /* +/-1 */"},
		{0, "[10V, 30V, 20V] ± 10%", "{10, 30, 20} /* up to +/-3 V */"},
		{0, "0.005A to mA", "5 /* mA */"},
		{30, "sqrt(2)^2", "2"},
		{30, "sqrt(2)^2 - 2", "0"},
		{30, "1e18 + 1", "1000000000000000001"},
		{30, "2^64 * 1.0", "18446744073709551616.0"},
		{30, "1 + 1e-20", "1.00000000000000000001"},
		{60, "1 + 1e-50", "1." + strings.Repeat("0", 49) + "1"},
	} {
		got, err := AppendExport(nil, ExportC, []Definition{{"x", evaluate(t, c.precision, c.expression)}})
		if want := "#define x " + c.want + "\n"; err != nil || string(got) != want {
			t.Errorf("%s gives %q, %v; want %q", c.expression, got, err, want)
		}
	}
}

func TestExportErrors(t *testing.T) {
	for _, c := range []struct {
		format                 ExportFormat
		precision              int
		name, expression, want string
	}{
		{ExportShell, 0, "IFS", "1", "meaning of its own"},
		{ExportShell, 0, "BASH_ENV", "1", "meaning of its own"},
		{ExportShell, 0, "a;b", "1", "ASCII letter"},
		{ExportShell, 0, "z", "[1, 2j]", "re(_z)"},
		{ExportMake, 0, "PATH", "1", "meaning of its own"},
		{ExportMake, 0, "include", "1", "meaning of its own"},
		{ExportMake, 0, "", "1", "ASCII letter"},
		{ExportC, 0, "ω", "1", "_ω"},
		{ExportC, 0, "2x", "1", "ASCII letter"},
		{ExportC, 0, "defined", "1", "meaning of its own"},
		{ExportC, 0, "n", "2^64", "over 64 bits"},
		{ExportC, 0, "n", "[0, -(2^63) - 1]", "element 2"},
		{ExportC, 0, "n", "2^2000", "range of a double"},
		{ExportC, 30, "x", "1e-400", "range of a double"},
		{ExportC, 0, "t", "where([1], [0])", "empty list"},
		{ExportSPICE, 0, "Time", "1", "meaning of its own"},
		{ExportSPICE, 0, "FIRST", "1", "'first'"},
		{ExportSPICE, 0, "t", "[1]", "_t[1]"},
		{ExportSPICE, 0, "x", "1e-320", "ngspice"},
		{ExportSPICE, 30, "x", "1e-400", "ngspice"},
		{ExportJSON, 0, "first", "1", "same name"},
	} {
		definitions := []Definition{{"first", calc.NewValue(1, "")}, {c.name, evaluate(t, c.precision, c.expression)}}
		got, err := AppendExport([]byte("before"), c.format, definitions)
		if err == nil || !strings.Contains(err.Error(), c.want) || !strings.Contains(err.Error(), "'"+c.name+"'") {
			t.Errorf("%v, %s = %s: the error is %v; want %q", c.format, c.name, c.expression, err, c.want)
		}
		if string(got) != "before" {
			t.Errorf("%v, %s = %s: it wrote %q", c.format, c.name, c.expression, got)
		}
	}
}
