package table

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"ec/calc"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// A sweep finds the records of a Touchstone file, of version 1 or 2 of the IBIS Open
// Forum's specification. A record is the numbers of one frequency, which may take several lines.
type sweep struct {
	reader  *text.Reader
	network network
	entries []entry
	size    int // how many numbers a record has

	record     []byte
	count      int     // of the numbers in it
	line       int     // where it starts
	highest    float64 // frequency so far
	rows       int
	inNoise    bool
	pastTheEnd bool
}

var (
	errNotTouchstone = errors.New("the line is neither numbers nor a known part of a Touchstone file")
	errNoise         = errors.New("the line stands among the noise parameters, but has not their 5 numbers")
)

// portsIn returns the N of a file named .sNp, or 0. Y, Z, H and G parameters have their own letters.
func portsIn(path string) int {
	ext, isPorts := strings.CutSuffix(extension(path), "p")
	if !isPorts || len(ext) < 3 || !strings.ContainsAny(ext[1:2], "syzhg") || !glyph.IsDigit(ext[2]) {
		return 0
	}
	ports, _ := strconv.Atoi(ext[2:])
	return ports
}

func withoutComment(line []byte) []byte {
	line, _, _ = bytes.Cut(line, []byte("!"))
	return trimmed(line)
}

// isTouchstone reports whether a sample starts with a version, or with more options than a comment would have by chance.
func isTouchstone(sample []byte) bool {
	afterComment := false
	for _, line := range linesOf(sample) {
		content := withoutComment(line)
		if len(content) == 0 {
			afterComment = afterComment || len(trimmed(line)) > 0
			continue
		}
		var n network
		if content[0] == '#' {
			return n.readOptions(content) == nil && (afterComment || len(bytes.Fields(content[1:])) >= 3)
		}
		keyword, version := cutKeyword(content)
		return keyword == "version" && strings.HasPrefix(version, "2.")
	}
	return false
}

func openTouchstone(reader *text.Reader, o *Options) (*Table, error) {
	s := &sweep{reader: reader, network: network{ports: portsIn(o.Path)}, highest: math.Inf(-1)}
	if err := s.network.readHead(reader); err != nil {
		return nil, err
	}
	if s.network.ports == 0 {
		o.sampleLines(reader, func(sample []byte) (wait readiness) {
			s.network.ports, wait = portsOf(sample)
			return wait
		})
	}
	var err error
	s.entries, s.size, err = s.network.entries()
	if err != nil {
		return nil, err
	}
	t := &Table{HasHeader: true, Headings: []Heading{newHeading("freq (Hz)")}, reader: s}
	for _, e := range s.entries {
		t.Headings = append(t.Headings, newHeading(e.heading))
	}
	return t, nil
}

// portsOf counts the ports of data that has no name to tell. Only a record's first line has an odd count of numbers.
func portsOf(sample []byte) (ports int, wait readiness) {
	count := 0
	wait = noData
	for _, line := range linesOf(sample) {
		content := withoutComment(line)
		if !startsAsNumber(content) {
			continue
		}
		numbers := len(bytes.Fields(content))
		if count > 0 && numbers%2 == 1 {
			wait = enough
			break
		}
		count += numbers
	}
	ports = int(math.Sqrt(float64(count / 2)))
	if 2*ports*ports+1 != count {
		return 0, wait
	}
	return ports, wait
}

// parseNumber reads a decimal number, which some analysers write with a comma.
func parseNumber(word []byte) (float64, error) {
	if bytes.ContainsAny(word, "xX_") {
		return 0, strconv.ErrSyntax
	}
	return strconv.ParseFloat(strings.Replace(string(word), ",", ".", 1), 64)
}

