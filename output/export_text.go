package output

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"ec/calc"
	"ec/internal/glyph"
	"ec/output/internal/display"
)

// checkWords returns a test for text in a language that has no escapes for control characters, and whose lists are
// words between spaces. allowed are the control characters that can stand for themselves.
func checkWords(allowed string) func(text string, isElement bool) error {
	return func(text string, isElement bool) error {
		if isElement && !isWord(text) {
			return errors.New("it is empty or has a blank, and a list is words between blanks: use --export json")
		}
		for _, r := range text {
			if display.IsUnsafe(r) && !strings.ContainsRune(allowed, r) {
				return fmt.Errorf("it has the control character %s: use --export json", glyph.Escape(string(r)))
			}
		}
		return nil
	}
}

func checkCText(text string, _ bool) error {
	if strings.Contains(text, "\x00") {
		return errors.New("it has a NUL character, which would end the string: use --export json")
	}
	return nil
}

func checkJSONText(string, bool) error { return nil }

func shellString(v calc.Value) string {
	return "'" + strings.ReplaceAll(stringOf(v), "'", `'\''`) + "'"
}

// An empty reference, $(), keeps a backslash from escaping a # or the end of the line, and a blank from being dropped.
var makeEscapes = strings.NewReplacer(`$`, `$$`, `\#`, `\$()\#`, `#`, `\#`)

func makeString(v calc.Value) string {
	text := makeEscapes.Replace(stringOf(v))
	if strings.TrimLeft(text, " \t") != text {
		text = "$()" + text
	}
	if strings.TrimRight(text, " \t\\") != text {
		text += "$()"
	}
	return text
}

// cString returns a string literal. Its escapes are octal, since a hexadecimal one would take in the digits after it.
func cString(v calc.Value) string {
	literal := []byte{'"'}
	for text := v.AppendRaw(nil); len(text) > 0; {
		r, size := utf8.DecodeRune(text)
		mayBeTrigraph := r == '?' && literal[len(literal)-1] == '?'
		switch {
		case r == '"', r == '\\', mayBeTrigraph:
			literal = append(literal, '\\', text[0])
		case display.IsUnsafe(r), r == utf8.RuneError:
			for _, c := range text[:size] {
				literal = fmt.Appendf(literal, `\%03o`, c)
			}
		default:
			literal = append(literal, text[:size]...)
		}
		text = text[size:]
	}
	return string(literal) + `"`
}
