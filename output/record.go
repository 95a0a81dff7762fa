// Package output writes results as plain text, CSV, JSON, Markdown or a plot. All of it
// appends to byte slices, so the caller decides when to write.
package output

import (
	"bytes"
	"strconv"

	"ec/calc"
)

// Options choose how results are written.
type Options struct {
	Format   Format
	Raw      bool // text is the bare number at full precision
	Verbatim bool // CSV cells get no guard against being run as formulas
}

// An Encoder writes one record for each result, print and error of a line.
// It is not safe for concurrent use. The formats of plots write as Plain does.
type Encoder struct {
	options Options
	machine *calc.Machine
	csv     csvDialect
	scratch []byte
	line    int    // of the last record
	digits  []byte // of line
}

// NewEncoder returns an Encoder that shows values in the display format of m.
func NewEncoder(options Options, m *calc.Machine) *Encoder {
	return &Encoder{options: options, machine: m, csv: csvDialect{delimiter: ',', verbatim: options.Verbatim}, scratch: make([]byte, 0, 64)}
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
	if e.options.Raw {
		return v.AppendRaw(dst)
	}
	return e.machine.AppendText(dst, v)
}

// text is AppendText less the padding of the rca dialect. It is valid until the next call.
func (e *Encoder) text(v calc.Value) []byte {
	e.scratch = e.AppendText(e.scratch[:0], v)
	if e.scratch[0] == ' ' {
		return bytes.TrimLeft(e.scratch, " ")
	}
	return e.scratch
}

// AppendResult appends the record of a line whose result is v.
func (e *Encoder) AppendResult(dst []byte, line int, input []byte, v calc.Value) []byte {
	if e.options.Format == Plain && !e.options.Raw {
		return append(e.machine.AppendText(dst, v), '\n')
	}
	return e.appendRecord(dst, line, input, v)
}

//go:noinline
func (e *Encoder) appendRecord(dst []byte, line int, input []byte, v calc.Value) []byte {
	switch e.options.Format {
	case CSV:
		dst = append(v.Real().AppendRaw(e.startCSV(dst, line, input)), ',')
		if v.IsComplex() {
			dst = v.Imag().AppendRaw(dst)
		}
		dst = append(dst, ',')
		if v.Units() != "" {
			dst = e.csv.appendCell(dst, []byte(v.Units()), false)
		}
		return append(e.csv.appendCell(append(dst, ','), e.text(v), false), ",\n"...)
	case JSON:
		dst = appendJSONValue(append(e.startJSON(dst, line, input), `,"value":`...), v.Real())
		if v.IsComplex() {
			dst = v.Imag().AppendRaw(append(dst, `,"imag":`...))
		}
		if v.HasTolerance() {
			dst = e.machine.Combine(v).Tolerance().AppendRaw(append(dst, `,"tolerance":`...))
		}
		if v.Units() == "" { // then the text has nothing to escape
			return append(append(append(dst, `,"units":"","text":"`...), e.text(v)...), "\"}\n"...)
		}
		dst = appendJSONString(append(dst, `,"units":`...), []byte(v.Units()))
		return append(appendJSONString(append(dst, `,"text":`...), e.text(v)), "}\n"...)
	case Markdown:
		return appendMarkdownRow(dst, strconv.Itoa(line), string(input), string(e.text(v)), "")
	default:
		return append(e.AppendText(dst, v), '\n')
	}
}

// AppendPrint appends the record of text that a line printed.
func (e *Encoder) AppendPrint(dst []byte, line int, input []byte, text string) []byte {
	switch e.options.Format {
	case CSV:
		return append(e.csv.appendCell(append(e.startCSV(dst, line, input), ",,,"...), []byte(text), false), ",\n"...)
	case JSON:
		return append(appendJSONString(append(e.startJSON(dst, line, input), `,"text":`...), []byte(text)), "}\n"...)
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
		return append(e.csv.appendCell(append(e.startCSV(dst, line, input), ",,,,"...), []byte(cause), false), '\n')
	case JSON:
		return append(appendJSONString(append(e.startJSON(dst, line, input), `,"error":`...), []byte(cause)), "}\n"...)
	case Markdown:
		return appendMarkdownRow(dst, strconv.Itoa(line), string(input), "", cause)
	default:
		return dst
	}
}

func (e *Encoder) startCSV(dst []byte, line int, input []byte) []byte {
	dst = append(append(dst, e.lineText(line)...), ',')
	return append(e.csv.appendCell(dst, input, false), ',')
}

// lineText counts on from the last line's digits where it can.
func (e *Encoder) lineText(line int) []byte {
	if last := len(e.digits) - 1; line == e.line+1 && last >= 0 && e.digits[last] < '9' {
		e.digits[last]++
	} else {
		e.digits = strconv.AppendInt(e.digits[:0], int64(line), 10)
	}
	e.line = line
	return e.digits
}

func (e *Encoder) startJSON(dst []byte, line int, input []byte) []byte {
	dst = append(append(dst, `{"line":`...), e.lineText(line)...)
	return appendJSONString(append(dst, `,"input":`...), input)
}
