package exec

import "ec/calc/internal/compile"

// WordsOf returns the built-in words that a script may run, by what its names mean now.
func (m *Machine) WordsOf(s *Script) (words []*Word) {
	visited := map[*compile.Code]bool{}
	var visit func(code *compile.Code)
	visit = func(code *compile.Code) {
		if code == nil || visited[code] {
			return
		}
		visited[code] = true
		for _, body := range code.Bodies {
			visit(body)
		}
		for _, in := range code.Instructions {
			symbol := m.Names.symbols[in.Slot]
			visit(symbol.Function)
			hasOperands := in.Op == compile.OpCall && in.Arg > 0
			if symbol.Word != nil && hasOperands || symbol.activeWord != nil && in.Op == compile.OpName {
				words = append(words, symbol.Word)
			}
		}
	}
	visit(s.code)
	return words
}
