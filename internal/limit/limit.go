// Package limit holds the bounds on the time and memory of a line, each with its error.
package limit

import "errors"

// The limits. Each is the largest count that is allowed.
const (
	Parentheses   = 1000        // depth of nesting
	Operators     = 10_000      // length of a chain such as 2^2^2^…, which the parser follows by recursion
	Instructions  = 500_000     // size of compiled code; keeps its memory near that of the longest line
	Calls         = 10_000      // depth of function calls
	Bodies        = 50          // depth of solve and integrate, one inside another
	Steps         = 100_000_000 // work of one line
	Digits        = 1000        // decimal digits that the user can ask for
	Fields        = 100_000     // fields in one line of data
	UnitBytes     = 256         // length of a unit's text; bounds what the caches of units keep
	UnitExponent  = 99          // exponent of a unit
	UnitRoot      = 1000        // denominator of a unit's exponent
	Sources       = 1000        // sources of the tolerance of one value
	CornerSources = 20          // sources whose limits --corners combines
	ListBytes     = 4 << 30     // of all the lists of a machine, unless an option says otherwise
	Stack         = 1_000_000   // values on the stack, by default
	StackBytes    = 512 << 20   // of the big integers and tolerances on the stack
)

// The errors for exceeding the limits. The stack has none, because it drops its oldest value.
var (
	ErrParentheses  = errors.New("parentheses nested deeper than the limit of 1,000")
	ErrOperators    = errors.New("operators nested deeper than the limit of 10,000")
	ErrInstructions = errors.New("a function, expression or print is longer than the limit of 500,000 words")
	ErrCalls        = errors.New("function calls nested deeper than the limit of 10,000")
	ErrBodies       = errors.New("bodies nested deeper than the limit of 50")
	ErrSteps        = errors.New("the line takes more than the limit of 100 million steps")
	ErrDigits       = errors.New("more digits than the limit of 1,000")
	ErrFields       = errors.New("the line has more than the limit of 100,000 fields")
	ErrSources      = errors.New("the value rests on more than the limit of 1,000 sources of tolerance")
	ErrUnitBytes    = errors.New("the units are longer than the limit of 256 bytes")
	ErrUnitExponent = errors.New("the units pass the limit of an exponent of 99, " +
		"a denominator of 1,000, or a size of 10^±1000")
)
