package units

import "ec/calc/internal/units/algebra"

// A Rule says what a word does to units. Every word must have one; the zero Rule is not valid.
type Rule struct {
	// BareStaysBare says that bare operands give a bare result, so that they need no plan.
	BareStaysBare bool

	op         operation
	exp        algebra.Exponent // for opFixedPower
	mks, cgs   string           // for opConstant: its unit in each system
	pairs      string           // for opMapping; see [Mapping]
	showsLabel bool             // for opMapping: labels mode shows the result's unit too
}

// An operation is the part of a Rule that planning switches on. The exported rules below say what each one does.
type operation uint8

const (
	_ operation = iota
	opNoEffect
	opSameAsX

	// These need two operands of one kind, and needsSameKind relies on their order.
	opSum
	opDifference
	opSameKind
	opAngleOfPair
	opComparison
	opPercentChange
	opRemainder
	opWholeQuotient
	opAlign

	opProduct
	opQuotient
	opProjection
	opFixedPower
	opExponentiation

	opSameUnits
	opRounding
	opDimensionless
	opLogic
	opTakesAngle
	opGivesAngle
	opPhase
	opConstant
	opFreezingPoint
	opMapping

	opTotal
	opLocation
	opSpread
	opMeasurement

	opConvert
	opLabel
	opShow
)

func (op operation) needsSameKind() bool { return op >= opSum && op <= opAlign }

// alignsLabels reports whether labels mode converts x to the unit that y shows.
func (op operation) alignsLabels() bool {
	return op.needsSameKind() && op != opRemainder && op != opWholeQuotient
}

// The rules that words share. A word with one operand has only an x.
var (
	// NoEffect is for a word that moves values unchanged, or takes none.
	NoEffect = Rule{op: opNoEffect}
	// SameAsX returns x unchanged.
	SameAsX = Rule{op: opSameAsX}

	// Sum adds two amounts of one kind, a difference to a reading, or a gain to a level.
	Sum = Rule{op: opSum, BareStaysBare: true}
	// Difference is like Sum, and also subtracts two readings or two levels.
	Difference = Rule{op: opDifference, BareStaysBare: true}
	// SameKind takes two amounts of one kind, and gives the unit of y.
	SameKind = Rule{op: opSameKind, BareStaysBare: true}
	// Remainder is like SameKind, but converts nothing in labels mode.
	Remainder = Rule{op: opRemainder, BareStaysBare: true}
	// WholeQuotient counts how often one amount goes into another, or divides an amount by a number.
	WholeQuotient = Rule{op: opWholeQuotient, BareStaysBare: true}
	// Comparison takes two values of one kind, and gives a bare number.
	Comparison = Rule{op: opComparison, BareStaysBare: true}
	// PercentChange takes two amounts of one kind, and gives a percentage.
	PercentChange = Rule{op: opPercentChange}
	// AngleOfPair takes two amounts of one kind, and gives an angle.
	AngleOfPair = Rule{op: opAngleOfPair}

	// Product multiplies the units.
	Product = Rule{op: opProduct, BareStaysBare: true}
	// Quotient divides the units.
	Quotient = Rule{op: opQuotient, BareStaysBare: true}
	// Projection multiplies x by a number. Unlike a Product, it keeps x's label in labels mode.
	Projection = Rule{op: opProjection, BareStaysBare: true}
	// Exponentiation raises the unit of y to the power x.
	Exponentiation = Rule{op: opExponentiation, BareStaysBare: true}

	// SameUnits keeps the unit of x. It is for a word such as abs, which works alike in any unit.
	SameUnits = Rule{op: opSameUnits}
	// Rounding keeps the unit of x. It is for a word such as floor, whose effect depends on the unit.
	Rounding = Rule{op: opRounding, BareStaysBare: true}
	// Dimensionless takes pure numbers, and gives one.
	Dimensionless = Rule{op: opDimensionless, BareStaysBare: true}
	// Logic is for a word that tests only whether its operands are zero.
	Logic = Rule{op: opLogic, BareStaysBare: true}
	// TakesAngle takes an angle in its own unit, or a number in the unit of the angle mode.
	TakesAngle = Rule{op: opTakesAngle, BareStaysBare: true}
	// GivesAngle takes a pure number, and gives an angle.
	GivesAngle = Rule{op: opGivesAngle}
	// Phase takes any value, and gives an angle.
	Phase = Rule{op: opPhase}
	// FreezingPoint is for the constant 0C, which turns a Celsius reading into kelvins when it is added.
	FreezingPoint = Rule{op: opFreezingPoint}

	// Total is for the statistic that adds the values.
	Total = Rule{op: opTotal}
	// Location is for a statistic that lies among the values, such as the mean.
	Location = Rule{op: opLocation}
	// Spread is for a statistic of the values' differences, such as the standard deviation.
	Spread = Rule{op: opSpread}

	// Measurement is for a word of lists that works out its unit by the methods in word_lists.go.
	Measurement = Rule{op: opMeasurement}

	// Conversion is for a word that calls [System.ConvertFrom]. Its plan takes the target as y.
	Conversion = Rule{op: opConvert}

	labelRule = Rule{op: opLabel} // gives x the unit of y, as a unit in quotes does
	alignRule = Rule{op: opAlign} // converts x to the unit of y, as a statistic does
	showRule  = Rule{op: opShow}  // only warns of an x that is about to be shown
)

// Power returns the rule of a word that raises x to the power num/den.
func Power(num, den int64) Rule {
	return Rule{op: opFixedPower, exp: algebra.Fraction(num, den), BareStaysBare: true}
}

// Constant returns the rule of a constant in the named unit. The empty name makes it bare.
func Constant(name string) Rule { return ConstantIn(name, name) }

// ConstantIn returns the rule of a constant that has one unit in the mks system and another in cgs.
func ConstantIn(mks, cgs string) Rule { return Rule{op: opConstant, mks: mks, cgs: cgs} }

// Mapping returns the rule of a word that turns one unit into another, as db turns V into dBV.
// The pairs have the form from:to and are separated by spaces; an empty name means a pure number.
// x is converted for the first pair that fits it, and a bare x uses the first pair.
func Mapping(pairs string) Rule { return Rule{op: opMapping, pairs: pairs} }

// Shown returns a copy of a mapping whose result shows its unit in labels mode too.
func (r Rule) Shown() Rule {
	r.showsLabel = true
	return r
}

// KeepingBare returns a copy of a mapping that gives a bare result for a bare x.
func (r Rule) KeepingBare() Rule {
	r.BareStaysBare = true
	return r
}

// IsSet reports whether r is not the zero Rule.
func (r *Rule) IsSet() bool { return r.op != 0 }

// Computes reports whether r is the rule of a word that makes a value.
func (r *Rule) Computes() bool { return r.op > opNoEffect }
