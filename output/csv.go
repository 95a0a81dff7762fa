package output

// A csvDialect says how to write CSV cells.
type csvDialect struct {
	delimiter byte
	verbatim  bool // a cell that looks like a formula gets no ' before it
}

// appendCell appends text as a cell. It quotes the cell as RFC 4180 says, if the text needs that or quoted is true.
func (d *csvDialect) appendCell(dst, text []byte, quoted bool) []byte {
	mayBeFormula := len(text) > 0 && (text[0] < '0' || text[0] > '9')
	needsGuard := mayBeFormula && !d.verbatim && isFormula(text)
	for i := plainPrefixLength(text, d.delimiter); i < len(text); i++ {
		c := text[i]
		if c > '"' && c != d.delimiter { // as most are
			continue
		}
		// In TSV, a quote after the start of a cell is an ordinary character.
		if c == d.delimiter || c == '\n' || c == '\r' || c == '"' && (d.delimiter != '\t' || i == 0) {
			quoted = true
			break
		}
	}
	if quoted {
		dst = append(dst, '"')
	}
	if needsGuard {
		dst = append(dst, '\'')
	}
	if !quoted {
		return append(dst, text...)
	}
	for _, c := range text {
		dst = append(dst, c)
		if c == '"' {
			dst = append(dst, c)
		}
	}
	return append(dst, '"')
}
