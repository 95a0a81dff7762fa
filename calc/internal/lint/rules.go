package lint

import (
	"ec/calc/internal/notation"
	"ec/calc/internal/scan"
)

// rules is indexed by scan.Ambiguity. A rule that only Check finds needs no name there.
var rules = [...]rule{
	// The scanner finds these.
	scan.CertainSuffix: {text: "§ touches a number, so it is read as its scale factor or units, " +
		"and not as the variable: for a product, write *"},
	scan.LabelSuffix:  {text: "§ is no variable and no known unit, so it only labels its number"},
	scan.AttachedName: {text: "§ touches a number, so it only labels that: in RPN, put a space between"},
	scan.ScaleInWord:  {text: "the first letter of § is read as a scale factor: for a plain count, put _ before it"},
	scan.PowerOfWholeQuantity: {text: "in infix, this ^ raises the number and all its units: " +
		"for the last unit alone write a superscript, as in 5V/us²"},
	scan.DividesByPlanck:    {text: "in infix, h is the Planck constant: write /hr for hours"},
	scan.ScaleAfterExponent: {text: "after an exponent a letter is no scale factor, so in § it is only a label"},
	scan.WrongCase: {text: "in § the letter case makes another scale factor, or none: " +
		"it matters, as in MHz, GHz, GB, uF and pF"},
	scan.SplitDigits:    {text: notation.SplitDigitsWarning},
	scan.MinutesOrMilli: {text: "§ is read as minutes and seconds: write min for the m, or for milliseconds 1.5ms"},
	scan.CommaInList: {text: "in § a comma before three digits groups them into one number: " +
		"put a space after each comma that parts operands"},
	scan.TenAfterOperator: {text: "the operator before § takes it without its power of ten: " +
		"put the whole number in parentheses"},
	scan.LostSuperscript: {text: "§ is multiplied by 10, and the rest subtracted: " +
		"for a power of ten, write ×10^-6 or e-6"},
	scan.SignAfterPercent: {text: "a sign touches its operand, so this % is a remainder: " +
		"for a percentage, put a space after the sign"},
	scan.SpacedPercent: {text: "this % is a percentage: for a remainder, let the sign after it touch its operand"},
	scan.TouchesParenthesis: {text: "in RPN, § is a value of its own, which is not joined to what touches it: " +
		"put parentheses around all of the infix"},
	scan.ThreeOperators: {text: "after so many operands, +/- is three operators: " +
		"for a tolerance, let it touch its number, or write ±"},

	// The compiler finds these, in a whole line.
	scan.InfixRunAsRPN: {text: "§ looks like infix, but runs as RPN and takes values from earlier lines: " +
		"put it in parentheses, or assign it to a name"},
	scan.CallRunAsRPN: {text: "the rest of this line makes it RPN, so § takes the value from before the line: " +
		"put the call in parentheses, or the rest on a line of its own"},
	scan.StoreLikeAssignment: {text: "this line is RPN, so it stores § in the name after the =: " +
		"to assign to it, write ¤ = … with spaces"},

	// The machine finds these, when it converts a value.
	scan.TargetIsNoUnit: {text: "§ is no unit, so the number is unchanged: a label goes in double quotes, " +
		"and a display format is a word of its own, as in '255 hex'"},
	scan.FactorTypedTwice: {text: "the conversion applies the factor § itself, so it counts twice: " +
		"leave it out, or put the product in a variable if you mean both"},

	// The rest have patterns. The compiler looks for this one in RPN too.
	scan.KiloForKelvins: {
		on: Number, find: kiloForKelvins,
		text: "the K of § is read as kilo: for kelvins, write _K or use -u",
	},

	// These are errors.
	{
		on: Binary, operators: "||", find: parallelForOr, isError: true,
		text: "|| is the parallel combination, and binds tighter than a comparison: for logic write 'or', " +
			"or else put the combination in parentheses",
	},
	{
		on: Binary, operators: "< > <= >=", find: chainThatTurns, isError: true,
		text: "a chain of comparisons must run one way, as in 1 < x <= 5: join these with 'and'",
	},
	{
		on: Binary, operators: ";", find: semicolonForComma, isError: true,
		text: "; would discard the value before it: commas separate operands and elements, as in max(5, 6)",
	},
	{
		on: Definition, find: definitionAsOperand, isError: true,
		text: "the definition of § has no value: put it on a line of its own, or before a ;",
	},
	{
		on: Unit, find: unitAfterDivisor, isError: true,
		text: "§ may belong to the parentheses before it, or to the whole: " +
			"write (1/(2+3)) mm for the whole, or 1/((2+3) mm)",
	},

	// These are about precedence.
	{
		on: Binary, operators: "== !=", find: chainOfEqualities,
		text: "this § compares the 1 or 0 that the one before it gives: for three values, write a == b and b == c",
	},
	{
		on: Binary, operators: "^ **", find: powerOfBareCall,
		text: "§ binds tighter than ^, so the power is that of its result: use parentheses",
	},
	{
		on: Binary, operators: "^ **", find: powerOfTwoPi,
		text: "§ is one constant, so the power covers its 2: use parentheses, or write 2*pi^2",
	},
	{
		on: Binary, operators: "^ **", find: powerOfLength,
		text: "the power raises the number in § too: for an area or a volume write a superscript, as in 5mm², " +
			"and for the square of a length write (5mm)^2",
	},
	{
		on: Binary, operators: implicit, find: productAfterBareCall,
		text: "a product with no * binds as * does, " +
			"so only its first factor is the exponent or operand: use parentheses",
	},
	{
		on: Binary, operators: "/", find: fractionOfUnit,
		text: "the units of § are in the divisor: for a fraction of the unit write (3/4) in or 0.75in, " +
			"and for a quotient 3/(4in)",
	},
	{
		on: Binary, operators: "/ // % " + implicit, find: partOfAngle,
		text: "∠ binds tighter than * and /, so its angle is only the first factor: use parentheses, as in 5∠(pi/4)",
	},
	{
		on: Binary, operators: "^ **", find: toleranceOnExponent,
		text: "in § the tolerance is that of the exponent: for one of the power, put that in parentheses",
	},

	// These were pasted from elsewhere.
	{
		on: Binary, operators: implicit, find: conciseUncertainty,
		text: "the digits in parentheses multiply the number, and are not its uncertainty",
	},
	{
		on: Binary, operators: "^", find: caretForXor,
		text: "^ is a power: for C's exclusive or write xor, and to mean the power write **",
	},
	{
		on: Number, find: suffixOfC,
		text: "in § the letter after the digits is a scale factor, and not C's suffix for a type: leave it out",
	},
	{
		on: Number, find: coefficient,
		text: "no variable makes § a product, so its letter is a scale factor of 1e-18 or less: " +
			"set the variable and write *, or write the number with an exponent",
	},
	{
		on: Binary, operators: "- /", find: date,
		text: "this is arithmetic, and not a date: put spaces around the operators if that is what you mean",
	},
}
