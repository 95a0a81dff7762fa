package raw

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"ec/filter/internal/table"
	"ec/filter/internal/table/quantity"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// A header describes one plot.
type header struct {
	number    int    // of the plot in its file, from 1
	name      string // of the analysis
	step      int    // the run that Xyce names in the header, or 0
	flags     []string
	command   string // names the writer; in lower case
	variables []variable
	points    int64 // 0 if they go on until the next plot or the end
	offset    float64
	isBinary  bool
	isUTF16   bool

	variableCount int64 // as the header states it
}

type variable struct {
	name, kind string
	length     int64 // how many of the points have a value; 0 means all
}

const maxHeaderSize = 16 << 20

// readHeader reads up to the first point of a plot.
func readHeader(in *input, number int) (*header, error) {
	in.detectEncoding()
	h := &header{number: number, isUTF16: in.isUTF16}
	isInVariables := false
	for size := 0; size < maxHeaderSize; {
		line, err := in.readLine()
		if errors.Is(err, io.EOF) {
			err = fmt.Errorf("it is cut short, in the header of plot %d", number)
		}
		if err != nil {
			return nil, err
		}
		size += len(line) + 1
		key, value, _ := strings.Cut(string(line), ":")
		key, value = strings.ToLower(key), strings.TrimSpace(value)
		switch {
		case key == "binary", key == "values":
			h.isBinary = key == "binary"
			return h, h.wrap(h.check())
		case key == "variables" && value != "":
			isInVariables = true
			err = h.addVariable(value)
		case key == "variables":
			isInVariables = true
		case isInVariables && glyph.IsDigit(glyph.At(line, 0)):
			err = h.addVariable(string(line))
		default:
			err = h.set(key, value)
		}
		if err != nil {
			return nil, h.wrap(err)
		}
	}
	return nil, h.wrap(errors.New("it has no line 'Binary:' or 'Values:' in 16 MiB"))
}

func (h *header) wrap(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("the header of plot %d: %w", h.number, err)
}

// set takes a line of the header. It ignores an unknown one, such as QSPICE's .param and .alias.
func (h *header) set(key, value string) (err error) {
	isValid := true
	switch key {
	case "plotname":
		h.setName(value)
	case "flags":
		h.flags = strings.Fields(strings.ToLower(value))
	case "command":
		h.command = strings.ToLower(value)
	case "no. variables":
		h.variableCount, err = strconv.ParseInt(value, 10, 64)
	case "no. points":
		if value != "" { // Xyce leaves blanks until the run has ended
			h.points, err = strconv.ParseInt(value, 10, 64)
		}
		isValid = h.points >= 0
	case "offset":
		h.offset, err = strconv.ParseFloat(value, 64)
		isValid = quantity.IsFinite(h.offset)
	}
	if err != nil || !isValid {
		return errors.New("cannot read " + glyph.Quote(value) + " after " + glyph.Quote(key+":"))
	}
	return nil
}

// setName takes the name of the analysis, and any step, from a line such as this of Xyce:
//
//	Step Analysis: Step 2 of 3 params:  name = R1 value = 2000  Transient Analysis
func (h *header) setName(name string) {
	h.name = name
	_, _ = fmt.Sscanf(name, "Step Analysis: Step %d", &h.step) // it stays 0 for any other name
	if last := strings.LastIndex(name, " value = "); last >= 0 {
		_, h.name, _ = strings.Cut(name[last+len(" value = "):], " ")
	}
	h.name = text.CollapseBlanks(h.name)
}

// addVariable takes a line with a number, a name, a type and any settings. Only tabs let a name have spaces.
func (h *header) addVariable(line string) error {
	words := strings.FieldsFunc(line, func(r rune) bool { return r == '\t' })
	if len(words) < 3 {
		words = strings.Fields(line)
	}
	switch {
	case len(words) < 3:
		return errors.New("the variable " + glyph.Quote(line) + " lacks a number, a name or a type")
	case len(h.variables) == table.MaxCells:
		return errors.New("it has more than the limit of 100,000 variables")
	}
	rest := strings.Fields(strings.Join(words[2:], " "))
	v := variable{name: strings.TrimSpace(words[1])}
	for i, word := range rest {
		if i == 0 {
			v.kind = strings.ToLower(word)
		} else if dimensions, ok := strings.CutPrefix(word, "dims="); ok {
			v.length = product(dimensions)
		}
	}
	h.variables = append(h.variables, v)
	return nil
}

// product multiplies dimensions such as 3,5. It returns 0 if they are not numbers.
func product(dimensions string) int64 {
	result := int64(1)
	for dimension := range strings.SplitSeq(dimensions, ",") {
		n, _ := strconv.ParseUint(dimension, 10, 31)
		result *= int64(n)
	}
	return max(result, 0)
}

func (h *header) check() error {
	isShort := func(v variable) bool { return v.length > 0 && v.length < h.points }
	switch {
	case len(h.variables) == 0:
		return errors.New("it lists no variables")
	case int64(len(h.variables)) != h.variableCount:
		return fmt.Errorf("it counts %d variables, and lists %d", h.variableCount, len(h.variables))
	case h.hasFlag("unpadded") && slices.ContainsFunc(h.variables, isShort):
		return errors.New("its variables have different lengths: write it without 'set nopadding'")
	case h.isByColumn() && h.points == 0:
		return errors.New("it has the flag fastaccess, and no count of its points")
	}
	return nil
}

func (h *header) hasFlag(flag string) bool { return slices.Contains(h.flags, flag) }

func (h *header) isByColumn() bool { return h.isBinary && h.hasFlag("fastaccess") }

func (h *header) isQSPICE() bool { return strings.Contains(h.command, "qspice") }

func (h *header) isLTspice() bool {
	looksLikeIt := h.isUTF16 || h.hasFlag("forward")
	return strings.Contains(h.command, "ltspice") || looksLikeIt && !h.isQSPICE()
}

// isOperatingPoint reports whether the plot is one solution of the circuit, with no axis.
func (h *header) isOperatingPoint() bool {
	return strings.Contains(strings.ToLower(h.name), "operating point") && !h.hasFlag("stepped")
}

// packing returns the layout of a point. That of a binary plot is the file's own.
func (h *header) packing() (p table.Packing) {
	first, others := table.Float64, table.Float64
	switch {
	case h.hasFlag("complex") && h.isQSPICE():
		others = table.Complex128
	case h.hasFlag("complex"):
		first, others = table.Complex128, table.Complex128
	case h.isBinary && h.isLTspice() && !h.hasFlag("double"):
		others = table.Float32
	}
	p.Add(first)
	for range h.variables[1:] {
		p.Add(others)
	}
	if kind := h.variables[0].kind; kind == "frequency" || kind == "time" {
		p.Numbers[0].Type = table.Float64 // any imaginary part may be garbage
	}
	return p
}
