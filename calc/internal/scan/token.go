package scan

import "ec/calc/internal/units"

// A Kind classifies a token.
type Kind uint8

// The kinds of token. In their comments, Name, Value and Base are the token's fields.
const (
	End          Kind = iota // the end of the text; also a token that could not be scanned
	Number                   // Value is the number, and Base the base that it was written in
	Name                     // a variable, function, column or word
	NameOrNumber             // a name such as j1 or R47, which also spells the number in Value
	Operator                 // a name made of symbols
	Label                    // "units"; Value has the unit
	Convert                  // >units, or in infix "to units"; Value has the unit

	// These occur only in RPN.
	Assign        // =Name
	Print         // `text`
	Help          // ?topic
	Expression    // (infix)
	Definition    // (words)Name
	Brackets      // [words], which are a list or a body
	SuffixOperand // ±1% or ∠30: push Value, and then run the word Name

	// These occur only in infix, except that rca's RPN gives a Close for an unmatched parenthesis.
	Open
	Close
	OpenBracket
	CloseBracket
	Comma
	Colon
	Percent // the % of a percentage
	Unit    // the mm of (2+3) mm; Value is one of that unit
	Text    // "text", where an operand is expected; Value is the text
	Power   // a superscript; Value is the exponent
)

// A Token is a lexical unit of a line. It ends at the scanner's Pos.
type Token struct {
	Kind      Kind
	Base      uint8 // only the rca dialect sets it
	Ambiguity Ambiguity
	Suffix    int32  // the offset of a name that touches the number, or 0
	Start     int    // the offset of the token
	Name      []byte // the lexeme; an operator has its plain spelling, such as - for −
	Value     units.Quantity
}

// reset clears what a previous token may have left in the fields that not every token sets.
func (t *Token) reset() {
	t.Kind = End
	t.Ambiguity = Unambiguous
	t.Suffix = 0
}
