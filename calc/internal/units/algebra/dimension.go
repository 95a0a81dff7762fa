package algebra

// A Dimension is a product of base units, each given by its first name. An unknown unit is a base of its own.
// The base of mass is the gram.
type Dimension = Product[string]

// The dimensions that some rule treats specially.
var (
	Time              = Dimension{{"s", One}}
	Frequency         = Dimension{{"s", MinusOne}}
	Temperature       = Dimension{{"K", One}}
	Gain              = Dimension{{"dB", One}}
	Pressure          = Dimension{{"g", One}, {"m", MinusOne}, {"s", Exponent{num: -2}}}
	Power             = Dimension{{"g", One}, {"m", Exponent{num: 2}}, {"s", Exponent{num: -3}}}
	BitcoinsPerDollar = Dimension{{"$", MinusOne}, {"BTC", One}}

	length = Dimension{{"m", One}}
)

// DimensionKey returns a text that identifies d, for the key of a cache.
func DimensionKey(d Dimension) string { return d.key(func(base string) string { return base }) }

// isSI reports whether d is made of the seven SI base units only.
func isSI(d Dimension) bool {
	for _, f := range d {
		switch f.base {
		case "m", "s", "g", "K", "A", "mol", "cd":
		default:
			return false
		}
	}
	return true
}
