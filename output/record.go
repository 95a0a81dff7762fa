package output

import (
	"bytes"
	"strconv"
	"strings"

	"ec/calc"
	"ec/internal/glyph"
	"ec/output/internal/display"
)

// Options choose how results are written.
type Options struct {
	Format   Format
	Raw      bool // a result is the bare number at full precision
	Verbatim bool // a CSV cell that looks like a formula gets no ' before it
}

// An Encoder writes one record for each result, print and error of a line.
// It is not safe for concurrent use. It treats Plot and SVG as Plain.
type Encoder struct {
	options   Options
	machine   *calc.Machine
	csv       csvDialect
	scratch   []byte // holds the result of text
	safeUnits string // the last units that needed no escapes

	lastLine       int // the line number of the last record
	lastLineDigits []byte
}

// NewEncoder returns an Encoder that shows values in the display format of m.
func NewEncoder(options Options, m *calc.Machine) *Encoder {
	return &Encoder{
		options: options,
		machine: m,
		csv:     csvDialect{delimiter: ',', verbatim: options.Verbatim},
		scratch: make([]byte, 0, 64),
	}
}

// AppendHeader appends what comes before the first record.
func (e *Encoder) AppendHeader(dst []byte) []byte {
	switch e.options.Format {
	case CSV:
		return append(dst, "line,input,value,imag,units,text,error\n"...)
	case Markdown:
		return appendMarkdownHeader(dst, "line", "input", "result", "error")
	default:
		return dst
	}
}

// AppendText appends v as the plain format shows it, with no newline.
func (e *Encoder) AppendText(dst []byte, v calc.Value) []byte {
	switch {
	case e.options.Raw && v.IsQuantity():
		return v.AppendRaw(dst)
	case e.options.Raw:
		return appendSafeString(dst, v)
	case e.options.Format == Plain:
		return e.appendPlain(dst, v)
	}
	return e.machine.AppendText(dst, v)
}

// appendPlain appends v in the display format. Its units may come from a file, so they must not control a terminal.
func (e *Encoder) appendPlain(dst []byte, v calc.Value) []byte {
	start := len(dst)
	dst = e.machine.AppendText(dst, v)
	units := v.Units()
	if units == "" || units == e.safeUnits {
		return dst
	}
	if strings.ContainsFunc(units, display.IsUnsafe) {
		return append(dst[:start], glyph.Escape(string(dst[start:]))...)
	}
	e.safeUnits = units
	return dst
}

// text returns v as AppendText shows it, without the padding of the rca dialect. It is valid until the next call.
// Single text has no escapes, because each caller has its own.
func (e *Encoder) text(v calc.Value) []byte {
	if v.IsText() && !v.IsList() {
		e.scratch = v.AppendRaw(e.scratch[:0])
		return e.scratch
	}
	e.scratch = e.AppendText(e.scratch[:0], v)
	if len(e.scratch) > 0 && e.scratch[0] == ' ' {
		return bytes.TrimLeft(e.scratch, " ")
	}
	return e.scratch
}

// AppendResult appends the record of a line whose result is v.
func (e *Encoder) AppendResult(dst []byte, line int, input []byte, v calc.Value) []byte {
	if e.options.Format == Plain && !e.options.Raw {
		return append(e.appendPlain(dst, v), '\n')
	}
	return e.appendRecord(dst, line, input, v)
}

