package scan

// An Ambiguity marks a spelling that may not mean what the user intended. Package lint has its message.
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
	PowerOfWholeQuantity // 5V/us^2 squares the 5 too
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
	TouchesParenthesis   // in RPN, 3(4+1) is two values
	ThreeOperators       // in RPN, 1 2 3 4 +/- 5 adds, divides and subtracts

	InfixRunAsRPN       // the line x + 1 adds x to the value under it, and pushes 1
	CallRunAsRPN        // the line sqrt(2) fix2 takes the root of the value before it, and pushes 2
	StoreLikeAssignment // the line R=R1 || R2 is RPN, and stores the gas constant in R1

	// The machine finds these.
	TargetIsNoUnit   // 255 to hex only labels the 255
	FactorTypedTwice // in strict mode, 60 * 50Hz to rpm multiplies by 60 twice

	KiloForKelvins // 298.15K is 298,150

	// FirstPattern is the first of those that package lint finds. It numbers the rest itself.
	FirstPattern = KiloForKelvins
)

// IsAboutSuffix reports whether a is about the name that starts at a token's Suffix.
func (a Ambiguity) IsAboutSuffix() bool { return a >= CertainSuffix && a <= AttachedName }

// IsShadowable reports whether a variable with the name of the suffix would turn the number into a product.
func (a Ambiguity) IsShadowable() bool { return a == PossibleSuffix || a == LabelSuffix }
