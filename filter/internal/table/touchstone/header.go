package touchstone

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"ec/filter/internal/table/quantity"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

var errUnknownLine = errors.New("the line is neither numbers nor a known part of a Touchstone file")

// A header holds what the lines above the data say of its numbers.
type header struct {
	options     options
	resistances []float64 // the reference: one for all ports, or one for each
	ports       int

	// These come from the keywords of version 2.
	isVersion2  bool
	isRowMajor  bool     // a two-port has 12 before 21
	triangle    string   // "lower" or "upper", if only half of the matrix is written
	modes       []string // the [Mixed-Mode Order]
	frequencies int      // how many the file is said to have
}

// options are the settings on the option line, apart from the reference resistance.
type options struct {
	frequencyExponent int    // 9 for GHz
	parameter         string // S, Y, Z, H or G
	format            string // MA, DB or RI; empty until the option line is read
}

// maxPorts keeps a row within table.MaxCells.
const maxPorts = 316

// read reads up to the first line of data.
func (h *header) read(input *text.Reader) error {
	var section string // the last keyword, whose argument may continue on later lines
	for section != "network data" {
		line, err := input.Line()
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			return err
		}
		content := withoutComment(line)
		keyword, argument := cutKeyword(content)
		switch {
		case len(content) == 0, section == "begin information" && keyword != "end information":
			continue
		case keyword != "":
			section = keyword
			err = h.parseKeyword(keyword, argument)
		case content[0] == '#':
			if h.options.format == "" { // only the first option line counts
				err = h.parseOptions(content)
			}
		case section == "reference", section == "mixed-mode order":
			err = h.parseKeyword(section, strings.ToLower(string(content)))
		case !quantity.StartsAsNumber(content):
			err = errUnknownLine
		default:
			input.Unread(bytes.Clone(line), input.Number())
			section = "network data"
		}
		if err != nil {
			return fmt.Errorf("line %d: %w", input.Number(), err)
		}
	}
	if h.options.format == "" {
		return errors.New("it has no option line, such as # GHz S MA R 50, to say what its numbers are")
	}
	return nil
}

// parseOptions parses a line such as "# MHz S DB R 50". Its parts may come in any order, or be left out.
func (h *header) parseOptions(line []byte) error {
	h.options = options{frequencyExponent: 9, parameter: "S", format: "MA"}
	h.resistances = nil
	isAfterR := false
	for _, word := range bytes.Fields(line[1:]) {
		upper := strings.ToUpper(string(word))
		unit := slices.Index([]string{"HZ", "KHZ", "MHZ", "GHZ", "THZ"}, upper)
		resistance, err := parseNumber(word)
		switch {
		case unit >= 0:
			h.options.frequencyExponent = 3 * unit
		case slices.Contains([]string{"S", "Y", "Z", "H", "G"}, upper):
			h.options.parameter = upper
		case slices.Contains([]string{"MA", "DB", "RI"}, upper):
			h.options.format = upper
		case upper == "R":
			isAfterR = true
		case isAfterR && err == nil && resistance >= 0 && quantity.IsFinite(resistance):
			h.resistances = append(h.resistances, resistance)
		case isAfterR && word[0] == '(' && h.options.parameter == "S":
			continue // some programs write a complex reference, which does not change how S parameters are read
		default:
			return errors.New(glyph.Quote(word) + " is no option of a Touchstone file")
		}
	}
	return nil
}

func (h *header) parseKeyword(keyword, argument string) error {
	var err error
	isKnown := true
	switch keyword {
	case "version":
		h.isVersion2 = !strings.HasPrefix(argument, "1")
	case "number of ports":
		h.ports, err = strconv.Atoi(argument)
	case "number of frequencies":
		h.frequencies, err = strconv.Atoi(argument)
	case "two-port data order":
		h.isRowMajor = argument == "12_21"
		isKnown = argument == "12_21" || argument == "21_12"
	case "matrix format":
		h.triangle = strings.TrimPrefix(argument, "full")
		isKnown = argument == "full" || argument == "lower" || argument == "upper"
	case "mixed-mode order":
		h.modes = append(h.modes, strings.Fields(argument)...)
		h.modes = h.modes[:min(len(h.modes), maxPorts+1)]
	case "reference", "number of noise frequencies", "begin information", "end information", "network data":
		// These do not change how the numbers are read.
	default:
		return errors.New(glyph.Quote("["+keyword+"]") + " is no keyword of the head of a Touchstone file")
	}
	if err != nil || !isKnown {
		return errors.New("[" + keyword + "] cannot be " + glyph.Quote(argument))
	}
	return nil
}

// cutKeyword splits a line such as "[Number of Ports] 2", and returns the parts in lower case.
// Both are empty if the line has no keyword.
func cutKeyword(line []byte) (keyword, argument string) {
	rest, isOpened := strings.CutPrefix(strings.ToLower(string(line)), "[")
	keyword, argument, isClosed := strings.Cut(rest, "]")
	if !isOpened || !isClosed {
		return "", ""
	}
	return text.CollapseBlanks(keyword), text.TrimString(argument)
}

func withoutComment(line []byte) []byte {
	line, _, _ = bytes.Cut(line, []byte("!"))
	return text.Trim(line)
}

// parseNumber parses a decimal number. Some analysers write it with a decimal comma.
func parseNumber(word []byte) (float64, error) {
	if bytes.ContainsAny(word, "xX_") { // ParseFloat would take Go's hexadecimal and underscores
		return 0, strconv.ErrSyntax
	}
	return strconv.ParseFloat(strings.Replace(string(word), ",", ".", 1), 64)
}
