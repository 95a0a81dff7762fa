package touchstone

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/filter/internal/table/quantity"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

var errBadNoiseLine = errors.New("the line stands among the noise parameters, but has not their 5 numbers")

const numbersPerNoiseLine = 5

// A reader is the table.Reader of a Touchstone file. A record is the numbers of one frequency, on one or more lines.
type reader struct {
	input      *text.Reader
	header     header
	parameters []parameter

	// These describe the record that is being collected.
	record      []byte
	recordLine  int
	numberCount int

	recordCount  int
	maxFrequency float64 // so far
	isInNoise    bool    // the noise parameters have started; they are checked, but not read
	isAfterEnd   bool
}

func (r *reader) Next() (table.Record, error) {
	size := r.header.numbersPerRecord()
	for {
		line, err := table.ReadLine(r.input)
		switch {
		case errors.Is(err, io.EOF) && r.numberCount > 0:
			return r.finishRecord(), nil
		case errors.Is(err, io.EOF) && r.header.frequencies > 0 && r.recordCount != r.header.frequencies:
			const message = "it has %d frequencies, and [Number of Frequencies] says %d: it may be cut short"
			return line, fmt.Errorf(message, r.recordCount, r.header.frequencies)
		case err != nil, line.Err != nil:
			return line, err
		}
		content := withoutComment(line.Text)
		words := bytes.Fields(content)
		if len(words) == 0 {
			continue
		}
		first, numberErr := parseNumber(words[0])
		// In version 1, only a line that starts with a frequency has an odd count of numbers.
		startsRecord := r.numberCount+len(words) > size || !r.header.isVersion2 && len(words)%2 == 1
		switch {
		case numberErr != nil:
			line.Err, err = r.scanKeywordOrOptions(content)
		case r.isAfterEnd:
			line.Err = errors.New("the line stands after [End]")
		case r.numberCount > 0 && startsRecord:
			r.input.Unread(bytes.Clone(line.Text), line.Line)
			return r.finishRecord(), nil
		case r.isInNoise, r.numberCount == 0 && r.startsNoise(first, len(words)):
			r.isInNoise = true
			if len(words) != numbersPerNoiseLine {
				line.Err = errBadNoiseLine
			}
		case r.numberCount == 0:
			r.record = append(r.record[:0], content...)
			r.recordLine = line.Line
			r.numberCount = len(words)
			r.maxFrequency = max(r.maxFrequency, first)
		default:
			r.record = append(append(r.record, ' '), content...)
			r.numberCount += len(words)
		}
		switch {
		case err != nil, line.Err != nil:
			return line, err
		case r.numberCount >= size, r.numberCount > 0 && len(r.record) > text.MaxLine:
			return r.finishRecord(), nil
		}
	}
}

// startsNoise reports whether a line starts the noise parameters of version 1, where the frequency drops back.
func (r *reader) startsNoise(frequency float64, numbers int) bool {
	return !r.header.isVersion2 && r.header.ports == 2 && numbers == numbersPerNoiseLine && frequency <= r.maxFrequency
}

// scanKeywordOrOptions handles a line among the data that is not numbers.
// lineErr makes that line a bad row, and fileErr ends the file.
func (r *reader) scanKeywordOrOptions(content []byte) (lineErr, fileErr error) {
	var repeated header
	switch keyword, _ := cutKeyword(content); {
	case keyword == "noise data":
		r.isInNoise = true
	case keyword == "end":
		r.isAfterEnd = true
	case content[0] != '#' || repeated.parseOptions(content) != nil:
		return errUnknownLine, nil
	case repeated.options != r.header.options:
		const message = "line %d has other options than the first option line, so it starts another file"
		return nil, fmt.Errorf(message, r.input.Number())
	}
	return nil, nil
}

func (r *reader) finishRecord() table.Record {
	r.recordCount++
	r.numberCount = 0
	return table.Record{Text: r.record, Line: r.recordLine}
}

func (r *reader) Split(buffer *table.CellBuffer, record []byte) error {
	numbers, err := r.parseRecord(record)
	if err != nil {
		buffer.AddUnsplit(record)
		return err
	}
	buffer.Scratch = appendHertz(buffer.Scratch, numbers[0], r.header.options.frequencyExponent)
	buffer.AddScratch(0)
	for _, p := range r.parameters {
		z := complexOf(numbers[1+2*p.pair], numbers[2+2*p.pair], r.header.options.format)
		z = complex(real(z)*p.multiplier/p.divisor, imag(z)*p.multiplier/p.divisor)
		start := len(buffer.Scratch)
		buffer.Scratch = quantity.AppendComplex(buffer.Scratch, z)
		buffer.AddScratch(start)
	}
	return nil
}

func (r *reader) parseRecord(record []byte) (numbers []float64, err error) {
	words := bytes.Fields(record)
	numbers = make([]float64, len(words))
	for i, word := range words {
		numbers[i], err = parseNumber(word)
		if err != nil {
			return nil, errors.New("cannot read " + glyph.Quote(word) + ": it is not a number")
		}
	}
	if size := r.header.numbersPerRecord(); len(words) != size {
		const message = "a frequency of a %d-port file has %d numbers, and this one %d"
		return nil, fmt.Errorf(message, r.header.ports, size, len(words))
	}
	return numbers, nil
}

// complexOf returns the number that a pair stands for, in the format that the option line names.
func complexOf(first, second float64, format string) complex128 {
	switch format {
	case "RI":
		return complex(first, second)
	case "DB":
		return quantity.Polar(quantity.FromDecibels(first), second)
	}
	return quantity.Polar(first, second)
}

// appendHertz appends frequency times ten to the unitExponent.
// It moves the decimal point, since multiplying would make 1.1 GHz 1100000000.0000002.
func appendHertz(dst []byte, frequency float64, unitExponent int) []byte {
	digits, power, _ := strings.Cut(strconv.FormatFloat(frequency, 'e', -1, 64), "e")
	exponent, _ := strconv.Atoi(power)
	hertz, err := strconv.ParseFloat(digits+"e"+strconv.Itoa(exponent+unitExponent), 64)
	if err != nil {
		return append(dst, "NaN"...)
	}
	return calc.NewValue(hertz, "").AppendRaw(dst)
}
