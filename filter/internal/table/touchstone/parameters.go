package touchstone

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
)

// A parameter is one element of the network's matrix, such as S21, and a column of the table.
type parameter struct {
	heading string
	pair    int // which pair of numbers holds it, after a record's frequency
	// multiplier and divisor undo the normalisation of version 1.
	multiplier, divisor float64
}

// checkPorts returns an error if the number of ports is unknown, or does not fit the rest of the header.
func (h *header) checkPorts() error {
	isHybrid := h.options.parameter == "H" || h.options.parameter == "G"
	switch {
	case h.ports == 0:
		return errors.New("its first frequency has the numbers of no count of ports: " +
			"give it a name such as x.s2p, and use --data")
	case h.ports < 0 || h.ports > maxPorts:
		return fmt.Errorf("it has %d ports, and the limit is %d", h.ports, maxPorts)
	case h.modes != nil && len(h.modes) != h.ports,
		len(h.resistances) > 1 && len(h.resistances) != h.ports,
		isHybrid && h.ports != 2:
		return fmt.Errorf("its options or [Mixed-Mode Order] do not fit its %d ports", h.ports)
	}
	return nil
}

// numbersPerRecord counts the frequency and a pair for each parameter that is written.
func (h *header) numbersPerRecord() int {
	if h.triangle != "" {
		return 1 + h.ports*(h.ports+1)
	}
	return 1 + 2*h.ports*h.ports
}

// parameters returns the whole matrix in the file's order. If only a triangle is written, the matrix is symmetric.
func (h *header) parameters() (parameters []parameter) {
	names := h.portNames()
	for i := range h.ports * h.ports {
		row, column := i/h.ports, i%h.ports
		if h.ports == 2 && !h.isRowMajor {
			row, column = column, row
		}
		p := h.parameterAt(row, column, names)
		low, high := min(row, column), max(row, column)
		switch h.triangle {
		case "lower":
			p.pair = high*(high+1)/2 + low
		case "upper":
			p.pair = low*h.ports - low*(low-1)/2 + high - low
		default:
			p.pair = i
		}
		parameters = append(parameters, p)
	}
	return parameters
}

// parameterAt returns a parameter with its name and units.
// Version 1 writes impedances and admittances as multiples of the reference.
func (h *header) parameterAt(row, column int, names []portName) parameter {
	to, from := names[row], names[column]
	if h.ports > 9 {
		to.number += "_"
	}
	letter := h.options.parameter
	p := parameter{heading: letter + to.mode + from.mode + to.number + from.number, multiplier: 1, divisor: 1}
	reference := 1.0
	if !h.isVersion2 {
		reference = math.Sqrt(h.resistance(row) * h.resistance(column))
	}
	isDiagonal := row == column
	switch {
	case letter == "Z", isDiagonal && (letter == "H" && row == 0 || letter == "G" && row == 1):
		p.heading += " (Ω)"
		p.multiplier = reference
	case letter == "Y", isDiagonal && letter != "S":
		p.heading += " (S)"
		p.divisor = reference
	}
	return p
}

// A portName is a port's number. In a mixed-mode file it also has the mode's letter,
// and the two modes of a pair of ports share a number.
type portName struct{ mode, number string }

func (h *header) portNames() (names []portName) {
	var pairs []string
	for i := range h.ports {
		if h.modes == nil {
			names = append(names, portName{number: strconv.Itoa(i + 1)})
			continue
		}
		mode, pair := h.modes[i][:1], h.modes[i][1:]
		if !slices.Contains(pairs, pair) {
			pairs = append(pairs, pair)
		}
		names = append(names, portName{mode: mode, number: strconv.Itoa(slices.Index(pairs, pair) + 1)})
	}
	return names
}

// resistance returns a port's reference in ohms. A reference of 0 gives NaN, since it can normalise nothing.
func (h *header) resistance(port int) float64 {
	if h.resistances == nil {
		return 50
	}
	return cmp.Or(h.resistances[min(port, len(h.resistances)-1)], math.NaN())
}
