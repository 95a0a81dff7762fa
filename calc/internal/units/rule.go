package units

// A Rule says what a word does about units. The zero Rule says nothing, and no word may have it.
type Rule struct {
	// Plain says that bare operands give a bare result, so that they need no plan.
	Plain bool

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
	// Untouched is for a word that moves values as they are, or takes none.
	Untouched = Rule{kind: untouched}
	// TakesX gives x as it is.
	TakesX = Rule{kind: takesX}

	// Sum adds two of a kind, or a step to a reading or a level.
	Sum = Rule{kind: sum, Plain: true}
	// Difference also takes a reading from a reading, or a level from a level.
	Difference = Rule{kind: difference, Plain: true}
	// Alike gives the units of two amounts of a kind.
	Alike = Rule{kind: alike, Plain: true}
	// Remainder is Alike, but converts nothing by default.
	Remainder = Rule{kind: remainder, Plain: true}
	// WholeQuotient counts how often one amount goes into another, or divides one by a number.
	WholeQuotient = Rule{kind: wholeQuotient, Plain: true}
	// Compares gives a bare number of two of a kind.
	Compares = Rule{kind: comparison, Plain: true}
	// Change gives a percentage of two amounts of a kind.
	Change = Rule{kind: change}
	// Direction gives an angle of two amounts of a kind.
	Direction = Rule{kind: direction}

	// Product multiplies units.
	Product = Rule{kind: multiplication, Plain: true}
	// Quotient divides them.
	Quotient = Rule{kind: division, Plain: true}
	// Projects multiplies x by a number, and shows its units still.
	Projects = Rule{kind: projection, Plain: true}
	// Raises takes the units of y to the power x.
	Raises = Rule{kind: anyPower, Plain: true}

	// Keeps is for a word that minds only the sign or direction of x.
	Keeps = Rule{kind: sign}
	// Rounds keeps the units, and works on the number in them.
	Rounds = Rule{kind: rounding, Plain: true}
	// Pure needs pure numbers, and gives one.
	Pure = Rule{kind: function, Plain: true}
	// Logic minds only whether a value is zero.
	Logic = Rule{kind: logic, Plain: true}
	// TakesAngle obeys the units of an angle, and the mode for a number.
	TakesAngle = Rule{kind: circular, Plain: true}
	// GivesAngle makes an angle of a pure number.
	GivesAngle = Rule{kind: arc}
	// Phase makes an angle of any value.
	Phase = Rule{kind: phase}
	// FreezingPoint is that of 0 °C in kelvins, which makes kelvins of what it is added to.
	FreezingPoint = Rule{kind: freezingPoint}

	// Total is the statistic that adds.
	Total = Rule{kind: totalling}
	// Middle is a statistic that lies among the values.
	Middle = Rule{kind: middle}
	// Spread is a statistic of their differences.
	Spread = Rule{kind: spread}

	// Converts is for a word that calls [System.ConvertFrom].
	Converts = Rule{kind: converting}

	labels  = Rule{kind: labelling}
	gathers = Rule{kind: gathering}
)

// Power is the rule of a word that raises x to the power num/den.
func Power(num, den int64) Rule { return Rule{kind: fixedPower, exp: fraction(num, den), Plain: true} }

// In is the rule of a constant, which is bare for the empty name.
func In(name string) Rule { return InEither(name, name) }

// InEither is the rule of a constant whose units depend on the system.
func InEither(mks, cgs string) Rule { return Rule{kind: constant, mks: mks, cgs: cgs} }

// Maps is the rule of a word that turns one unit into another. Each of the pairs
// is from:to. x is converted to the first that fits, and a bare x is taken to be in the first.
func Maps(pairs string) Rule { return Rule{kind: mapping, pairs: pairs} }

// Shown makes a mapping's result show its units by default too.
func (r Rule) Shown() Rule {
	r.shows = true
	return r
}

// KeepingBare makes a mapping give a bare result for a bare x.
func (r Rule) KeepingBare() Rule {
	r.Plain = true
	return r
}

// IsStated reports whether r is not the zero Rule.
func (r *Rule) IsStated() bool { return r.kind != 0 }

// Computes reports whether r is one for a word that makes a value.
func (r *Rule) Computes() bool { return r.kind > untouched }

func (k kind) needsOneKind() bool { return k >= sum && k <= gathering }
