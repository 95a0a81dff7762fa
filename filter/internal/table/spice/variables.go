package spice

import (
	"strings"

	"ec/filter/internal/table"
	"ec/filter/internal/table/quantity"
)

// typeUnits are the units of the types that a raw file gives its variables.
// A phase has none, since it is in degrees or radians according to a setting.
var typeUnits = map[string]string{
	"time": "s", "frequency": "Hz", "power": "W", "decibel": "dB", "impedance": "Ω",
	"voltage": "V", "voltage-density": "V/√Hz",
	"current": "A", "device_current": "A", "subckt_current": "A", "current-density": "A/√Hz",
}

// VariableHeading returns the heading for a variable of a raw file, which has a type such as "voltage".
// analysis is the name of its plot.
func VariableHeading(name, variableType, analysis string) table.Heading {
	h := table.Heading{Text: name, Name: name, Mark: quantity.Point}
	units, isProbe := probeUnits(name)
	function, _, isCall := strings.Cut(name, "(")
	source, isBranch := strings.CutSuffix(name, "#branch")
	switch {
	case isBranch:
		h.Aliases = []string{"I(" + source + ")"}
	case isProbe && isCall:
		h.Aliases = []string{function}
	case strings.EqualFold(name, "sweep"), strings.ContainsAny(name, "{@"):
		units = "" // Xyce's swept parameter, an expression and a device's parameter may all be listed as voltages
	default:
		units = typeUnits[strings.ToLower(variableType)]
	}
	if units == "V" && !isCall { // Xyce writes a node's name alone
		h.Aliases = []string{"V(" + name + ")"}
	}
	h.IsProbe = isProbe
	if units = unitsInAnalysis(units, analysis); units != "" {
		h.Units = []byte(units)
	}
	return h
}

// unitsInAnalysis corrects the units of an analysis that lists other quantities as voltages and currents.
func unitsInAnalysis(units, analysis string) string {
	if units != "V" && units != "A" {
		return units
	}
	analysis = strings.ToLower(analysis)
	for _, part := range []string{"transfer function", "pole-zero", "sensitivity", "^2"} {
		if strings.Contains(analysis, part) {
			return ""
		}
	}
	if strings.Contains(analysis, "noise spectral density") {
		return units + "/√Hz"
	}
	return units
}
