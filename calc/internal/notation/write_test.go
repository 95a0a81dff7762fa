package notation

import (
	"testing"

	"ec/calc/internal/number"
)

func TestAppend(t *testing.T) {
	si4 := Style{Form: SI, Digits: 4}
	polar := Style{Form: SI, Digits: 4, Polar: true}
	r := newTestReader(number.Context{Degrees: true})
	for _, test := range []struct {
		style       Style
		field, want string
	}{
		{si4, "0", "0"},
		{si4, "62831.853", "62.832k"},
		{si4, "999999", "1M"},
		{si4, "-0.0047 V", "-4.7 mV"},
		{si4, "6.626e-34", "662.6e-36"},
		{si4, "$200000", "$200k"},
		{si4, "5280 ft", "5280 ft"},
		{si4, "2e6 ft", "2e6 ft"},
		{si4, "1+1j", "1 + j"},
		{si4, "-2000j", "-j2k"},
		{si4, "2000 ± 100", "2k ± 100"},
		{si4, "10dBm ± 0.5dB", "10 dBm ± 0.5 dB"},
		{polar, "1+1j", "1.4142 ∠ 45°"},
		{polar, "120V±5%∠30°±1°", "120 V ± 6 V ∠ 30° ± 1°"},
		{Style{Form: Fixed, Digits: 2}, "10000", "10,000.00"},
		{Style{Form: Fixed, Digits: 2}, "$46485", "$46,485.00"},
		{Style{Form: Fixed, Digits: 2}, "-0.001", "0.00"},
		{Style{Form: Scientific, Digits: 3}, "10000", "1.000e+04"},
		{Style{Form: Engineering, Digits: 2}, "10000", "10.0e+03"},
		{Style{Form: Radix, Digits: 8, Base: 16, Prefix: "0x"}, "10000", "0x00002710"},
		{Style{Form: Radix, Base: 8, Prefix: "'o"}, "1000", "'o1750"},
	} {
		q, _, err := r.ReadField([]byte(test.field), 0)
		if got := string(test.style.Append(nil, q, r.context)); got != test.want || err != nil {
			t.Errorf("%+v: got %s (error %v)", test, got, err)
		}
	}
}

func TestAppendStrict(t *testing.T) {
	style := Style{Form: SI, Digits: 4}
	r := newTestReader(number.Context{})
	for field, want := range map[string]string{
		"10000": "10000", "$200000": "$200000", "0.003 A": "3 mA", "25e-6 m²": "25 mm²",
	} {
		q, _, err := r.ReadField([]byte(field), 0)
		if got := string(style.AppendStrict(nil, q, r.context)); got != want || err != nil {
			t.Errorf("%q: got %s (error %v), want %s", field, got, err, want)
		}
	}
}

func TestAppendGroups(t *testing.T) {
	indian := Grouping{Separator: ",", First: 3, Others: 2}
	for _, test := range []struct {
		grouping     Grouping
		digits, want string
	}{
		{DefaultGrouping, "123", "123"},
		{DefaultGrouping, "1234567", "1,234,567"},
		{indian, "1234567", "12,34,567"},
	} {
		if got := string(test.grouping.AppendGroups(nil, []byte(test.digits))); got != test.want {
			t.Errorf("%+v: got %s", test, got)
		}
	}
}