// appendRecord is the rest of AppendResult. It is not inlined, so that the plain format stays cheap.
//
//go:noinline
func (e *Encoder) appendRecord(dst []byte, line int, input []byte, v calc.Value) []byte {
	switch e.options.Format {
	case CSV:
		dst = e.startCSV(dst, line, input)
		switch {
		case !v.IsQuantity():
			dst = append(e.csv.appendCell(dst, appendString(nil, v), false), ',')
		case v.IsList():
			dst = appendListCells(dst, v)
		default:
			dst = append(appendReal(dst, v), ',')
			if v.IsComplex() {
				dst = appendImag(dst, v)
			}
		}
		dst = append(dst, ',')
		if v.Units() != "" {
			dst = e.csv.appendCell(dst, []byte(v.Units()), false)
		}
		dst = e.csv.appendCell(append(dst, ','), e.text(v), false)
		return append(dst, ",\n"...)
	case JSON:
		dst = e.startJSON(dst, line, input)
		switch {
		case !v.IsQuantity():
			dst = appendJSONStrings(append(dst, `,"value":`...), v)
		case v.IsList():
			dst = e.appendListMembers(dst, v)
		default:
			dst = appendJSONValue(append(dst, `,"value":`...), v.Real())
			if v.IsComplex() {
				dst = appendImag(append(dst, `,"imag":`...), v)
			}
			if v.HasTolerance() {
				dst = e.appendTolerance(append(dst, `,"tolerance":`...), v)
			}
		}
		if v.Units() == "" && v.IsQuantity() { // then the text has nothing to escape
			dst = append(dst, `,"units":"","text":"`...)
			dst = append(dst, e.text(v)...)
			return append(dst, "\"}\n"...)
		}
		dst = appendJSONString(append(dst, `,"units":`...), []byte(v.Units()))
		dst = appendJSONString(append(dst, `,"text":`...), e.text(v))
		return append(dst, "}\n"...)
	case Markdown:
		return appendMarkdownRow(dst, strconv.Itoa(line), string(input), string(e.text(v)), "")
	default:
		return append(e.AppendText(dst, v), '\n')
	}
}

func appendReal(dst []byte, v calc.Value) []byte { return v.Real().AppendRaw(dst) }
func appendImag(dst []byte, v calc.Value) []byte { return v.Imag().AppendRaw(dst) }

func (e *Encoder) appendTolerance(dst []byte, v calc.Value) []byte {
	return e.machine.Combine(v).Tolerance().AppendRaw(dst)
}

// AppendPrint appends the record of text that a line printed.
func (e *Encoder) AppendPrint(dst []byte, line int, input []byte, text string) []byte {
	switch e.options.Format {
	case CSV:
		dst = e.startCSV(dst, line, input)
		dst = e.csv.appendCell(append(dst, ",,,"...), []byte(text), false)
		return append(dst, ",\n"...)
	case JSON:
		dst = e.startJSON(dst, line, input)
		dst = appendJSONString(append(dst, `,"text":`...), []byte(text))
		return append(dst, "}\n"...)
	case Markdown:
		return appendMarkdownRow(dst, strconv.Itoa(line), string(input), text, "")
	default:
		return append(append(dst, text...), '\n')
	}
}

// AppendError appends the record of a line that failed. The plain format has none.
func (e *Encoder) AppendError(dst []byte, line int, input []byte, cause string) []byte {
	switch e.options.Format {
	case CSV:
		dst = e.startCSV(dst, line, input)
		dst = e.csv.appendCell(append(dst, ",,,,"...), []byte(cause), false)
		return append(dst, '\n')
	case JSON:
		dst = e.startJSON(dst, line, input)
		dst = appendJSONString(append(dst, `,"error":`...), []byte(cause))
		return append(dst, "}\n"...)
	case Markdown:
		return appendMarkdownRow(dst, strconv.Itoa(line), string(input), "", cause)
	default:
		return dst
	}
}

// startCSV appends the first two cells of a record, each with its comma.
func (e *Encoder) startCSV(dst []byte, line int, input []byte) []byte {
	dst = append(append(dst, e.lineDigits(line)...), ',')
	return append(e.csv.appendCell(dst, input, false), ',')
}

// startJSON opens a record, and appends its first two members.
func (e *Encoder) startJSON(dst []byte, line int, input []byte) []byte {
	dst = append(append(dst, `{"line":`...), e.lineDigits(line)...)
	return appendJSONString(append(dst, `,"input":`...), input)
}

// lineDigits returns line in decimal. For the next line in order, it usually has only the last digit to increment.
func (e *Encoder) lineDigits(line int) []byte {
	last := len(e.lastLineDigits) - 1
	if line == e.lastLine+1 && last >= 0 && e.lastLineDigits[last] < '9' {
		e.lastLineDigits[last]++
	} else {
		e.lastLineDigits = strconv.AppendInt(e.lastLineDigits[:0], int64(line), 10)
	}
	e.lastLine = line
	return e.lastLineDigits
}
