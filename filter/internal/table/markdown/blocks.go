package markdown

import (
	"bytes"
	"regexp"
	"slices"
	"sync"

	"ec/filter/internal/table"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

// A lineKind says what a line of a document is a part of. The kinds of a table come last.
type lineKind int

const (
	blankLine    lineKind = iota
	proseLine             // it is a header if a rule follows
	blockLine             // a heading, a thematic break or a tag of HTML
	indentedLine          // of code
	hiddenLine            // in a code fence, a comment or raw HTML
	ruleLine              // under a table's header
	rowLine
)

const (
	codeIndent = 4
	tabWidth   = 4
	quote      = 0 // in blockScanner.containers
	maxDepth   = 100
)

// These are the starts of blocks, from the GitHub Flavored Markdown Spec.
var (
	listMarker = lazyPattern(`^([-+*]|\d{1,9}[.)])([ \t]|$)`)
	fenceStart = lazyPattern("^(?:(```+)[^`]*$|(~~~+))")
	rawStart   = lazyPattern(`^(?i)<(pre|script|style|textarea)(\s|>|$)`)
	blockStart = lazyPattern(`^(#{1,6}(\s|$)|(-\s*){3,}$|(\*\s*){3,}$|(_\s*){3,}$|</?[a-zA-Z][^|]*$)`)
)

// A blockScanner follows the blocks of a document line by line, as far as is needed to find its tables.
type blockScanner struct {
	// containers holds each open block quote and list item. A list item is the indentation of its content.
	containers []int
	fence      []byte // that opened the current code block
	htmlEnd    string // ends the current comment or raw HTML

	kind    lineKind // of the last line
	content []byte   // of the last line, without its indentation and the markers of its containers
	header  []byte   // of the last table
}

// clone returns a scanner that can look ahead without changing s.
func (s *blockScanner) clone() *blockScanner {
	c := *s
	c.containers = slices.Clone(s.containers)
	c.content = bytes.Clone(s.content)
	return &c
}

// scan sets kind and content from the next line.
func (s *blockScanner) scan(line []byte) {
	rest := remainder{text: line}
	rest.skipBlanks()
	depth := 0
	for depth < len(s.containers) && rest.continues(s.containers[depth]) {
		depth++
	}
	s.kind = s.classify(&rest, depth)
	s.content = append(s.content[:0], text.Trim(rest.text)...)
}

// classify returns the kind of a line that continues the first depth containers.
func (s *blockScanner) classify(rest *remainder, depth int) lineKind {
	isInSameContainer := depth == len(s.containers)
	if isInSameContainer && (s.fence != nil || s.htmlEnd != "") {
		s.scanHidden(rest)
		return hiddenLine
	}
	s.fence, s.htmlEnd = nil, ""
	// A rule comes first, since - | - also starts as a list does.
	mayBeUnderHeader := isInSameContainer && (s.kind == proseLine || s.kind == blockLine || s.kind == indentedLine)
	if mayBeUnderHeader && (rest.indent < codeIndent || s.kind == proseLine) && isRuleUnder(rest.text, s.content) {
		s.header = bytes.Clone(s.content)
		return ruleLine
	}
	opened := rest.cutMarkers()
	kind := s.classifyLeaf(rest)
	isText := opened == nil && (kind == proseLine || kind == indentedLine)
	// GitHub would take a row with a right-aligned first cell and no bar before it for code.
	mayBeRow := kind == proseLine || bytes.IndexByte(rest.text, '|') > 0
	switch {
	case isText && isInSameContainer && s.kind >= ruleLine && mayBeRow:
		return rowLine
	case isText && s.kind == proseLine && (isInSameContainer || !hasBar(rest.text)):
		return proseLine // a paragraph continues whatever its indentation
	}
	s.containers = append(s.containers[:depth], opened...)
	s.containers = s.containers[:min(len(s.containers), maxDepth)]
	return kind
}

// classifyLeaf returns the kind of block that a line would start. It opens a code fence, a comment or raw HTML.
func (s *blockScanner) classifyLeaf(rest *remainder) lineKind {
	line := text.Trim(rest.text)
	switch {
	case len(line) == 0:
		return blankLine
	case rest.indent >= codeIndent:
		return indentedLine
	case line[0] == '|':
		return proseLine
	}
	if match := fenceStart().FindSubmatch(line); match != nil {
		s.fence = slices.Concat(match[1], match[2])
		return hiddenLine
	}
	if match := rawStart().FindSubmatch(line); match != nil {
		s.htmlEnd = "</" + string(bytes.ToLower(match[1])) + ">"
	} else if bytes.HasPrefix(line, []byte(commentStart)) {
		s.htmlEnd = commentEnd
	}
	switch {
	case s.htmlEnd != "":
		s.scanHidden(rest)
		return hiddenLine
	case blockStart().Match(line):
		return blockLine
	}
	return proseLine
}

// scanHidden closes the code fence, comment or raw HTML, if the line ends it.
func (s *blockScanner) scanHidden(rest *remainder) {
	line := text.Trim(rest.text)
	if s.fence == nil {
		if bytes.Contains(bytes.ToLower(line), []byte(s.htmlEnd)) {
			s.htmlEnd = ""
		}
	} else if rest.indent < codeIndent && len(line) >= len(s.fence) && bytes.Count(line, s.fence[:1]) == len(line) {
		s.fence = nil
	}
}

// A remainder is what is left of a line after the markers of some containers.
type remainder struct {
	text   []byte // starts with no blank
	column int    // of text on its line
	indent int    // of text in its container
}

func (r *remainder) skipBlanks() {
	start := r.column
	for ; len(r.text) > 0 && glyph.IsSpaceOrTab(r.text[0]); r.text = r.text[1:] {
		if r.text[0] == '\t' {
			r.column += tabWidth - 1 - r.column%tabWidth
		}
		r.column++
	}
	r.indent = r.column - start
}

// cutMarker consumes a marker of the given length, and the blank that may follow it.
func (r *remainder) cutMarker(length int) {
	r.text = r.text[length:]
	r.column += length
	r.skipBlanks()
	r.indent = max(r.indent-1, 0)
}

// continues consumes the marker or the indentation of a container, and reports whether the line has it.
func (r *remainder) continues(container int) bool {
	switch {
	case container == quote && r.indent < codeIndent && glyph.At(r.text, 0) == '>':
		r.cutMarker(len(">"))
	case container != quote && (r.indent >= container || len(r.text) == 0):
		r.indent -= container
	default:
		return false
	}
	return true
}

// cutMarkers consumes the markers of the containers that a line opens, and returns those containers.
func (r *remainder) cutMarkers() (opened []int) {
	for len(opened) < maxDepth && r.indent < codeIndent && glyph.At(r.text, 0) != '|' {
		if r.continues(quote) {
			opened = append(opened, quote)
			continue
		}
		match := listMarker().FindSubmatch(r.text)
		if match == nil || blockStart().Match(r.text) {
			break
		}
		item := r.indent + len(match[1]) + len(" ")
		r.cutMarker(len(match[1]))
		if r.indent < codeIndent && len(r.text) > 0 {
			item += r.indent
			r.indent = 0
		}
		opened = append(opened, item)
	}
	return opened
}

// isRuleUnder reports whether a line is a rule such as |---|--:|, with as many cells as header.
func isRuleUnder(line, header []byte) bool {
	line = text.Trim(line)
	if len(bytes.Trim(line, "|-: \t")) > 0 || !hasBar(line) || !hasBar(header) {
		return false
	}
	cells := cellsOf(line)
	lacksDash := func(cell table.Cell) bool { return !bytes.Contains(cell.Text, []byte("-")) }
	return len(cells) == len(cellsOf(header)) && !slices.ContainsFunc(cells, lacksDash)
}

func hasBar(line []byte) bool { return bytes.Contains(line, []byte("|")) }

// lazyPattern compiles a pattern on its first use, so that it adds nothing to the program's start.
func lazyPattern(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}
