package table

import (
	"slices"
	"strings"

	"ec/calc"
)

// A simulator names a column for what it probes, so the brackets in V(out) hold no units.

// sweptUnits returns those of a simulator's first column, and whether name is one.
func sweptUnits(name string) (units string, ok bool) {
	switch strings.ToLower(name) {
	case "time":
		return "s", true
	case "freq", "freq.", "frequency", "hertz":
		return "Hz", true
	case "v-sweep":
		return "V", true
	case "i-sweep":
		return "A", true
	case "index", "temperature", "temp", "temp-sweep", "res-sweep":
		return "", true
	}
	// A sweep of a source is headed by its name.
	isSource := len(name) > 1 && strings.ContainsAny(name[:1], "vViI") && !strings.ContainsAny(name, " ([")
	return "", isSource
}

// probeUnits returns the units of a function of SPICE's, and whether it is one. The phase is in degrees or radians, by simulator.
func probeUnits(function string) (units string, ok bool) {
	switch strings.ToLower(function) {
	case "v", "vm", "vr", "vi":
		return "V", true
	case "i", "ib", "ic", "id", "ie", "ig", "is", "ix", "ii", "im", "ir":
		return "A", true
	case "db", "vdb", "idb":
		return "dB", true
	case "vp", "ip", "ph", "cph", "phase", "mag", "abs", "re", "real", "imag":
		return "", true
	}
	return "", false
}

// staysUnits reports whether what stands in the brackets after V or I is their units after all: V(mV), I(mA), V(m/s).
func staysUnits(inside, units string) bool {
	symbols := map[string][]string{"V": {"V", "Volt", "Volts", "volts", "Vpp", "Vrms", "Vp", "Vpk"}, "A": {"A", "Amp", "Amps", "amps", "App", "Arms"}}
	own := func(symbol string) bool { return strings.HasSuffix(inside, symbol) }
	switch {
	case strings.HasPrefix(inside, "/"): // as KiCad's nets do
		return false
	case calc.IsUnit(inside) && (strings.HasPrefix(inside, "dB") || strings.ContainsAny(inside, "/²³%°") || inside == "mL"):
		return true
	case units == "dB" || units == "":
		return calc.IsUnit(inside) && slices.Contains([]string{"V", "A", "deg", "degs", "Deg", "rad", "rads"}, strings.TrimLeft(inside, "mu"))
	}
	// In the wrong letter case they get an error or a warning, which is better than a silent factor of 1,000.
	return strings.EqualFold(inside, "m"+units) || calc.IsUnit(inside) && slices.ContainsFunc(symbols[units], own)
}

// longestSignal bounds the recursion of signal.
const longestSignal = 1000

// signal returns the units of a heading, and whether it is a probe or an expression of probes.
func signal(heading string) (units string, ok bool) {
	if strings.HasSuffix(heading, "#branch") {
		return "A", true
	}
	function, rest, opened := strings.Cut(strings.TrimPrefix(heading, "-"), "(")
	if !opened || len(heading) > longestSignal || strings.Contains(heading, " ") {
		return "", false
	}
	units, ok = probeUnits(function)
	inside, after, _ := strings.Cut(rest, ")")
	switch {
	case !ok: // it may be 2*V(out), or sqrt(V(out))
		if operator := strings.IndexAny(function, "+-*/"); operator >= 0 {
			rest = function[operator+1:] + "(" + rest
		}
		_, nested := signal(rest)
		return "", nested
	case strings.Contains(inside, "(") && units == "dB" && strings.Count(rest, ")") == strings.Count(rest, "(")+1 && strings.HasSuffix(rest, "))"):
		return units, true
	case strings.Contains(inside, "("):
		return "", true
	case after == "" && (inside == "onoise" || inside == "inoise"):
		return units + "/√Hz", true
	case after == "":
		return units, !staysUnits(inside, units)
	case after[0] == '-' || after[0] == '+':
		if other, _ := signal(after[1:]); other == units {
			return units, true
		}
	}
	return "", true
}

// isSimulated reports whether headings are a simulator's: a swept quantity, and among the others a probe.
func isSimulated(headings []Heading) bool {
	if len(headings) < 2 {
		return false
	}
	_, swept := sweptUnits(headings[0].Name)
	isSignal := func(h Heading) bool {
		_, ok := signal(h.whole())
		return ok
	}
	return swept && slices.ContainsFunc(headings[1:], isSignal)
}

// whole returns the heading with its brackets, less any mark of a comment.
func (h *Heading) whole() string {
	return narrowBrackets(trim(strings.TrimLeft(trim(h.Text), "#;%")))
}

// isMisreadNode reports whether a heading is shaped as a probe, and is scaled by units that no V or I has: V(fb) in femtobits.
func (h *Heading) isMisreadNode(m *calc.Machine) bool {
	if h.spice || h.Units == nil || len(h.Name) > 2 || len(h.Text) > 100 {
		return false
	}
	if units, _ := signal(h.whole()); units != "V" && units != "A" {
		return false
	}
	one, err := m.ReadCell([]byte("1"), h.Units)
	if err != nil {
		return true
	}
	for _, likely := range []string{"L", "m/s", "cd"} {
		if _, err := m.Convert(one, likely); err == nil {
			return false
		}
	}
	scaled := one.Float64() != 1
	return one.Units() == "" && scaled && !strings.ContainsAny(string(h.Units), "kMmuµ") || one.Units() != "" && (scaled || one.Units() == "in")
}

// meansNodes reports whether headings between commas or semicolons are a simulator's, which takes more
// than their shape: one would be misread, or the format was left to us and none has known units.
func (o *Options) meansNodes(headings []Heading) bool {
	misread := func(h Heading) bool { return h.isMisreadNode(o.Machine) }
	measured := func(h Heading) bool {
		_, isProbe := signal(h.whole())
		return isProbe && calc.IsUnit(string(h.Units)) && h.Units[0] != '/'
	}
	return slices.ContainsFunc(headings, misread) || o.Format == Auto && !slices.ContainsFunc(headings, measured)
}

// nameAsSPICE gives a simulator's columns their names and units. One that was V without its brackets still answers to that.
func nameAsSPICE(headings []Heading, o *Options) {
	for i := range headings {
		h := &headings[i]
		units, isSignal := signal(h.whole())
		swept, isSwept := sweptUnits(h.Name)
		switch {
		case isSignal:
			h.aliases = append(h.aliases, h.Name)
			h.Name, h.Units, h.spice = h.whole(), []byte(units), true
		// Scripts that name the format have always had a bare time.
		case isSwept && len(h.Units) == 0 && o.Format != CSV && o.Format != TSV:
			h.Units = []byte(swept)
		}
		if bare, dotted := strings.CutSuffix(h.Name, "."); dotted {
			h.aliases = append(h.aliases, bare)
		}
	}
}

// findAxis passes over a first column that only counts the rows of a simulator.
func (t *Table) findAxis() {
	isProbe := func(h Heading) bool { return h.spice }
	if len(t.Headings) > 2 && strings.EqualFold(t.Headings[0].Name, "index") && slices.ContainsFunc(t.Headings, isProbe) {
		t.Axis, t.Numbered = 1, true
	}
}
