package output

import (
	"bytes"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"ec/calc"
	"ec/internal/glyph"
	"ec/output/internal/display"
)

// appendMarkdownCell appends text with its markup escaped, then the bar that ends the cell.
func appendMarkdownCell(dst, text []byte) []byte {
	return append(appendMarkdownText(append(dst, ' '), text), " |"...)
}

// EscapeMarkdown returns Markdown that shows text as it is, in a line or a cell. It drops the blanks at its ends.
func EscapeMarkdown(text string) string { return string(appendMarkdownText(nil, []byte(text))) }

func appendMarkdownText(dst, text []byte) []byte {
	text = bytes.TrimFunc(text, glyph.IsBlank)
	// Brackets, dollars and ampersands are escaped only where they could be markup, so I [mA] and $5 stay readable.
	mayHaveLink := bytes.Contains(text, []byte("](")) || bytes.Contains(text, []byte("][")) ||
		bytes.Contains(text, []byte("[^"))
	mayHaveMath := bytes.Count(text, []byte("$")) > 1
	mayHaveEntity := bytes.Contains(text, []byte(";"))
	previous := ' '
	for len(text) > 0 {
		r, size := utf8.DecodeRune(text)
		text = text[size:]
		next, _ := utf8.DecodeRune(text)
		switch {
		case r == '\r' && next == '\n':
		case r == '\n', r == '\r':
			dst = append(dst, "<br>"...)
		case r == '<':
			dst = append(dst, "&lt;"...)
		case r == '>':
			dst = append(dst, "&gt;"...)
		case r == '&' && mayHaveEntity:
			dst = append(dst, "&amp;"...)
		case display.IsUnsafe(r):
			dst = append(strconv.AppendInt(append(dst, "&#"...), int64(r), 10), ';')
		case strings.ContainsRune("\\|*`~", r),
			r == '$' && mayHaveMath,
			(r == '[' || r == ']') && mayHaveLink,
			r == '_' && (!isAlphanumeric(previous) || !isAlphanumeric(next)):
			dst = append(dst, '\\', byte(r))
		default:
			dst = utf8.AppendRune(dst, r)
		}
		previous = r
	}
	return dst
}

func isAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

func appendMarkdownRow(dst []byte, cells ...string) []byte {
	dst = append(dst, '|')
	for _, cell := range cells {
		dst = appendMarkdownCell(dst, []byte(cell))
	}
	return append(dst, '\n')
}

func appendMarkdownHeader(dst []byte, headings ...string) []byte {
	dst = appendMarkdownRow(dst, headings...)
	return append(dst, "|"+strings.Repeat(" --- |", len(headings))+"\n"...)
}

// AppendRow is [Table.AppendRow], but in Markdown it shows the results in the display format.
func (e *Encoder) AppendRow(dst []byte, t *Table, cells []Cell, results []calc.Value) []byte {
	if t.Format == Markdown && !e.options.Raw {
		return t.appendMarkdown(dst, cells, results, func(i int) []byte { return e.text(results[i]) })
	}
	return t.AppendRow(dst, cells, results)
}

// appendMarkdown appends a row, with each result as format returns it.
func (t *Table) appendMarkdown(dst []byte, cells []Cell, results []calc.Value, format func(i int) []byte) []byte {
	resultText := func(i int) []byte {
		if results == nil {
			return nil
		}
		return format(i)
	}
	dst = append(dst, '|')
	for column := range t.Headings {
		var text []byte
		if i := t.resultReplacing(column); i >= 0 {
			text = resultText(i)
		} else if cell := CellAt(cells, column); cell != nil {
			text = cell.Text
		}
		dst = appendMarkdownCell(dst, text)
	}
	for i := range t.Results {
		if t.Results[i].Replaces < 0 {
			dst = appendMarkdownCell(dst, resultText(i))
		}
	}
	for i := range cells {
		if cells[i].Column < 0 {
			dst = appendMarkdownCell(dst, cells[i].Text)
		}
	}
	return append(dst, '\n')
}
