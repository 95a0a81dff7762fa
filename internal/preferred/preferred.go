// Package preferred holds the series of preferred values for resistors and capacitors, from IEC 60063.
// [Named] returns a [Series], and its methods find and return values by index.
package preferred

import (
	"math"
	"strconv"
	"strings"
)

// The standard's two tables, in hundredths. Each coarser series is every other value of the next finer one.
// A formula cannot replace them: E24 differs from the rounded powers of ten at 2.7 to 4.7 and at 8.2, and E192 at 9.20.
var (
	e24 = [24]uint16{
		100, 110, 120, 130, 150, 160, 180, 200, 220, 240, 270, 300,
		330, 360, 390, 430, 470, 510, 560, 620, 680, 750, 820, 910,
	}
	e192 = [192]uint16{
		100, 101, 102, 104, 105, 106, 107, 109, 110, 111, 113, 114,
		115, 117, 118, 120, 121, 123, 124, 126, 127, 129, 130, 132,
		133, 135, 137, 138, 140, 142, 143, 145, 147, 149, 150, 152,
		154, 156, 158, 160, 162, 164, 165, 167, 169, 172, 174, 176,
		178, 180, 182, 184, 187, 189, 191, 193, 196, 198, 200, 203,
		205, 208, 210, 213, 215, 218, 221, 223, 226, 229, 232, 234,
		237, 240, 243, 246, 249, 252, 255, 258, 261, 264, 267, 271,
		274, 277, 280, 284, 287, 291, 294, 298, 301, 305, 309, 312,
		316, 320, 324, 328, 332, 336, 340, 344, 348, 352, 357, 361,
		365, 370, 374, 379, 383, 388, 392, 397, 402, 407, 412, 417,
		422, 427, 432, 437, 442, 448, 453, 459, 464, 470, 475, 481,
		487, 493, 499, 505, 511, 517, 523, 530, 536, 542, 549, 556,
		562, 569, 576, 583, 590, 597, 604, 612, 619, 626, 634, 642,
		649, 657, 665, 673, 681, 690, 698, 706, 715, 723, 732, 741,
		750, 759, 768, 777, 787, 796, 806, 816, 825, 835, 845, 856,
		866, 876, 887, 898, 909, 920, 931, 942, 953, 965, 976, 988,
	}
)

// A Series is identified by how many values it has in a decade.
// Its values are indexed through all decades, and the value 1 has the index 0.
type Series int

// Named returns the series with a name such as e24 or E24, and whether there is one.
func Named(name string) (Series, bool) {
	digits, found := strings.CutPrefix(strings.ToLower(name), "e")
	count, _ := strconv.Atoi(digits)
	switch count {
	case 3, 6, 12, 24, 48, 96, 192:
		return Series(count), found
	}
	return 0, false
}

// Value returns the value at index n, as digits × 10^exp with no zero at the end of the digits.
func (s Series) Value(n int) (digits, exp int) {
	decade := int(math.Floor(float64(n) / float64(s)))
	table := e192[:]
	if s <= 24 {
		table = e24[:]
	}
	indexInDecade := n - decade*int(s)
	digits = int(table[indexInDecade*len(table)/int(s)])
	exp = decade - 2
	for digits%10 == 0 {
		digits, exp = digits/10, exp+1
	}
	return digits, exp
}

// Log returns the base 10 logarithm of the value at index n.
func (s Series) Log(n int) float64 {
	digits, exp := s.Value(n)
	return math.Log10(float64(digits)) + float64(exp)
}

// Floor returns the index of the greatest value whose logarithm is at most log, allowing for rounding error.
func (s Series) Floor(log float64) int {
	n := int(math.Floor(log*float64(s))) + 2
	for s.Log(n) > log+1e-12 {
		n--
	}
	return n
}

// Ceiling returns the index of the least value whose logarithm is at least log, allowing for rounding error.
func (s Series) Ceiling(log float64) int {
	n := s.Floor(log)
	if s.Log(n) < log-1e-12 {
		n++
	}
	return n
}

// Nearest returns the index of the value whose logarithm is nearest to log.
func (s Series) Nearest(log float64) int {
	n := s.Floor(log)
	if log-s.Log(n) > s.Log(n+1)-log {
		n++
	}
	return n
}
