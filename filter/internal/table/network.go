package table

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// A network is what the head of a Touchstone file says of its numbers.
type network struct {
	options     networkOptions
	resistances []float64 // one, or one for each port
	ports       int

	// These are of version 2.
	second      bool
	byRows      bool   // a two-port has 12 before 21
	triangle    string // "lower" or "upper", if only half of the matrix is written
	modes       []string
	frequencies int
}

// networkOptions are those of the option line.
type networkOptions struct {
	exponent          int // of the unit of frequency
	parameter, format string
}

// mostPorts keeps a row within the limit on cells.
const mostPorts = 316

// readOptions reads a line such as "# MHz S DB R 50", whose parts may stand in any order, or be left out.
func (n *network) readOptions(line []byte) error {
	n.options, n.resistances = networkOptions{9, "S", "MA"}, nil
	afterR := false
	for _, word := range bytes.Fields(line[1:]) {
		upper := strings.ToUpper(string(word))
		resistance, err := parseNumber(word)
		switch unit := slices.Index([]string{"HZ", "KHZ", "MHZ", "GHZ", "THZ"}, upper); {
		case unit >= 0:
			n.options.exponent = 3 * unit
		case slices.Contains([]string{"S", "Y", "Z", "H", "G"}, upper):
			n.options.parameter = upper
		case slices.Contains([]string{"MA", "DB", "RI"}, upper):
			n.options.format = upper
		case upper == "R":
			afterR = true
		case afterR && err == nil && resistance >= 0 && isFinite(resistance):
			n.resistances = append(n.resistances, resistance)
		case afterR && word[0] == '(' && n.options.parameter == "S": // some write a complex one, which changes no S parameter's value
		default:
			return errors.New(glyph.Quote(word) + " is no option of a Touchstone file")
		}
	}
	return nil
}

// cutKeyword splits a line such as "[Number of Ports] 2", in lower case. The keyword is empty if it has none.
func cutKeyword(line []byte) (keyword, argument string) {
	rest, opened := strings.CutPrefix(strings.ToLower(string(line)), "[")
	keyword, argument, closed := strings.Cut(rest, "]")
	if !opened || !closed {
		return "", ""
	}
	return squeezed(keyword), trim(argument)
}

// readHead reads up to the first line of data.
func (n *network) readHead(reader *text.Reader) error {
	var open string // the keyword whose argument may go on
	for keyword := ""; keyword != "network data"; {
		line, err := reader.Line()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return err
		}
		content := withoutComment(line)
		var argument string
		keyword, argument = cutKeyword(content)
		switch {
		case len(content) == 0, open == "begin information" && keyword != "end information":
			keyword = ""
		case keyword != "":
			open, err = keyword, n.readKeyword(keyword, argument)
		case content[0] == '#' && n.options.format == "":
			err = n.readOptions(content)
		case content[0] == '#': // only the first counts
		case open == "reference", open == "mixed-mode order":
			err = n.readKeyword(open, strings.ToLower(string(content)))
		case !startsAsNumber(content):
			err = errNotTouchstone
		default:
			reader.Unread(bytes.Clone(line), reader.Number())
			keyword = "network data"
		}
		if err != nil {
			return fmt.Errorf("line %d: %w", reader.Number(), err)
		}
	}
	if n.options.format == "" {
		return errors.New("it has no option line, such as # GHz S MA R 50, to say what its numbers are")
	}
	return nil
}

func (n *network) readKeyword(keyword, argument string) (err error) {
	switch keyword {
	case "version":
		n.second = !strings.HasPrefix(argument, "1")
	case "number of ports":
		n.ports, err = strconv.Atoi(argument)
	case "number of frequencies":
		n.frequencies, err = strconv.Atoi(argument)
	case "two-port data order":
		n.byRows = argument == "12_21"
		err = oneOf(argument, "12_21", "21_12")
	case "matrix format":
		n.triangle = strings.TrimPrefix(argument, "full")
		err = oneOf(argument, "full", "lower", "upper")
	case "mixed-mode order":
		n.modes = append(n.modes, strings.Fields(argument)...)
		n.modes = n.modes[:min(len(n.modes), mostPorts+1)]
	case "reference", "number of noise frequencies", "begin information", "end information", "network data":
	default:
		return errors.New(glyph.Quote("["+keyword+"]") + " is no keyword of the head of a Touchstone file")
	}
	if err != nil {
		return errors.New("[" + keyword + "] cannot be " + glyph.Quote(argument))
	}
	return nil
}

