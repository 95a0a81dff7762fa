package compile

import (
	"errors"

	"ec/calc/internal/scan"
	"ec/internal/glyph"
)

// failUnexpected records the syntax error for a next token that cannot stand where it does.
func (p *parser) failUnexpected() {
	t := &p.next
	isInBrackets := len(p.openParens) > 0 && p.isBracket(p.openParens[len(p.openParens)-1])
	mayBeSuffix := t.isName() && p.isAfterBareNumber() && !p.c.isDefined(t.Name)
	switch {
	case isInBrackets && (t.Kind == scan.End || t.Kind == scan.Close):
		p.fail(p.openParens[len(p.openParens)-1], scan.ErrUnclosedBracket)
	case isInBrackets && (t.Kind == scan.Comma || t.Kind == scan.CloseBracket) && isListMark(p.previous):
		p.fail(t.Start, scan.ErrEmptyElement)
	case isInBrackets && t.Kind == scan.Number:
		p.fail(t.Start, errNoCommas)
	case t.Kind == scan.End && len(p.openParens) > 0:
		p.fail(p.openParens[len(p.openParens)-1], scan.ErrUnclosed)
	case t.Kind == scan.Close && len(p.openParens) == 0:
		p.fail(t.Start, scan.ErrUnopened)
	case t.Kind == scan.Comma:
		p.fail(t.Start, errComma)
	case mayBeSuffix && p.c.scanner.Numbers.IsScaleFactor(t.Name):
		p.fail(t.Start, errors.New("a scale factor must touch its number: write "+
			glyph.Quote(string(p.previous)+string(t.Name))))
	case mayBeSuffix && p.c.scanner.Units.Named(t.Name).IsKnown():
		p.fail(t.Start, errors.New(glyph.Quote(t.Name)+" is not only a unit: for the unit write "+
			glyph.Quote(string(p.previous)+"_"+string(t.Name))+", and for a product write *"))
	case t.isName() && p.c.meaningOf(t.Name).IsCommand:
		p.fail(t.Start, errors.New(glyph.Quote(t.Name)+" is a command: put it on a line of its own, or after a colon"))
	case p.err == nil:
		p.fail(t.Start, sequenceError(p.previous, t))
	}
}

// isAfterBareNumber reports whether the token before the next is a number with no suffix.
func (p *parser) isAfterBareNumber() bool {
	return len(p.previous) > 0 && glyph.IsDigit(p.previous[0]) && glyph.IsDigit(p.previous[len(p.previous)-1])
}

// sequenceError returns the error for a token that cannot follow the text first, which is nil at the start.
func sequenceError(first []byte, second *infixToken) error {
	before, after := glyph.Quote(first), glyph.Quote(second.Name)
	switch {
	case first == nil && second.Kind == scan.End, string(first) == "(" && second.Kind == scan.Close:
		return errors.New("the expression is empty: write a number or a name in it")
	case first == nil:
		return errors.New("an expression cannot start with " + after + ": put a number or a name before it")
	case second.Kind == scan.End:
		return errors.New("a number or a name must follow " + before)
	case second.isName(), second.Kind == scan.Number, second.Kind == scan.Open, second.Kind == scan.OpenBracket:
		return errors.New("an operator, such as *, is missing between " + before + " and " + after)
	case second.infix.fixity == Assignment:
		return errors.New("only a name can stand before '=': to compare, write ==")
	case second.Kind == scan.CloseBracket:
		return errors.New("this ']' closes no '['")
	case second.Kind == scan.Operator && !second.infix.isOperator():
		return errors.New(after + " cannot stand between two operands")
	}
	return errors.New("a number or a name is missing between " + before + " and " + after)
}
