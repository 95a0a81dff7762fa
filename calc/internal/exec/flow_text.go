package exec

import "slices"

// This file finds which columns a script takes as text, and which as numbers.

// usesOf returns the uses of the columns whose cells are among operands.
func (t *tracer) usesOf(operands ...origin) (uses []*ColumnUse) {
	for _, column := range cellsOf(operands) {
		uses = append(uses, t.flow.Uses[column])
	}
	return uses
}

func cellsOf(operands []origin) (columns []string) {
	for _, operand := range operands {
		columns = append(columns, operand.cells...)
	}
	slices.Sort(columns)
	return slices.Compact(columns)
}

// compute notes that operands are taken as numbers.
func (t *tracer) compute(operands []origin) {
	for _, operand := range operands {
		for _, use := range t.usesOf(operand) {
			use.IsNumber = true
			use.IsAlwaysNumber = use.IsAlwaysNumber || t.branches == 0 && !operand.isChosen
		}
	}
}

// keep notes that a value may be written as a result.
func (t *tracer) keep(value origin) {
	for _, use := range t.usesOf(value) {
		use.IsResult = true
	}
}

// compare traces a comparison. Only == and != take cells as text: a timestamp needs no help to meet text.
func (t *tracer) compare(w *Word, operands []origin) {
	if w != nil && w.Has(TakesText) {
		t.meet(operands)
	} else {
		t.compute(operands)
	}
}

// choose returns the origin of what an if gives. Its operands are the condition and the two branches.
func (t *tracer) choose(operands []origin) origin {
	t.compute(operands[:1])
	result := combine(operands)
	result.cells, result.isChosen = cellsOf(operands[1:]), true
	t.branches++
	result.isText = t.meet(operands[1:])
	t.branches--
	return result
}

// meet traces operands that must be of one kind, and reports whether that is text.
func (t *tracer) meet(operands []origin) (hasText bool) {
	hasText = slices.ContainsFunc(operands, func(o origin) bool { return o.isText })
	hasNumber := slices.ContainsFunc(operands, func(o origin) bool { return o.cells == nil })
	if hasNumber && !hasText {
		t.compute(operands)
		return false
	}
	columns := cellsOf(operands)
	for _, column := range columns {
		use := t.flow.Uses[column]
		use.MeetsText = use.MeetsText || hasText
		for _, peer := range columns {
			if peer != column && !slices.Contains(use.Peers, peer) {
				use.Peers = append(use.Peers, peer)
			}
		}
	}
	return hasText
}
