package units

// A Rule says what a word does about units. The zero Rule says nothing, and no word may have it.
type Rule struct {
	// BareStaysBare says that bare operands give a bare result, so that they need no plan.
	BareStaysBare bool

	kind     kind
	exp      exponent // of a root or power
	mks, cgs string   // of a fixed result
	pairs    string   // of a mapping: from:to, where no name is a pure number
	shows    bool     // a mapping's result shows by default too
}

type kind uint8

const (
	_ kind = iota
	untouched
	takesX

	// These need operands of one kind.
	sum
	difference
	alike
	direction
	comparison
	change
	remainder
	wholeQuotient
	gathering

	multiplication
	division
	projection
	fixedPower
	anyPower

	sign
	rounding
	function
	logic
	circular
	arc
	phase
	constant
	freezingPoint
	mapping

	totalling
	middle
	spread

	converting
	labelling
)

// The rules that words share. A word of one operand has only an x.
var (
	// NoEffect is for a word that moves values as they are, or takes none.
	NoEffect = Rule{kind: untouched}
	// SameAsX gives x as it is.
	SameAsX = Rule{kind: takesX}

	// Sum adds two of a kind, or a step to a reading or a level.
	Sum = Rule{kind: sum, BareStaysBare: true}
	// Difference also takes a reading from a reading, or a level from a level.
	Difference = Rule{kind: difference, BareStaysBare: true}
	// SameKind gives the units of two amounts of a kind.
	SameKind = Rule{kind: alike, BareStaysBare: true}
	// Remainder is Alike, but converts nothing by default.
	Remainder = Rule{kind: remainder, BareStaysBare: true}
	// WholeQuotient counts how often one amount goes into another, or divides one by a number.
	WholeQuotient = Rule{kind: wholeQuotient, BareStaysBare: true}
	// Comparison gives a bare number of two of a kind.
	Comparison = Rule{kind: comparison, BareStaysBare: true}
	// PercentChange gives a percentage of two amounts of a kind.
	PercentChange = Rule{kind: change}
	// AngleOfPair gives an angle of two amounts of a kind.
	AngleOfPair = Rule{kind: direction}

	// Product multiplies units.
	Product = Rule{kind: multiplication, BareStaysBare: true}
	// Quotient divides them.
	Quotient = Rule{kind: division, BareStaysBare: true}
	// Projection multiplies x by a number, and shows its units still.
	Projection = Rule{kind: projection, BareStaysBare: true}
	// Exponentiation takes the units of y to the power x.
	Exponentiation = Rule{kind: anyPower, BareStaysBare: true}

	// SameUnits is for a word that minds only the sign or direction of x.
	SameUnits = Rule{kind: sign}
	// Rounding keeps the units, and works on the number in them.
	Rounding = Rule{kind: rounding, BareStaysBare: true}
	// Dimensionless needs pure numbers, and gives one.
	Dimensionless = Rule{kind: function, BareStaysBare: true}
	// Logic minds only whether a value is zero.
	Logic = Rule{kind: logic, BareStaysBare: true}
	// TakesAngle obeys the units of an angle, and the mode for a number.
	TakesAngle = Rule{kind: circular, BareStaysBare: true}
	// GivesAngle makes an angle of a pure number.
	GivesAngle = Rule{kind: arc}
	// Phase makes an angle of any value.
	Phase = Rule{kind: phase}
	// FreezingPoint is that of 0 °C in kelvins, which makes kelvins of what it is added to.
	FreezingPoint = Rule{kind: freezingPoint}

	// Total is the statistic that adds.
	Total = Rule{kind: totalling}
	// Location is a statistic that lies among the values.
	Location = Rule{kind: middle}
	// Spread is a statistic of their differences.
	Spread = Rule{kind: spread}

	// Conversion is for a word that calls [System.ConvertFrom].
	Conversion = Rule{kind: converting}

	labels  = Rule{kind: labelling}
	gathers = Rule{kind: gathering}
)

// Power is the rule of a word that raises x to the power num/den.
func Power(num, den int64) Rule {
	return Rule{kind: fixedPower, exp: fraction(num, den), BareStaysBare: true}
}

// Constant is the rule of a constant, which is bare for the empty name.
func Constant(name string) Rule { return ConstantIn(name, name) }

// ConstantIn is the rule of a constant whose units depend on the system.
func ConstantIn(mks, cgs string) Rule { return Rule{kind: constant, mks: mks, cgs: cgs} }

// Mapping is the rule of a word that turns one unit into another. Each of the pairs
// is from:to. x is converted to the first that fits, and a bare x is taken to be in the first.
func Mapping(pairs string) Rule { return Rule{kind: mapping, pairs: pairs} }

// Shown makes a mapping's result show its units by default too.
func (r Rule) Shown() Rule {
	r.shows = true
	return r
}

// KeepingBare makes a mapping give a bare result for a bare x.
func (r Rule) KeepingBare() Rule {
	r.BareStaysBare = true
	return r
}

// IsSet reports whether r is not the zero Rule.
func (r *Rule) IsSet() bool { return r.kind != 0 }

// Computes reports whether r is one for a word that makes a value.
func (r *Rule) Computes() bool { return r.kind > untouched }

func (k kind) needsOneKind() bool { return k >= sum && k <= gathering }
