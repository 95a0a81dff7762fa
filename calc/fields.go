package calc

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"ec/calc/internal/notation"
	"ec/calc/internal/units"
	"ec/internal/glyph"
	"ec/internal/limit"
)

// AppendFields parses the blank-separated quantities in a line of data, and appends them to fields.
// It stops at a # comment. Units may follow their number after a space. An error is an [*Error].
func (m *Machine) AppendFields(fields []Value, line []byte) ([]Value, error) {
	var doubtful []byte // it gets its warning only if the whole line can be read
	for i := 0; i < len(line); {
		// The fast path parses straight into the spare capacity of fields.
		if count := len(fields); count < min(cap(fields), limit.Fields) {
			end := m.core.Numbers.ReadFast(&fields[:count+1][count].quantity, line, i, true)
			// The field is complete if the next one starts with a digit, because that cannot be its units.
			if end > i && (end == len(line) || glyph.IsDigit(glyph.At(line, end+1))) {
				fields = fields[:count+1]
				i = end + 1
				continue
			}
		}
		i = glyph.SkipSpace(line, i)
		if i == len(line) || line[i] == '#' {
			break
		}
		q, end, err := m.core.Numbers.ReadField(line, i)
		if len(fields) == limit.Fields {
			err = limit.ErrFields
		}
		if err != nil {
			return fields, &Error{positionAfter(line[:i]), readError(line[i:end], err)}
		}
		if notation.SplitsDigits(line, end) {
			m.core.WarnAboutRow("split digits", func() string { return notation.SplitDigitsWarning })
		}
		if doubtful == nil && isScaledByWord(line[i:end], q) {
			doubtful = line[i:end]
		}
		fields = append(fields, Value{q})
		i = end
	}
	if doubtful != nil {
		m.warnOfScalingWord(doubtful)
	}
	return fields, nil
}

// isScaledByWord reports whether a field such as "3 kernel" got a scale factor from a word that is no known unit.
// A lone letter counts if it is a rare scale factor, as in "3 a".
func isScaledByWord(field []byte, q units.Quantity) bool {
	if q.Unit.Shown() == nil {
		last := len(field) - 1
		return last > 0 && field[last-1] == ' ' && strings.IndexByte("azyqrEZYQ", field[last]) >= 0
	}
	if q.Unit.IsKnown() {
		return false
	}
	word := field[bytes.LastIndexAny(field, " \t")+1:]
	prefix, hasName := bytes.CutSuffix(word, []byte(q.Unit.Name))
	hasPrefix := hasName && len(prefix) > 0 && prefix[0] != '_'
	return len(word) < len(field) && hasPrefix && !isUnitInOtherCase(q.Unit.Name)
}

// isUnitInOtherCase is true for the hz of khz.
func isUnitInOtherCase(name string) bool {
	return IsUnit("k" + strings.ToUpper(name[:1]) + strings.ToLower(name[1:]))
}

func (m *Machine) warnOfScalingWord(field []byte) {
	if m.core.Units.Mode == units.Off {
		return
	}
	m.core.WarnAboutRow("scaling word", func() string {
		q, _, _ := m.core.Numbers.ReadField(field, 0)
		return glyph.Quote(field) + " is read as " + string(Value{q}.AppendRaw(nil)) +
			", because the word starts with a scale factor: if it is text, remove it first, as with awk '{print $1}'"
	})
}

// A Field is a part of a line of data that may be text.
type Field struct {
	Value Value // 0 if Err is not nil
	Text  []byte
	Err   error // says why it is no quantity; it is an [*Error]
}

// AppendMixedFields is like [Machine.AppendFields] for a line that holds text too. Each word of the line is a field,
// unless it belongs to the number before it, as a known unit or a tolerance does.
func (m *Machine) AppendMixedFields(fields []Field, line []byte) ([]Field, error) {
	position, previous := Position{Line: 1, Column: 1}, 0
	for i := glyph.SkipSpace(line, 0); i < len(line) && line[i] != '#'; {
		position.Column += utf8.RuneCount(line[previous:i])
		previous = i
		if len(fields) == limit.Fields {
			return fields, &Error{position, limit.ErrFields}
		}
		q, end, err := m.readMixedField(line, i)
		field := Field{Value: Value{q}, Text: line[i:end]}
		if err != nil {
			field.Value, field.Err = Value{}, &Error{position, readError(field.Text, err)}
		}
		fields = append(fields, field)
		i = glyph.SkipSpace(line, end)
	}
	return fields, nil
}

// readMixedField parses the field at start. If it is no quantity, it is one word, or one and its faulty units.
func (m *Machine) readMixedField(line []byte, start int) (q units.Quantity, end int, err error) {
	numbers := m.core.Numbers
	firstEnd := glyph.NextSpace(line, start)
	q, _, err = numbers.ReadField(line[:firstEnd], start)
	wordStart := glyph.SkipSpace(line, firstEnd)
	wordEnd := glyph.NextSpace(line, wordStart)
	first, _ := glyph.RuneAt(line, wordStart)
	switch {
	case err != nil, wordStart == len(line):
		return q, firstEnd, err
	case !unicode.IsLetter(first): // a tolerance, an angle or an imaginary part may follow
		wordEnd = firstEnd
	case !m.mayBeUnits(line[wordStart:wordEnd]):
		return q, firstEnd, nil
	}
	q, end, err = numbers.ReadField(line, start)
	if err != nil {
		end = wordEnd
	}
	return q, end, err
}

// mayBeUnits reports whether the number before a word may be wrong without it.
// That holds for kHz, and also for "kHz,", khz, ns/op and mVpp, but not for kernel or main.c.
func (m *Machine) mayBeUnits(word []byte) bool {
	word = bytes.TrimRight(word, ".,;:)]")
	letters := word[:len(word)-len(bytes.TrimLeftFunc(word, unicode.IsLetter))]
	field := append([]byte("1 "), word...)
	q, _, err := m.core.Numbers.ReadField(field, 0)
	if err != nil {
		return len(letters) == len(word)
	}
	isScaled := q.Number.Float64() != 1
	isPlainWord := isScaledByWord(field, q) && !bytes.ContainsFunc(letters[1:], unicode.IsUpper)
	return q.Unit.IsKnown() || IsUnit(string(letters)) || isScaled && !isPlainWord
}
