package output

import "ec/calc"

// An appendFunc appends a single value, or a part of it.
type appendFunc func(dst []byte, v calc.Value) []byte

// appendElements appends each element of a list, with a separator between them.
func appendElements(dst []byte, list calc.Value, separator byte, appendElement appendFunc) []byte {
	for i := range list.Len() {
		if i > 0 {
			dst = append(dst, separator)
		}
		dst = appendElement(dst, list.At(i))
	}
	return dst
}

func appendJSONArray(dst []byte, list calc.Value, appendElement appendFunc) []byte {
	return append(appendElements(append(dst, '['), list, ',', appendElement), ']')
}

func anyElement(list calc.Value, test func(calc.Value) bool) bool {
	for i := range list.Len() {
		if test(list.At(i)) {
			return true
		}
	}
	return false
}

// appendListCells appends the cells value and imag of a CSV record, with the comma between them.
func appendListCells(dst []byte, list calc.Value) []byte {
	dst = append(appendElements(dst, list, ' ', appendReal), ',')
	if anyElement(list, calc.Value.IsComplex) {
		dst = appendElements(dst, list, ' ', appendImag)
	}
	return dst
}

// appendListMembers appends the members value, imag and tolerance of a JSON record, as arrays of one length.
// It leaves out either of the last two if no element has one.
func (e *Encoder) appendListMembers(dst []byte, list calc.Value) []byte {
	dst = appendJSONArray(append(dst, `,"value":`...), list, appendReal)
	if anyElement(list, calc.Value.IsComplex) {
		dst = appendJSONArray(append(dst, `,"imag":`...), list, appendImag)
	}
	if anyElement(list, calc.Value.HasTolerance) {
		dst = appendJSONArray(append(dst, `,"tolerance":`...), list, e.appendTolerance)
	}
	return dst
}
