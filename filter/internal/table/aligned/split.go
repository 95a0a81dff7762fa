package aligned

import (
	"bytes"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/filter/internal/table/quantity"
	"ec/filter/internal/table/times"
	"ec/filter/internal/text"
	"ec/internal/glyph"
	"ec/internal/timestamp"
)

// A spacing says which blanks separate two cells.
type spacing int

const (
	exceptBeforeUnits    spacing = iota // all but those between a number and its unit
	wideGapsOnly                        // all but single spaces
	wideGapsOrNumbers                   // those, and single spaces after a bare number or before a negative one
	everyBlank                          // so units have a column of their own
	exceptAroundBrackets                // in a header: all but those before or inside brackets
	afterBracketsOnly                   // in a header: those after a closing bracket
	exceptInTimestamps                  // as exceptBeforeUnits, and not those within a timestamp
	exceptBeforeMeridiem                // as exceptBeforeUnits, and not those before AM or PM
)

// joins reports whether a word belongs to the cell before it, across a gap of blanks.
func (s spacing) joins(cell, gap, word []byte) bool {
	const maxLength = 500 // keeps the work on a line from growing with the square of its length
	if len(cell) > maxLength {
		return false
	}
	switch s {
	case exceptBeforeMeridiem:
		return times.IsMeridiem(word) && bytes.Contains(cell, []byte(":")) || exceptBeforeUnits.joins(cell, gap, word)
	case exceptBeforeUnits, exceptInTimestamps:
		isBareNumber := quantity.StartsAsNumber(cell) && glyph.IsDigit(cell[len(cell)-1])
		return isBareNumber && !quantity.StartsAsNumber(word) && isUnitOrScale(word)
	case wideGapsOnly:
		return string(gap) == " "
	case wideGapsOrNumbers:
		isTextAfterNumber := isDecimal(cell) && !quantity.StartsAsNumber(word) && !isUnitOrScale(word)
		isNegative := word[0] == '-' && isDecimal(word)
		last := cell[bytes.LastIndexByte(cell, ' ')+1:]
		return string(gap) == " " && !isTextAfterNumber && !isNegative && !areTwoNumbers(last, word)
	case exceptAroundBrackets:
		return word[0] == '(' || word[0] == '[' || bytes.LastIndexAny(cell, "([") > bytes.LastIndexAny(cell, ")]")
	case afterBracketsOnly:
		return cell[len(cell)-1] != ')' && cell[len(cell)-1] != ']'
	default:
		return false
	}
}

// areTwoNumbers reports whether two words are numbers, and not the parts of one such as 12 500.
func areTwoNumbers(first, second []byte) bool {
	digits := bytes.TrimLeft(first, "+-")
	mayBeFirstGroup := len(digits) <= 3 && glyph.CountDigits(digits, 0) == len(digits)
	mayBeThousands := mayBeFirstGroup && glyph.CountDigits(second, 0) == 3
	return isDecimal(first) && isDecimal(second) && !mayBeThousands
}

const decimalBytes = "0123456789+-.,eE"

// isDecimal reports whether a word is a number with no units or scale factor, as printf writes one.
func isDecimal(word []byte) bool {
	return quantity.StartsAsNumber(word) && glyph.IsDigit(word[len(word)-1]) &&
		len(bytes.TrimLeft(word, decimalBytes)) == 0
}

func isUnitOrScale(word []byte) bool {
	return len(word) == 1 && bytes.ContainsAny(word, "kMGunp") || calc.IsUnit(string(word))
}

// SplitWords adds a cell to an empty buffer for each word of a line.
func SplitWords(buffer *table.CellBuffer, line []byte) error {
	return splitCells(buffer, line, everyBlank)
}

