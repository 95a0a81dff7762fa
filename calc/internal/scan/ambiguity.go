package scan

// An Ambiguity marks a spelling that may not mean what the user intended. The scanner or the parser finds it,
// and package exec has the text of its warning.
type Ambiguity uint8

// The ambiguities. Each comment gives an example, and says how ec reads it.
const (
	Unambiguous Ambiguity = iota

	// These are about a name that touches a number. Whether they warn depends on what the name means at run time.
	CertainSuffix  // 3n stays nano, though n is a variable
	PossibleSuffix // 2f0 is a part code, unless f0 is a variable
	LabelSuffix    // 3x is a label, unless x is a variable
	AttachedName   // in RPN, 3x and 3sqrt are labels whatever the name is

	ScaleInWord          // 12pins is 12 pico-ins
	PowerOfWholeQuantity // 9.8m/s^2 squares the 9.8 too
	DividesByPlanck      // 5L/h divides by Planck's constant
	ScaleAfterExponent   // the k of 1e3k is a label
	WrongCase            // 2ghz is 2, and 5mhz millihertz
	SplitDigits          // 1 500 with a no-break space is two numbers
	MinutesOrMilli       // 1m5s is 65 seconds
	CommaInList          // avg(120,180) has one operand
	TenAfterOperator     // 1/2×10^3 is 500
	LostSuperscript      // 4.7×10-6 is 41
	SignAfterPercent     // 15%-5 is a remainder
	SpacedPercent        // 17 % - 5 is a percentage
	PowerOfFunction      // log 10^3 is 1
	PowerOfTwoPi         // 2pi^2 squares the 2 too
	ProductAfterBareCall // sin 2x is x times the sine of 2
	ConciseUncertainty   // 6.674(15) is a product
	TouchesParenthesis   // in RPN, 3(4+1) is two values
	PartOfAngle          // 5∠pi/4 is a quarter of 5∠pi
	ToleranceOnExponent  // in x^2 ± 1% the tolerance is that of the 2
	ThreeOperators       // in RPN, 1 2 3 4 +/- 5 adds, divides and subtracts
)

// IsAboutSuffix reports whether a is about the name that starts at a token's Suffix.
func (a Ambiguity) IsAboutSuffix() bool { return a >= CertainSuffix && a <= AttachedName }

// IsShadowable reports whether a variable with the name of the suffix would turn the number into a product.
func (a Ambiguity) IsShadowable() bool { return a == PossibleSuffix || a == LabelSuffix }
