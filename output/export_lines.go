package output

import (
	"errors"
	"fmt"
	"math"

	"ec/calc"
)

// appendToleranceLine appends a comment line with d's tolerance, if it has one.
// The comment cannot follow the value, because make would keep the space between them.
func appendToleranceLine(dst []byte, marker string, d Definition) []byte {
	if text := toleranceText(d.Value); text != "" {
		return fmt.Appendf(dst, "%s %s has a tolerance of %s\n", marker, d.Name, text)
	}
	return dst
}

func appendShell(dst []byte, d Definition) []byte {
	if !d.Value.IsQuantity() {
		return fmt.Appendf(dst, "%s=%s\n", d.Name, shellString(d.Value))
	}
	numbers := appendElements(nil, d.Value, ' ', appendNumber)
	dst = appendToleranceLine(dst, "#", d)
	if d.Value.IsList() {
		return fmt.Appendf(dst, "%s='%s'\n", d.Name, numbers)
	}
	return fmt.Appendf(dst, "%s=%s\n", d.Name, numbers)
}

func appendMake(dst []byte, d Definition) []byte {
	if !d.Value.IsQuantity() {
		return fmt.Appendf(dst, "%s := %s\n", d.Name, makeString(d.Value))
	}
	numbers := appendElements(nil, d.Value, ' ', appendNumber)
	return fmt.Appendf(appendToleranceLine(dst, "#", d), "%s := %s\n", d.Name, numbers)
}

func appendParam(dst []byte, d Definition) []byte {
	return fmt.Appendf(appendToleranceLine(dst, "*", d), ".param %s=%s\n", d.Name, appendNumber(nil, d.Value))
}

// checkSPICENumber keeps to the range in which ngspice's reader loses no digits. It reads 1e-320 as 0.
func checkSPICENumber(v calc.Value) error {
	if size := math.Abs(v.Float64()); !v.IsZero() && (size < 1e-290 || size > 1e290) {
		return errors.New("its size is outside 1e-290 to 1e290, where ngspice misreads it: scale it")
	}
	return nil
}

// appendExportMember appends d as a member of a JSON object. Its own members are those of a record.
func appendExportMember(dst []byte, d Definition) []byte {
	v := d.Value
	dst = appendJSONString(dst, []byte(d.Name))
	dst = appendJSONPart(append(dst, `:{"value":`...), v, calc.Value.Real)
	if anyElement(v, calc.Value.IsComplex) {
		dst = appendJSONPart(append(dst, `,"imag":`...), v, calc.Value.Imag)
	}
	if anyElement(v, calc.Value.HasTolerance) {
		dst = appendJSONPart(append(dst, `,"tolerance":`...), v, calc.Value.Tolerance)
	}
	dst = appendJSONString(append(dst, `,"units":`...), []byte(v.Units()))
	return append(dst, '}')
}

// appendJSONPart appends one part of a single value as a number, or that part of each element as an array.
func appendJSONPart(dst []byte, v calc.Value, part func(calc.Value) calc.Value) []byte {
	switch {
	case !v.IsQuantity():
		return appendJSONStrings(dst, v)
	case !v.IsList():
		return appendNumber(dst, part(v))
	}
	return appendJSONArray(dst, v, func(dst []byte, element calc.Value) []byte {
		return appendNumber(dst, part(element))
	})
}
