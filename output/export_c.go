package output

import (
	"errors"
	"math"
	"strings"
	"unicode/utf8"

	"ec/calc"
	"ec/internal/glyph"
)

// maxCLine is the width beyond which a list goes on several lines.
const maxCLine = 120

func checkCNumber(v calc.Value) error {
	n, isInteger := v.Integer()
	nearest := v.Float64()
	switch {
	case isInteger && (n.IsInt64() || n.IsUint64()):
		return nil
	case math.IsInf(nearest, 0) || nearest == 0:
		return errors.New("it is outside the range of a double: scale it")
	case isInteger:
		return errors.New("it is an integer of over 64 bits: split it, or multiply it by 1.0 for the nearest double")
	}
	return nil
}

// cConstant returns a constant expression for text, or for a number that checkCNumber accepts.
// Since C99, a decimal integer takes the first signed type that holds it, so most need no suffix.
func cConstant(v calc.Value) string {
	n, isInteger := v.Integer()
	switch {
	case !v.IsQuantity():
		return cString(v)
	case !isInteger:
		text := string(v.AppendRaw(nil))
		if !strings.ContainsAny(text, ".e") {
			return text + ".0"
		}
		return text
	case !n.IsInt64():
		return n.String() + "ULL"
	case n.Int64() == math.MinInt64: // the minus is an operator, and its operand would not fit
		return "-9223372036854775807 - 1"
	}
	return n.String()
}

func appendMacro(dst []byte, d Definition) []byte {
	head, comment := "#define "+d.Name+" ", cComment(d.Value)
	var body string
	if d.Value.IsList() {
		body = cInitializer(d.Value, maxCLine-len(head)-utf8.RuneCountInString(comment))
	} else if body = cConstant(d.Value); body[0] == '-' {
		body = "(" + body + ")"
	}
	return append(dst, head+body+comment+"\n"...)
}

// cInitializer returns a list in braces: on one line if that fits the width, and otherwise on continued lines.
func cInitializer(list calc.Value, width int) string {
	constants := make([]string, list.Len())
	for i := range constants {
		constants[i] = cConstant(list.At(i))
	}
	if line := "{" + strings.Join(constants, ", ") + "}"; len(line) <= width {
		return line
	}
	const indent = "    "
	text := []byte("{ ")
	lineStart := 0
	for i, constant := range constants {
		if i == 0 || len(text)-lineStart+len(constant)+len(`, \`) > maxCLine {
			text = append(text, "\\\n"...)
			lineStart = len(text)
			text = append(text, indent...)
		}
		text = append(text, constant+", "...)
	}
	return string(text) + "\\\n}"
}

// cComment returns a space and a comment with the tolerance and the units of v, or nothing if it has neither.
func cComment(v calc.Value) string {
	text := strings.TrimSpace(toleranceText(v) + " " + glyph.Escape(v.Units()))
	if text == "" {
		return ""
	}
	// A space parts each pair that would end the comment, nest one, or start a trigraph.
	// No newline is left, so a backslash cannot join two lines.
	for _, pair := range [...]string{"*/", "/*", "??"} {
		for strings.Contains(text, pair) {
			text = strings.ReplaceAll(text, pair, pair[:1]+" "+pair[1:])
		}
	}
	return " /* " + text + " */"
}
