package delimited

import "bytes"

var tab = []byte("\t")

// openingQuote returns the offset of a quote that only spaces precede, or -1.
func openingQuote(cell []byte) int {
	for i, c := range cell {
		if c == '"' {
			return i
		}
		if c != ' ' {
			break
		}
	}
	return -1
}

// closingQuote searches the text after an opening quote. It returns the offset of the closing quote,
// and that of the delimiter or end of line after it.
// Both are -1 if there is no closing quote. cellEnd is -1 if other text follows the quote.
func closingQuote(rest []byte, delimiter byte) (quote, cellEnd int) {
	for ; ; quote += len(`""`) {
		i := bytes.IndexByte(rest[quote:], '"')
		if i < 0 {
			return -1, -1
		}
		quote += i
		if quote+1 == len(rest) || rest[quote+1] != '"' {
			break
		}
	}
	cellEnd = len(rest) - len(bytes.TrimLeft(rest[quote+1:], " "))
	if cellEnd < len(rest) && rest[cellEnd] != delimiter {
		return quote, -1
	}
	return quote, cellEnd
}

// startsWithDitto reports whether the first cell of TSV is a lone quote.
// TSV is mostly written with no quoting, so that is a ditto mark or an inch mark.
func startsWithDitto(cells []byte) bool {
	rest, hasQuote := bytes.CutPrefix(bytes.TrimLeft(cells, " "), []byte(`"`))
	return hasQuote && bytes.HasPrefix(bytes.TrimLeft(rest, " "), tab)
}

// A quoteState says how a line ends.
type quoteState int

const (
	outsideQuotes quoteState = iota
	insideQuotes
	badlyClosed // a cell from an earlier line has text after its closing quote
)

// quoteStateAfter returns the state at the end of a line that starts a row, or that starts inside a quoted cell.
func quoteStateAfter(line []byte, delimiter byte, startsInside bool) quoteState {
	for isInside := startsInside; ; isInside = false {
		opening := openingQuote(line)
		opensQuotes := !isInside && opening >= 0 && (delimiter != '\t' || !startsWithDitto(line))
		if opensQuotes {
			line = line[opening+1:]
		}
		if isInside || opensQuotes {
			closing, cellEnd := closingQuote(line, delimiter)
			switch {
			case closing < 0:
				return insideQuotes
			case cellEnd >= 0:
				line = line[cellEnd:]
			case isInside:
				return badlyClosed
			}
		}
		i := bytes.IndexByte(line, delimiter)
		if i < 0 {
			return outsideQuotes
		}
		line = line[i+1:]
	}
}

// isOwnTSVRow reports whether a later line of TSV is a row of its own, though a quote on the first is still open.
// It is if the quoted cell would hold a tab, and either the quote ends its line or both lines have as many cells.
func isOwnTSVRow(first, later []byte) bool {
	afterQuote := first[bytes.LastIndexByte(first, '"')+1:]
	beforeQuote, _, _ := bytes.Cut(later, []byte(`"`))
	if !bytes.Contains(afterQuote, tab) && !bytes.Contains(beforeQuote, tab) {
		return false
	}
	return len(bytes.TrimSpace(afterQuote)) == 0 || bytes.Count(first, tab) == bytes.Count(later, tab)
}
