package xlsx

import (
	"strconv"
	"strings"
)

// A numberFormat is what a cell's style says about the meaning of its number.
type numberFormat struct {
	kind   formatKind
	digits uint8 // the least number of digits of an integer, as in the format 0000
}

type formatKind uint8

const (
	plainNumber formatKind = iota
	percentage
	date
	dateAndTime
	timeOfDay
	elapsedTime // as in [h]:mm, whose hours go past 24
)

// readFormats returns the number format of each style that a cell can have.
func (a *archive) readFormats(name string) (formats []numberFormat, _ error) {
	custom := map[int]numberFormat{}
	var ids []int
	err := a.walk(name, func(p *part, list element) error {
		if list.name != "numFmts" && list.name != "cellXfs" { // other lists have the same elements
			return nil
		}
		return p.walk(list, func(e element) error {
			id, _ := strconv.Atoi(e.attribute("numFmtId")) // it is 0 by default
			switch e.name {
			case "numFmt":
				custom[id] = parseFormat(e.attribute("formatCode"))
			case "xf":
				ids = append(ids, id)
			}
			return a.reserve(entryOverhead, "the workbook's styles")
		})
	})
	for _, id := range ids {
		format, isCustom := custom[id]
		if !isCustom {
			format.kind = builtinKind(id)
		}
		formats = append(formats, format)
	}
	return formats, err
}

// builtinKind returns the kind of a format that has only an ID. Those from 27 to 36, and from 50, are Asian.
func builtinKind(id int) formatKind {
	isIn := func(first, last int) bool { return first <= id && id <= last }
	switch {
	case isIn(9, 10), isIn(67, 68):
		return percentage
	case id == 22, id == 77:
		return dateAndTime
	case id == 46, id == 79:
		return elapsedTime
	case isIn(18, 21), isIn(32, 33), isIn(45, 47), isIn(75, 80):
		return timeOfDay
	case isIn(14, 17), isIn(27, 36), isIn(50, 58), isIn(71, 81):
		return date
	}
	return plainNumber
}

// parseFormat interprets a format code such as "yyyy-mm-dd", by its section for positive numbers.
func parseFormat(code string) numberFormat {
	const maxDigits = 30
	symbols, isElapsed := formatSymbols(strings.ToLower(code))
	// Zeros after seconds are decimals. Other digits make it a number, in which the letters are units: 0.0 ms.
	withoutDecimals := strings.NewReplacer("s.000", "s", "s.00", "s", "s.0", "s").Replace(symbols)
	isNumber := strings.ContainsAny(withoutDecimals, "0#?") || strings.Contains(symbols, "general")
	hasTime := strings.ContainsAny(symbols, "hs")
	hasDate := strings.ContainsAny(symbols, "yd")
	switch {
	case isElapsed:
		return numberFormat{kind: elapsedTime}
	case strings.Contains(symbols, "%"):
		return numberFormat{kind: percentage}
	case strings.Trim(code, "0") == "":
		return numberFormat{digits: uint8(min(len(code), maxDigits))}
	case isNumber, symbols == "standard": // General, in German
		return numberFormat{}
	case hasTime && hasDate:
		return numberFormat{kind: dateAndTime}
	case hasTime:
		return numberFormat{kind: timeOfDay}
	case hasDate, strings.Contains(symbols, "m"):
		return numberFormat{kind: date}
	}
	return numberFormat{}
}

// formatSymbols returns the first section of a format code without its literal text, colours and conditions.
// isElapsed says that it has [h], [m] or [s].
func formatSymbols(code string) (_ string, isElapsed bool) {
	var symbols []byte
	for code != "" && code[0] != ';' {
		symbol := code[0]
		code = code[1:]
		switch symbol {
		case '"':
			_, code, _ = strings.Cut(code, `"`)
		case '[':
			var inside string
			inside, code, _ = strings.Cut(code, "]")
			isElapsed = isElapsed || inside != "" && strings.Trim(inside, "hms") == ""
		case '\\', '_', '*': // the next character is shown, or gives a width
			code = code[min(1, len(code)):]
		default:
			symbols = append(symbols, symbol)
		}
	}
	return string(symbols), isElapsed
}
