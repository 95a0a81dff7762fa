package spice

import (
	"slices"
	"strings"

	"ec/calc"
)

// sweepUnits returns the units of a simulator's first column. It fails if name is not that of a swept quantity.
func sweepUnits(name string) (units string, ok bool) {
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
	// A sweep of a source has the source's name.
	isSource := len(name) > 1 && strings.ContainsAny(name[:1], "vViI") && !strings.ContainsAny(name, " ([")
	return "", isSource
}

// functionUnits returns the units of one of SPICE's output functions, and fails for any other name.
// A phase gets no units, since it is in degrees or radians according to the simulator.
func functionUnits(function string) (units string, ok bool) {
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

// unitSpellings are the ways to write volts and amperes, after any scale factor.
var unitSpellings = map[string][]string{
	"V": {"V", "Volt", "Volts", "volts", "Vpp", "Vrms", "Vp", "Vpk"},
	"A": {"A", "Amp", "Amps", "amps", "App", "Arms"},
}

// isUnitsArgument reports whether the argument of a function with the given units is itself units, and not a node:
// V(mV), I(mA), V(m/s).
func isUnitsArgument(argument, units string) bool {
	isUnit := calc.IsUnit(argument)
	switch {
	case strings.HasPrefix(argument, "/"): // KiCad's nets start with a slash
		return false
	case isUnit && (strings.HasPrefix(argument, "dB") || strings.ContainsAny(argument, "/²³%°") || argument == "mL"):
		return true
	case units == "dB" || units == "":
		unscaled := strings.TrimLeft(argument, "mu")
		return isUnit && slices.Contains([]string{"V", "A", "deg", "degs", "Deg", "rad", "rads"}, unscaled)
	// Units in the wrong letter case get an error or a warning, which is better than a silent factor of 1,000.
	case strings.EqualFold(argument, "m"+units):
		return true
	}
	return isUnit && slices.ContainsFunc(unitSpellings[units], func(spelling string) bool {
		return strings.HasSuffix(argument, spelling)
	})
}

// maxProbeLength bounds the recursion of probeUnits.
const maxProbeLength = 1000

// probeUnits returns the units of a probe such as V(out), or of an expression of probes. It fails for other headings.
func probeUnits(heading string) (units string, ok bool) {
	if strings.HasSuffix(heading, "#branch") {
		return "A", true
	}
	function, rest, hasBracket := strings.Cut(strings.TrimPrefix(heading, "-"), "(")
	if !hasBracket || len(heading) > maxProbeLength || strings.Contains(heading, " ") {
		return "", false
	}
	units, ok = functionUnits(function)
	if !ok { // the heading may be 2*V(out), or sqrt(V(out))
		if operator := strings.IndexAny(function, "+-*/"); operator >= 0 {
			rest = function[operator+1:] + "(" + rest
		}
		_, ok = probeUnits(rest)
		return "", ok
	}
	argument, after, _ := strings.Cut(rest, ")")
	switch {
	case strings.Contains(argument, "("):
		isOneCall := strings.Count(rest, ")") == strings.Count(rest, "(")+1 && strings.HasSuffix(rest, "))")
		if units == "dB" && isOneCall { // db(V(out))
			return units, true
		}
	case after == "" && (argument == "onoise" || argument == "inoise"):
		return units + "/√Hz", true
	case after == "":
		return units, !isUnitsArgument(argument, units)
	case after[0] == '-' || after[0] == '+':
		if otherUnits, _ := probeUnits(after[1:]); otherUnits == units {
			return units, true
		}
	}
	return "", true
}
