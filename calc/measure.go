package calc

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

// A unitRule says what a word does about units. The zero rule drops them,
// because ec shows no units that are in doubt.
type unitRule struct {
	operands relation
	result   resultRule
	mks, cgs string // for a named result; cgs only if it differs
}

// A relation says whether operands in different units of one kind are converted first.
type relation uint8

const (
	unrelated relation = iota
	amounts            // yes, but not temperatures: 27 °C plus 273.15 K is how scripts get kelvins
	readings           // yes
)

type resultRule uint8

const (
	dropped resultRule = iota
	kept               // the operands' units, if they agree
	ofX
	angle
	named
)

var (
	keepsUnits = unitRule{operands: amounts, result: kept}
	givesAngle = unitRule{operands: amounts, result: angle}
	compares   = unitRule{operands: readings}
)

func (m *Machine) unit(name string) *units.Unit { return m.reader.Unit([]byte(name)) }

func (m *Machine) resultUnit(rule *unitRule, y, x *units.Unit) *units.Unit {
	switch {
	case rule.result == kept && units.Same(y, x):
		return y
	case rule.result == ofX:
		return x
	case rule.result <= kept || m.dialect.unitless:
		return nil
	case rule.result == angle && m.context.Degrees:
		return m.unit("degs")
	case rule.result == angle:
		return m.unit("rads")
	case m.cgs && rule.cgs != "":
		return m.unit(strings.TrimPrefix(rule.cgs, noUnits))
	}
	return m.unit(rule.mks)
}

// noUnits is the cgs name for a constant that has units only in mks.
const noUnits = "-"

// conversion returns the way from one unit to another, or nil.
func (m *Machine) conversion(from, to *units.Unit) *units.Conversion {
	m.context.Steps += 10
	key := [2]*units.Unit{from, to}
	found, ok := m.conversions[key]
	if !ok {
		if m.conversions == nil || len(m.conversions) > 1024 {
			m.conversions = map[[2]*units.Unit]*units.Conversion{}
		}
		m.context.Steps += 3000
		found = units.Find(from, to)
		m.conversions[key] = found
	}
	return found
}

// align converts q to the given unit where the relation asks for that and it needs no quote.
func (m *Machine) align(q units.Quantity, to *units.Unit, r relation) (_ units.Quantity, err error) {
	if q.Unit == nil || to == nil {
		return q, nil
	}
	if c := m.conversion(q.Unit, to); c != nil && c.Price == 0 && (r == readings || !c.Absolute) {
		q.Unit = to
		q.Number, err = c.Apply(&m.context, q.Number, zero)
	}
	return q, err
}

// convert gives q in the unit asked for. A bare number simply takes it.
func (m *Machine) convert(q units.Quantity, to *units.Unit) (_ units.Quantity, err error) {
	if q.Unit == nil || units.Same(q.Unit, to) {
		return units.Quantity{Number: q.Number, Unit: to}, nil
	}
	c, price := m.conversion(q.Unit, to), zero
	if c == nil {
		return q, errors.New("cannot convert " + quote(q.Unit.Name) + " to " + quote(to.Name))
	}
	if c.Price != 0 {
		if price, err = m.price(); err != nil {
			return q, fmt.Errorf("no bitcoin quote: %w", err)
		}
	}
	q.Unit = c.To
	q.Number, err = c.Apply(&m.context, q.Number, price)
	return q, err
}

// price returns the dollars for a bitcoin, as the decimal that was quoted.
func (m *Machine) price() (number.Number, error) {
	if m.options.Quoter == nil {
		return zero, errors.New("this calculator has no source of quotes")
	}
	m.context.Steps += 50
	price, err := m.options.Quoter.Quote()
	if err != nil {
		return zero, err
	}
	if !(price > 0) || math.IsInf(price, 0) {
		return zero, errors.New("the price is not a positive number")
	}
	q, _, err := m.reader.Number(strconv.AppendFloat(make([]byte, 0, 32), price, 'e', -1, 64))
	return q.Number, err
}

func (m *Machine) convertX(to *units.Unit) error {
	if m.stack.Len() < 1 {
		return m.tooFew(">"+to.Name, 1)
	}
	q, err := m.convert(m.stack.At(0), to)
	if err == nil {
		m.lastX = m.stack.At(0)
		m.stack.Set(0, q)
	}
	return err
}

func (m *Machine) label(unit *units.Unit) error {
	if m.stack.Len() < 1 {
		return m.tooFew(`"`+unit.String()+`"`, 1)
	}
	m.stack.Set(0, units.Quantity{Number: m.stack.At(0).Number, Unit: unit})
	return nil
}