func oneOf(word string, choices ...string) error {
	if !slices.Contains(choices, word) {
		return strconv.ErrSyntax
	}
	return nil
}

// An entry is a column: which pair of a record's numbers it is, and what undoes their normalisation.
type entry struct {
	heading     string
	pair        int
	times, over float64
}

// entries returns the columns after the frequency, in the order of the file, and how many numbers a record has.
func (n *network) entries() (entries []entry, size int, err error) {
	hybrid := n.options.parameter == "H" || n.options.parameter == "G"
	switch {
	case n.ports == 0:
		return nil, 0, errors.New("its first frequency has the numbers of no count of ports: give it a name such as x.s2p, and use --data")
	case n.ports < 0 || n.ports > mostPorts:
		return nil, 0, fmt.Errorf("it has %d ports, and the limit is %d", n.ports, mostPorts)
	case n.modes != nil && len(n.modes) != n.ports, len(n.resistances) > 1 && len(n.resistances) != n.ports, hybrid && n.ports != 2:
		return nil, 0, fmt.Errorf("its options or [Mixed-Mode Order] do not fit its %d ports", n.ports)
	}
	ports := n.portNames()
	for i := range n.ports * n.ports {
		row, column := i/n.ports, i%n.ports
		if n.ports == 2 && !n.byRows {
			row, column = column, row
		}
		low, high := min(row, column), max(row, column)
		e := n.entry(ports, row, column)
		switch n.triangle {
		case "lower":
			e.pair = high*(high+1)/2 + low
		case "upper":
			e.pair = low*n.ports - low*(low-1)/2 + high - low
		default:
			e.pair = i
		}
		entries, size = append(entries, e), max(size, 2*e.pair+3)
	}
	return entries, size, nil
}

// entry names a parameter, and gives it units. Version 1 writes impedances and admittances as multiples of the reference.
func (n *network) entry(ports []portName, row, column int) entry {
	to, from := ports[row], ports[column]
	if n.ports > 9 {
		to.number += "_"
	}
	parameter := n.options.parameter
	e := entry{heading: parameter + to.mode + from.mode + to.number + from.number, times: 1, over: 1}
	reference := 1.0
	if !n.second {
		reference = math.Sqrt(n.resistance(row) * n.resistance(column))
	}
	switch diagonal := row == column; {
	case parameter == "Z", diagonal && (parameter == "H" && row == 0 || parameter == "G" && row == 1):
		e.heading, e.times = e.heading+" (Ω)", reference
	case parameter == "Y", diagonal && parameter != "S":
		e.heading, e.over = e.heading+" (S)", reference
	}
	return e
}

// A portName has a mode's letter in a mixed-mode file, where the two modes of a pair share a number.
type portName struct{ mode, number string }

func (n *network) portNames() (names []portName) {
	var pairs []string
	for i := range n.ports {
		if n.modes == nil {
			names = append(names, portName{"", strconv.Itoa(i + 1)})
			continue
		}
		mode, pair := n.modes[i][:1], n.modes[i][1:]
		if !slices.Contains(pairs, pair) {
			pairs = append(pairs, pair)
		}
		names = append(names, portName{mode, strconv.Itoa(slices.Index(pairs, pair) + 1)})
	}
	return names
}

func (n *network) resistance(port int) float64 {
	if n.resistances == nil {
		return 50
	}
	return cmp.Or(n.resistances[min(port, len(n.resistances)-1)], math.NaN())
}

// complexOf returns the number that a pair stands for.
func (n *network) complexOf(first, second float64) complex128 {
	switch n.options.format {
	case "RI":
		return complex(first, second)
	case "DB":
		return polar(fromDecibels(first), second)
	}
	return polar(first, second)
}
