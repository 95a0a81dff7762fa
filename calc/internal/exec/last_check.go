package exec

import (
	"slices"

	"ec/calc/internal/compile"
	"ec/calc/internal/scan"
)

// EndsInCheck reports whether the last thing in the script's text is a check.
func (s *Script) EndsInCheck() bool {
	return slices.ContainsFunc(s.code.Instructions, func(in compile.Instruction) bool {
		return in.Op == compile.OpCheck && isAtEnd(s.code.Source, int(in.End))
	})
}

// isAtEnd reports whether only blanks, comments, semicolons and closing parentheses follow an offset.
func isAtEnd(source []byte, offset int) bool {
	rest := scan.Scanner{Text: source, Pos: offset}
	for rest.SkipSpace() {
		if c := rest.Peek(0); c != ';' && c != ')' {
			return false
		}
		rest.Pos++
	}
	return true
}
