package markdown

import (
	"bytes"
	"html"
	"strings"

	"ec/filter/internal/table"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

const commentStart, commentEnd = "<!--", "-->"

var comment = lazyPattern(commentStart + ".*?" + commentEnd)

// splitCells splits a line at each | that has no backslash before it.
func splitCells(buffer *table.CellBuffer, line []byte) error {
	line = bytes.TrimPrefix(text.Trim(line), []byte("|"))
	for len(line) > 0 {
		if len(buffer.Cells) == table.MaxCells {
			buffer.AddUnsplit(line)
			return table.ErrTooManyCells
		}
		end := 0
		for ; end < len(line) && line[end] != '|'; end++ {
			if line[end] == '\\' && end+1 < len(line) {
				end++
			}
		}
		addUnescaped(buffer, trimEmphasis(text.Trim(withoutComments(line[:end]))))
		line = line[min(end+1, len(line)):]
	}
	return nil
}

// cellsOf returns the cells of a line in a buffer of their own.
func cellsOf(line []byte) []table.Cell {
	var buffer table.CellBuffer
	_ = splitCells(&buffer, line) // reported when a row is read
	return buffer.Cells
}

// withoutComments removes a cell's comments of HTML, unless the first is in code or has a backslash before it.
func withoutComments(cell []byte) []byte {
	start := bytes.Index(cell, []byte(commentStart))
	if start < 0 || bytes.Count(cell[:start], []byte("`"))%2 == 1 || bytes.HasSuffix(cell[:start], []byte(`\`)) {
		return cell
	}
	return comment().ReplaceAll(cell, nil)
}

// trimEmphasis removes the markers of emphasis or code that enclose a whole cell.
func trimEmphasis(cell []byte) []byte {
	for _, marker := range []string{"**", "__", "*", "_", "`"} {
		inside, isOpened := bytes.CutPrefix(cell, []byte(marker))
		inside, isClosed := bytes.CutSuffix(inside, []byte(marker))
		if isOpened && isClosed && len(inside) > 0 && !bytes.Contains(inside, []byte(marker)) {
			cell = inside
		}
	}
	return cell
}

// addUnescaped adds a cell with its backslash escapes, HTML entities and <br> tags decoded.
func addUnescaped(buffer *table.CellBuffer, cell []byte) {
	if !bytes.ContainsAny(cell, `\&<`) {
		buffer.Add(cell)
		return
	}
	start := len(buffer.Scratch)
	for len(cell) > 0 {
		decoded, size := decodeFirst(cell)
		buffer.Scratch = append(buffer.Scratch, decoded...)
		cell = cell[size:]
	}
	buffer.AddScratch(start)
}

// decodeFirst decodes the escape or the byte that starts a cell, and returns how many bytes it took.
func decodeFirst(cell []byte) (decoded []byte, size int) {
	const punctuation = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"
	const maxEntityLength = 34
	switch {
	case cell[0] == '\\' && strings.IndexByte(punctuation, glyph.At(cell, 1)) >= 0:
		return cell[1:2], 2
	case text.HasAnyPrefix(cell, "<br>", "<br/>", "<br />"):
		return []byte("\n"), bytes.IndexByte(cell, '>') + 1
	case cell[0] == '&':
		end := bytes.IndexByte(cell[:min(len(cell), maxEntityLength)], ';') + 1
		entity := string(cell[:end])
		character := html.UnescapeString(entity)
		if character != entity && !strings.ContainsAny(entity[1:], " &") {
			return []byte(character), len(entity)
		}
	}
	return cell[:1], 1
}
