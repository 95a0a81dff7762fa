package units

// A Rule says what a word does about units. The zero Rule drops them, because
// ec shows no units that are in doubt.
type Rule struct {
	Operands Relation
	Result   Result
	mks, cgs string // of a Fixed result
}

// A Relation says whether operands in different units of one kind are converted first.
type Relation uint8

// The relations.
const (
	Unrelated Relation = iota
	Amounts            // yes, but not temperatures: 27 °C plus 273.15 K is how scripts get kelvins
	Readings           // yes
)

// A Result says where the units of a word's result come from.
type Result uint8

// The results. Those from Angle on give units where the operands had none.
const (
	Dropped Result = iota
	Kept           // the operands' units, if they agree
	OfX
	Angle
	Fixed
)

// The rules that many words share.
var (
	Keeps      = Rule{Operands: Amounts, Result: Kept}
	GivesAngle = Rule{Operands: Amounts, Result: Angle}
	Compares   = Rule{Operands: Readings}
)

// In is the rule of a result that always has the same units.
func In(name string) Rule { return InEither(name, name) }

// InEither is the rule of a constant whose units depend on the system.
func InEither(mks, cgs string) Rule { return Rule{Result: Fixed, mks: mks, cgs: cgs} }

// Result returns the units of what a word makes of operands in y and x, which have been aligned.
func (s *System) Result(rule *Rule, y, x *Unit) *Unit {
	switch {
	case rule.Result == Kept && Same(y, x):
		return y
	case rule.Result == OfX:
		return x
	case rule.Result < Angle:
		return nil
	case rule.Result == Angle && s.context.Degrees:
		return s.Named([]byte("degs"))
	case rule.Result == Angle:
		return s.Named([]byte("rads"))
	case s.CGS:
		return s.Named([]byte(rule.cgs))
	}
	return s.Named([]byte(rule.mks))
}
