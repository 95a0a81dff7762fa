package times

import (
	"errors"
	"fmt"
	"time"

	"ec/filter/internal/text"
	"ec/internal/glyph"
	"ec/internal/timestamp"
)

// An order is what is known of the order of the day, the month and the year in a column's dates.
type order struct {
	given timestamp.Order // by --date-order, or 0
	left  timestamp.Order // those that no cell has ruled out

	// These are about the dates whose spelling leaves the order open, such as 01/02/2026.
	last          timestamp.Date
	hasChanged    bool
	ambiguous     timestamp.Date // one that the orders that are left read differently, if there is one
	ambiguousCell string
}

// allowed returns the orders in which a date may be read.
func (o *order) allowed(d timestamp.Date) timestamp.Order {
	switch usual := d.UsualOrders(); {
	case o.given&d.PossibleOrders() != 0:
		return o.given
	case isOne(usual):
		return usual
	default:
		return usual & o.left
	}
}

func isOne(orders timestamp.Order) bool { return orders == orders.First() }

func (o *order) isOpen() bool { return o.last != timestamp.Date{} && !isOne(o.left) }

// learn rules out the orders in which a date is not valid. The first dates decide, so a later one can only fail.
func (o *order) learn(d timestamp.Date, cell []byte) {
	valid := o.allowed(d) & d.ValidOrders()
	if isOne(o.allowed(d)) || valid == 0 || d == o.last {
		return
	}
	if o.last != (timestamp.Date{}) {
		o.hasChanged = true
		if valid != timestamp.YMD && changesYearAlone(o.last.Numbers, d.Numbers) {
			valid &^= timestamp.YMD
		}
	}
	o.left, o.last = valid, d
	if !o.ambiguous.IsAmbiguous(o.left) || o.ambiguousCell == "" {
		o.ambiguous, o.ambiguousCell = d, string(text.Trim(cell))
	}
}

// changesYearAlone reports whether a log would jump by whole years if its dates had the year first,
// as from 17/04/25 to 18/04/25, or from 31/01/26 to 01/02/26.
func changesYearAlone(from, to [3]int) bool {
	years := max(to[0]-from[0], from[0]-to[0])
	return from[2] == to[2] && (years > 1 || years == 1 && from[1] == to[1])
}

const optionAdvice = "give --date-order dmy, mdy or ymd"

var errNoOrder = errors.New("the column does not show the order of the day, the month and the year: " + optionAdvice)

// of returns the orders in which to read a date. Those that are valid agree.
func (o *order) of(d timestamp.Date) (timestamp.Order, error) {
	allowed := o.allowed(d)
	if allowed == timestamp.YMD && d.PossibleOrders() == allowed {
		return allowed, nil
	}
	valid := allowed & d.ValidOrders()
	switch {
	case valid == 0 && d.ValidOrders() == 0: // it is no day in any order
	case valid == 0 && allowed == o.given:
		return 0, fmt.Errorf("it is not in the order %s that --date-order gives", o.given)
	case valid == 0 && isOne(d.UsualOrders()):
		return 0, fmt.Errorf("such a date is read with the day first: give --date-order %s", d.ValidOrders())
	case valid == 0:
		return 0, fmt.Errorf("it has the order %s, and earlier dates in the column have %s", d.ValidOrders(), o.left)
	case d.IsAmbiguous(valid) && (o.hasChanged || d != o.last):
		return 0, errNoOrder
	}
	return valid.First(), nil
}

// ambiguity returns a warning for an ambiguous date that never changes, and an error for any other.
func (o *order) ambiguity() (warning string, err error) {
	if o.ambiguousCell == "" || !o.ambiguous.IsAmbiguous(o.left) {
		return "", nil
	}
	first := o.left.First()
	second := o.left &^ first
	if !o.ambiguous.IsAmbiguous(first | second.First()) {
		second &^= second.First()
	}
	cell, day, other := glyph.Quote(o.ambiguousCell), o.spell(first), o.spell(second.First())
	if o.hasChanged {
		const message = "%s may be %s or %s, and no other date shows which: give --date-order %s or %s"
		return "", fmt.Errorf(message, cell, day, other, first, second)
	}
	const message = "%s is read as %s, and may be %s: give --date-order %s or %s"
	return fmt.Sprintf(message, cell, day, other, first, second), nil
}

// spell returns the ambiguous date as one order reads it.
func (o *order) spell(in timestamp.Order) string {
	year, month, day := o.ambiguous.In(in)
	return fmt.Sprint(day, " ", time.Month(month), " ", year)
}
