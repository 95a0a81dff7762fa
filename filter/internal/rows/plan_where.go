package rows

import (
	"errors"
	"slices"
	"strings"

	"ec/calc"
	"ec/filter/internal/table"
	"ec/internal/glyph"
)

// redraftWhere compiles --where again. Whether it is infix depends on which of its names are columns.
func (p *plan) redraftWhere(drafts scripts) (*calc.Script, error) {
	if drafts.where == nil || p.options.isRCA() {
		return drafts.where, nil
	}
	assigned := drafts.each.Usage().Assigns
	isColumn := func(name string) bool { return slices.Contains(assigned, name) || p.isColumnOrResult(name) }
	where, err := p.machine.CompileCondition(drafts.whereSource.Text, isColumn)
	if err == nil {
		err = where.CheckCondition()
	}
	if err != nil {
		return nil, drafts.whereSource.Locate(err)
	}
	return where, nil
}

func (p *plan) isColumnOrResult(spelling string) bool {
	name := parseColumnName(spelling)
	if name.hasAt || p.findResult(name) >= 0 {
		return true
	}
	if p.table == nil {
		return false
	}
	column, _, err := p.table.FindToRead(name.text)
	isJoined := name.text == table.JoinedName && p.table.DateBeforeTime() >= 0
	return column >= 0 || isJoined || err != nil // an ambiguous name gets its error later
}

// checkWhereNotation rejects a --where such as "> 6", which is RPN. It would leave 6, and so keep every row.
func (p *plan) checkWhereNotation() error {
	if p.scripts.where == nil {
		return nil
	}
	code := strings.TrimSpace(strings.Join(p.scripts.whereSource.CodeLines(), "\n"))
	code = code[strings.LastIndexByte(code, '\n')+1:]
	at := strings.LastIndexAny(code, "<>=")
	if at <= 0 || p.scripts.where.IsInfix() {
		return nil
	}
	isAssignment := code[at] == '=' && !strings.ContainsAny(code[at-1:at], "<>=!")
	if isAssignment {
		return nil
	}
	operand := strings.TrimSpace(code[at+1:])
	_, err := p.machine.ReadCell([]byte(operand), nil)
	isNumber := err == nil && !strings.ContainsAny(operand, " )*/")
	if !isNumber && !p.isBoundToColumn(operand) && !slices.Contains(p.assigned, operand) {
		return nil
	}
	const advice = "for infix, put it in parentheses or use --infix"
	return errors.New(p.scripts.whereSource.Name + " is RPN, and would leave " + glyph.Quote(operand) + ": " + advice)
}