// splitCells splits a line at its blanks. Quotes hold a cell together. In a line of numbers, a # starts a comment.
func splitCells(buffer *table.CellBuffer, line []byte, s spacing) error {
	var lastStart, lastEnd int // of the last cell
	for start := glyph.SkipSpace(line, 0); start < len(line); start = glyph.SkipSpace(line, lastEnd) {
		end, isQuoted := wordEnd(line, start)
		if s == exceptInTimestamps && !isQuoted {
			end = timestampEnd(line, start, end)
		}
		word := line[start:end]
		cells, last := buffer.Cells, len(buffer.Cells)-1
		switch {
		case last >= 0 && word[0] == '#' && !glyph.IsDigit(glyph.At(word, 1)) && quantity.StartsAsNumber(cells[0].Text):
			return nil
		case len(cells) == table.MaxCells:
			buffer.AddUnsplit(line[start:])
			return table.ErrTooManyCells
		case isQuoted:
			buffer.Add(word[1 : len(word)-1])
			buffer.Cells[last+1].Quoted = true
		case last >= 0 && !cells[last].Quoted && s.joins(cells[last].Text, line[lastEnd:start], word):
			start = lastStart
			cells[last].Text = line[start:end]
		default:
			buffer.Add(word)
		}
		lastStart, lastEnd = start, end
	}
	return nil
}

// cellsOf returns the cells of a line of the sample.
func cellsOf(line []byte, s spacing) []table.Cell {
	var buffer table.CellBuffer
	_ = splitCells(&buffer, line, s) // reported when the row is read
	return buffer.Cells
}

// wordEnd returns the end of the word at start. A no-break space or a thin space does not end a word.
func wordEnd(line []byte, start int) (end int, isQuoted bool) {
	if line[start] == '"' {
		length := bytes.IndexByte(line[start+1:], '"')
		end = start + length + len(`""`)
		if length >= 0 && (end == len(line) || line[end] <= ' ') {
			return end, true
		}
	}
	end = start + 1
	for ; end < len(line) && line[end] > ' '; end++ {
		if line[end] == '-' && glyph.IsDigit(line[end-1]) && areRunTogether(line[start:end], line[end:]) {
			break
		}
	}
	return end, false
}

// timestampEnd returns the end of the longest timestamp that starts with the word line[start:end], or else end.
func timestampEnd(line []byte, start, end int) int {
	const maxWords = 7 // Wed, 3 Apr 2019 09:46:07 PM CET
	for at, words := end, 1; words < maxWords && at < len(line); words++ {
		wordStart := glyph.SkipSpace(line, at)
		at = glyph.NextSpace(line, wordStart)
		w, ok := timestamp.Scan(line[start:at])
		// After the time, -12 is a reading and START is a remark, although either could be a zone.
		isRemark := w.UnknownZone == string(line[wordStart:at])
		if ok && !isRemark && !isSignedReading(line[wordStart:at]) {
			end = at
		}
	}
	return end
}

// isSignedReading reports whether a word is a number with a sign, other than an offset such as -0500.
func isSignedReading(word []byte) bool {
	isOffset := len(word) == len("-0500") && word[1] == '0'
	return len(word) > 0 && (word[0] == '-' || word[0] == '+') && isDecimal(word) && !isOffset
}

// areRunTogether reports whether a minus sign starts a number that fills its field, so that no blank is before it.
// Fortran writes 1.5E+00-2.5E+00. But 1.5-2.5 may be a range, and 1.5E+00-2.5E+00j is one number.
func areRunTogether(before, rest []byte) bool {
	const maxLength = 40
	if len(before) > maxLength || !bytes.ContainsAny(before, "eE") || !isDecimal(before) {
		return false
	}
	hasPoint := glyph.At(rest, 1+glyph.CountDigits(rest, 1)) == '.'
	next := rest[:min(len(rest), maxLength)]
	return hasPoint && glyph.At(bytes.TrimLeft(next, decimalBytes), 0) <= ' '
}

// cutCommentMarker returns a line without the # or % that makes it a comment.
func cutCommentMarker(line []byte) (rest []byte, isComment bool) {
	start := glyph.SkipSpace(line, 0)
	if c := glyph.At(line, start); c != '#' && c != '%' {
		return line, false
	}
	return bytes.TrimLeft(line[start:], "#%"), true
}

// IsBlankOrRule reports whether a line is empty or only draws a rule. Up to three dashes may be a missing reading.
func IsBlankOrRule(line []byte) bool {
	line = text.Trim(line)
	if len(line) == 0 {
		return true
	}
	return len(bytes.Trim(line, "-=+ \t")) == 0 && (bytes.Contains(line, []byte("----")) || line[0] == '=')
}
