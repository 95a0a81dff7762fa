package quantity

import "ec/calc"

// IsNumber reports whether a cell is a quantity with either decimal mark.
func IsNumber(m *calc.Machine, cell []byte) bool {
	canonical, ok := canonicalWithOwnMark(cell)
	if !ok {
		return false
	}
	_, err := m.ReadCell(canonical, nil)
	return err == nil
}

// IsQualified reports whether a cell is a quantity with either decimal mark and a qualifier, such as 100nF 50V.
func IsQualified(m *calc.Machine, cell []byte) bool {
	canonical, ok := canonicalWithOwnMark(cell)
	if ok {
		_, ok = ReadQualified(m, canonical, nil)
	}
	return ok
}

// canonicalWithOwnMark is AppendCanonical for a cell whose column is not known. It fails if the cell is no number.
func canonicalWithOwnMark(cell []byte) (canonical []byte, ok bool) {
	const maxLength = 32 << 10 // holds the digits of the largest integer
	if len(cell) > maxLength {
		return nil, false
	}
	if start, end := digitSpan(cell); start == end {
		return nil, false
	}
	mark := Point
	if MarkOf(cell) == Comma {
		mark = Comma
	}
	canonical, err := AppendCanonical(nil, cell, mark)
	return canonical, err == nil
}
