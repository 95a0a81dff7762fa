package compile

import (
	"bytes"
	"errors"

	"ec/calc/internal/lint"
	"ec/calc/internal/scan"
	"ec/internal/glyph"
	"ec/internal/limit"
)

var errNoCommas = errors.New("in infix, commas separate the elements of a list: [1, 2, 3]")

// nthName is the word that v[i] runs.
var nthName = []byte("nth")

// compileBrackets compiles [words] in RPN. They are a body if a word such as solve follows, and otherwise a list.
func (c *Compiler) compileBrackets(t *scan.Token) error {
	s := &c.scanner
	rest := scan.Scanner{Text: s.Text, Pos: s.Pos}
	rest.SkipSpace()
	end := scan.NameEnd(s.Text, rest.Pos)
	switch name := s.Text[rest.Pos:end]; {
	case c.names.TakesBody(c.names.Find(name)):
		return c.compileBody(t, c.names.Find(name), rest.Pos, end)
	case string(name) == checkName && c.meaningOf(name).IsWord:
		return c.compileCheck(t, rest.Pos, end)
	}
	return c.compileList(t.Start, s.Pos)
}

// compileList compiles the RPN list from start to end, which includes its brackets.
func (c *Compiler) compileList(start, end int) error {
	s := &c.scanner
	commas, err := s.ListCommas(start, end-1)
	if err != nil {
		return err
	}
	parent := len(c.code.Instructions)
	c.emit(OpList, start, end)
	if err := c.compileInside(start+1, append(commas, end-1)); err != nil {
		return err
	}
	c.endParent(parent)
	return s.CheckBoundary(start)
}

// compileInside is compileElements for the inside of brackets. It leaves the scanner as it was.
func (c *Compiler) compileInside(start int, ends []int) error {
	if c.bodyDepth >= limit.Bodies {
		return limit.ErrBodies
	}
	s := &c.scanner
	outer := *s
	c.bodyDepth++
	err := c.compileElements(start, ends)
	c.bodyDepth--
	s.Text, s.Pos, s.ElementStart = outer.Text, outer.Pos, outer.ElementStart
	return err
}

// compileElements compiles the text from start on, up to each of the ends in turn. The scanner never sees a comma.
func (c *Compiler) compileElements(start int, ends []int) error {
	s := &c.scanner
	text := s.Text
	for _, end := range ends {
		s.Text, s.Pos = text[:end], start
		if hasWords := s.SkipSpace(); !hasWords && len(ends) > 1 {
			return scan.ErrorAt(end, scan.ErrEmptyElement)
		}
		s.ElementStart = s.Pos
		if err := c.compileAll(); err != nil {
			return err
		}
		start = end + 1
	}
	return nil
}

// parseList parses [a, b, …] in infix. It counts as a percentage if any element is one.
func (p *parser) parseList() *lint.Node {
	c, start := p.c, p.next.Start
	n := p.addNode(lint.List, &p.next, nil, nil)
	outerContainer := p.container
	p.container = n
	parent := p.beginParent(OpList, NoSlot, &p.next)
	outer := p.open(commasSeparate)
	for more := p.next.Kind != scan.CloseBracket; more; {
		element := p.parseItem()
		n.IsPercentage = n.IsPercentage || element.IsPercentage
		more = p.next.Kind == scan.Comma
		if more {
			p.advance()
			more = !p.isAfterTrailingComma()
		}
	}
	c.endParent(parent)
	c.code.Instructions[parent].End = int32(max(p.next.end, start))
	p.close(scan.CloseBracket, outer)
	p.container = outerContainer
	return n
}

// isAfterTrailingComma reports whether a ] follows on a later line, as at the end of a table in C or Python.
func (p *parser) isAfterTrailingComma() bool {
	return p.next.Kind == scan.CloseBracket && bytes.IndexByte(p.c.scanner.Text[p.previousEnd:p.next.Start], '\n') >= 0
}

// isAtIndex reports whether a [ touches the operand before it, as in v[1].
func (p *parser) isAtIndex() bool {
	return p.next.Kind == scan.OpenBracket && p.next.Start == p.previousEnd
}

// parseIndex parses the [i] of v[i].
func (p *parser) parseIndex(list *lint.Node) *lint.Node {
	index := infixToken{Token: scan.Token{Kind: scan.Name, Start: p.next.Start, Name: nthName}}
	outer := p.open(commasSeparate)
	p.parseExpression(lowestPrecedence)
	index.end = p.next.end
	p.close(scan.CloseBracket, outer)
	p.emit(OpWord, &index, 0)
	n := p.addNode(lint.Postfix, &index, list, nil)
	n.IsPercentage = list.IsPercentage
	return n
}

// isBracket reports whether the opening mark at an offset is a [.
func (p *parser) isBracket(offset int) bool { return glyph.At(p.c.scanner.Text, offset) == '[' }

func isListMark(text []byte) bool { return string(text) == "[" || string(text) == "," }
