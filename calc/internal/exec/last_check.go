package exec

import (
	"bytes"

	"ec/calc/internal/compile"
	"ec/calc/internal/scan"
)

// EndsInCheck reports whether the script's last statement is a check.
func (s *Script) EndsInCheck() bool {
	source, code := s.code.Source, s.code.Instructions
	for i, in := range code {
		if in.Op != compile.OpCheck {
			continue
		}
		condition, reason := code[i+1], code[i+2]
		if startsStatement(source, int(in.Start)) && isAtEnd(source, int(max(in.End, condition.End, reason.End))) {
			return true
		}
	}
	return false
}

// startsStatement reports whether the check at an offset is no operand of infix.
func startsStatement(source []byte, offset int) bool {
	before := bytes.TrimRight(source[:offset], " \t(")
	return source[offset] == '[' || len(before) == 0 || bytes.ContainsAny(before[len(before)-1:], ";\n")
}

// isAtEnd reports whether only blanks, comments and the marks that close a check follow an offset.
func isAtEnd(source []byte, offset int) bool {
	rest := scan.Scanner{Text: source, Pos: offset}
	for rest.SkipSpace() {
		if c := rest.Peek(0); c != ';' && c != ')' && c != '"' {
			return false
		}
		rest.Pos++
	}
	return true
}
