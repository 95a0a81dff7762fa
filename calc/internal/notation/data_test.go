package notation

import (
	"strings"
	"testing"

	"ec/calc/internal/number"
)

func TestField(t *testing.T) {
	r := newTestReader(number.Context{Degrees: true})
	for _, test := range []struct{ line, want, rest string }{
		{"4.7 kΩ 5", "4700 Ω", " 5"},
		{"5m", "0.005", ""},
		{"5 pcs", "5 pcs", ""},
		{"5 kwidgets", "5000 widgets", ""},
		{"2 m³/(g·s²)", "2 m³/(g·s²)", ""},
		{"0x10 kHz", "16000 Hz", ""},
		{"n47", "4.7e-10", ""},
		{"1 + j2", "1+2j", ""},
		{"1-2j", "1-2j", ""},
		{"1 -2j", "1", " -2j"},
		{"1 j2", "1", " j2"},
		{"1 $2", "1", " $2"},
		{"1 NaN", "1", " NaN"},
		{"5 V ± 100 mV", "5±0.1 V", ""},
		{"2 V ∠ 90°", "0+2j V", ""},
	} {
		q, end, err := r.ReadField([]byte(test.line), 0)
		if got := describe(r, q); got != test.want || test.line[end:] != test.rest || err != nil {
			t.Errorf("%+v: got %s before %q (error %v)", test, got, test.line[end:], err)
		}
	}
}

func TestCell(t *testing.T) {
	r := newTestReader(number.Context{})
	for _, test := range []struct{ cell, heading, want string }{
		{"10", "kΩ", "10000 Ω"},
		{"1M", "kΩ", "1000000 Ω"},
		{"5 V", "kΩ", "5 V"},
		{"4.7±5%", "kΩ", "4700±235 Ω"},
		{"2.2 ± 0.1", "kΩ", "2200±100 Ω"},
		{"0x10", "KiB", "16384 B"},
	} {
		q, end, err := r.ReadCell([]byte(test.cell), 0, []byte(test.heading))
		if got := describe(r, q); got != test.want || end != len(test.cell) || err != nil {
			t.Errorf("%+v: got %s of length %d (error %v)", test, got, end, err)
		}
	}
}

func TestCellErrors(t *testing.T) {
	r := newTestReader(number.Context{})
	for cell, want := range map[string]string{
		"abc":    "not a number",
		"1+2":    "not a number",
		"1,5":    "a comma must group",
		"5k mV":  "two scale factors",
		"10UF":   "as in uF",
		"5pins":  "cannot tell whether 'p' is a scale factor",
		"5 khz":  "cannot tell whether 'k' is a scale factor",
		"1M ± 5": "the scale factor may be that of both",
	} {
		if _, _, err := r.ReadCell([]byte(cell), 0, []byte("kΩ")); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got error %v, want %q", cell, err, want)
		}
	}
}
