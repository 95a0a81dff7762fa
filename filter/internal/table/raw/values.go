package raw

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"

	"ec/filter/internal/table"
	"ec/filter/internal/table/quantity"
	"ec/internal/glyph"
)

// readText is read for the points after "Values:". Each has its number and first value on a line,
// and then a line for each other value.
func (p *plot) readText() ([]byte, error) {
	const maxValueSize = 128 // in bytes of text
	p.block = p.block[:0]
	for range p.blockLength() {
		start := len(p.block)
		if p.err = p.appendPoint(); p.err != nil {
			p.block = p.block[:start]
			break
		}
		p.count++
		mayWait := p.input.Buffered() < maxValueSize*len(p.variables)
		if mayWait || p.isAtEnd() {
			break
		}
	}
	if len(p.block) == 0 {
		return nil, p.err
	}
	return p.block, nil
}

func (p *plot) appendPoint() error {
	p.input.skipBlanks()
	if p.input.isAtHeader() {
		return p.cutShortError()
	}
	for i, v := range p.variables {
		line, err := p.readValueLine(i)
		if err != nil {
			return err
		}
		value := line
		if i == 0 {
			digits := glyph.CountDigits(line, 0)
			value = bytes.TrimSpace(line[digits:])
			if digits == 0 || len(value) == len(line)-digits {
				return p.damageError(line, "the number of the point and its "+glyph.Quote(v.name))
			}
		}
		if !p.appendValue(value, i) {
			return p.damageError(line, "the value of "+glyph.Quote(v.name))
		}
	}
	return nil
}

// readValueLine returns the line of a variable. If that is the last and has no ending, it must end as a number does.
func (p *plot) readValueLine(variable int) ([]byte, error) {
	line, err := p.input.readLine()
	if !errors.Is(err, io.EOF) {
		return line, err
	}
	exponent := bytes.LastIndexAny(line, "eE")
	hasExponent := exponent >= 0 && glyph.CountDigits(line, exponent+2) == len(line)-exponent-2
	isWhole := hasExponent && len(line)-exponent >= len("e+00")
	lacksPart := p.packing.Numbers[variable].Type == table.Complex128 && !bytes.Contains(line, []byte(","))
	if !isWhole || lacksPart {
		return nil, p.cutShortError()
	}
	return line, nil
}

// appendValue appends a number, or a pair with a comma between, and reports whether it could.
func (p *plot) appendValue(value []byte, variable int) bool {
	reText, imText, isPair := bytes.Cut(value, []byte(","))
	re, ok := parseNumber(reText)
	im := 0.0
	if ok && isPair {
		im, ok = parseNumber(imText)
	}
	p.block = binary.LittleEndian.AppendUint64(p.block, math.Float64bits(re))
	if p.sizeOf(variable) == int(table.Complex128) {
		p.block = binary.LittleEndian.AppendUint64(p.block, math.Float64bits(im))
	}
	return ok && (!isPair || p.hasFlag("complex"))
}

// parseNumber also takes the ways in which C libraries write NaN and infinity.
func parseNumber(text []byte) (_ float64, ok bool) {
	text = bytes.TrimSpace(text)
	if x, err := strconv.ParseFloat(string(text), 64); err == nil {
		return x, true
	}
	isWindowsForm := bytes.Contains(text, []byte("1.#")) // 1.#QNAN0000e+000
	return math.NaN(), isWindowsForm || len(text) > 0 && quantity.IsMissing(text)
}

func (p *plot) damageError(line []byte, expected string) error {
	const message = "it is damaged: point %d of plot %d has %s where %s should be"
	return fmt.Errorf(message, p.count+1, p.number, glyph.Quote(line), expected)
}