func (s *sweep) next() (Record, error) {
	for {
		record, err := nextLine(s.reader)
		switch {
		case errors.Is(err, io.EOF) && s.count > 0:
			return s.finish(), nil
		case errors.Is(err, io.EOF) && s.network.frequencies > 0 && s.rows != s.network.frequencies:
			return record, fmt.Errorf("it has %d frequencies, and [Number of Frequencies] says %d: it may be cut short", s.rows, s.network.frequencies)
		case err != nil, record.Err != nil:
			return record, err
		}
		content := withoutComment(record.Text)
		words := bytes.Fields(content)
		if len(words) == 0 {
			continue
		}
		frequency, numberErr := parseNumber(words[0])
		overruns := s.count+len(words) > s.size || !s.network.second && len(words)%2 == 1
		switch {
		case numberErr != nil:
			record.Err, err = s.takeOther(content)
		case s.pastTheEnd:
			record.Err = errors.New("the line stands after [End]")
		case s.count > 0 && overruns:
			s.reader.Unread(bytes.Clone(record.Text), record.Line)
			return s.finish(), nil
		case s.inNoise, s.count == 0 && s.startsNoise(frequency, len(words)):
			s.inNoise = true
			if len(words) != noiseNumbers {
				record.Err = errNoise
			}
		case s.count == 0:
			s.record, s.count, s.line, s.highest = append(s.record[:0], content...), len(words), record.Line, max(s.highest, frequency)
		default:
			s.record, s.count = append(append(s.record, ' '), content...), s.count+len(words)
		}
		switch {
		case err != nil, record.Err != nil:
			return record, err
		case s.count >= s.size, len(s.record) > text.MaxLine && s.count > 0:
			return s.finish(), nil
		}
	}
}

const noiseNumbers = 5

// startsNoise reports whether a line starts the noise parameters of version 1, where the frequency drops back.
func (s *sweep) startsNoise(frequency float64, numbers int) bool {
	return !s.network.second && s.network.ports == 2 && numbers == noiseNumbers && frequency <= s.highest
}

// takeOther takes a line among the data that is not numbers. The first error is the line's, and the second ends the file.
func (s *sweep) takeOther(content []byte) (lineErr, err error) {
	var again network
	switch keyword, _ := cutKeyword(content); {
	case keyword == "noise data":
		s.inNoise = true
	case keyword == "end":
		s.pastTheEnd = true
	case content[0] != '#' || again.readOptions(content) != nil:
		return errNotTouchstone, nil
	case again.options != s.network.options:
		return nil, errors.New("line " + strconv.Itoa(s.reader.Number()) + " has other options than the first option line, so it starts another file")
	}
	return nil, nil
}

func (s *sweep) finish() Record {
	s.rows, s.count = s.rows+1, 0
	return Record{Text: s.record, Line: s.line}
}

func (s *sweep) split(to *Splitter, record []byte) error {
	words := bytes.Fields(record)
	numbers := make([]float64, len(words))
	var err error
	for i, word := range words {
		var wordErr error
		numbers[i], wordErr = parseNumber(word)
		if wordErr != nil && err == nil {
			err = errors.New("cannot read " + glyph.Quote(word) + ": it is not a number")
		}
	}
	if len(words) != s.size {
		err = cmp.Or(err, fmt.Errorf("a frequency of a %d-port file has %d numbers, and this one %d", s.network.ports, s.size, len(words)))
	}
	if err != nil {
		to.cells = append(to.cells, Cell{Column: -1, Text: record})
		return err
	}
	to.scratch = s.appendHertz(to.scratch, numbers[0])
	to.add(to.written(0))
	for _, e := range s.entries {
		start := len(to.scratch)
		z := s.network.complexOf(numbers[1+2*e.pair], numbers[2+2*e.pair])
		to.scratch = appendComplex(to.scratch, complex(real(z)*e.times/e.over, imag(z)*e.times/e.over))
		to.add(to.written(start))
	}
	return nil
}

// appendHertz moves the decimal point, since a product would make 1.1 GHz 1100000000.0000002.
func (s *sweep) appendHertz(dst []byte, frequency float64) []byte {
	digits, power, _ := strings.Cut(strconv.FormatFloat(frequency, 'e', -1, 64), "e")
	exponent, _ := strconv.Atoi(power)
	hertz, err := strconv.ParseFloat(digits+"e"+strconv.Itoa(exponent+s.network.options.exponent), 64)
	if err != nil {
		return append(dst, "NaN"...)
	}
	return calc.NewValue(hertz, "").AppendRaw(dst)
}
