package timestamp

// An Order is a set of orders of the day, the month and the year.
type Order uint8

// The orders.
const (
	MDY Order = 1 << iota
	DMY
	YMD
	AnyOrder = MDY | DMY | YMD
)

// ParseOrder returns the order that is called dmy, mdy or ymd.
func ParseOrder(name string) (_ Order, ok bool) {
	for order := MDY; order <= YMD; order <<= 1 {
		if name == order.String() {
			return order, true
		}
	}
	return 0, false
}

// String returns the name of the first order in the set.
func (o Order) String() string {
	switch o.First() {
	case MDY:
		return "mdy"
	case DMY:
		return "dmy"
	}
	return "ymd"
}

// First returns the first of the orders: MDY, or else DMY, or else YMD.
func (o Order) First() Order { return o & -o }

// A Date is three numbers, and what their spelling says of their order.
type Date struct {
	Numbers      [3]int // as they were written; a month's name is its number
	possible     Order  // those that the lengths of the numbers and a month's name allow
	usual        Order  // those of the possible ones in which this spelling is in use
	hasShortYear bool
}

// UsualOrders returns the orders in which the date's spelling is in use. With dots, that is only DMY.
func (d Date) UsualOrders() Order { return d.usual }

// PossibleOrders returns the orders in which the date could have been written, whatever its numbers are.
func (d Date) PossibleOrders() Order { return d.possible }

// ValidOrders returns the possible orders that give a day of the calendar.
func (d Date) ValidOrders() (valid Order) {
	for order := MDY; order <= YMD; order <<= 1 {
		if d.possible&order != 0 && isDay(d.In(order)) {
			valid |= order
		}
	}
	return valid
}

// IsAmbiguous reports whether two of the orders give different days. They do not for 02/02/2026.
func (d Date) IsAmbiguous(orders Order) bool {
	first := orders.First()
	for order := first << 1; order <= YMD && first != 0; order <<= 1 {
		if orders&order != 0 && d.dayIn(order) != d.dayIn(first) {
			return true
		}
	}
	return false
}

func (d Date) dayIn(order Order) [3]int {
	year, month, day := d.In(order)
	return [3]int{year, month, day}
}

// In returns the date as one order reads it. It need not be valid.
func (d Date) In(order Order) (year, month, day int) {
	switch order {
	case MDY:
		month, day, year = d.Numbers[0], d.Numbers[1], d.Numbers[2]
	case DMY:
		day, month, year = d.Numbers[0], d.Numbers[1], d.Numbers[2]
	default:
		year, month, day = d.Numbers[0], d.Numbers[1], d.Numbers[2]
	}
	const firstShortYear = 69 // as in POSIX strptime
	switch {
	case d.hasShortYear && year < firstShortYear:
		year += 2000
	case d.hasShortYear:
		year += 1900
	}
	return year, month, day
}

var monthLengths = [...]int{31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}

func isDay(year, month, day int) bool {
	if month == 2 && day == 29 {
		return year > 0 && year%4 == 0 && (year%100 != 0 || year%400 == 0)
	}
	return year > 0 && month >= 1 && month <= 12 && day >= 1 && day <= monthLengths[month-1]
}
