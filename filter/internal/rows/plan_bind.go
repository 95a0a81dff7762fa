package rows

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"ec/calc"
	"ec/filter/internal/script"
	"ec/filter/internal/table"
	"ec/internal/glyph"
	"ec/internal/spelling"
	"ec/output"
)

// A binding is a variable that is set on each row, from a column or a result.
type binding struct {
	name          string
	index         int // of the column or the result
	isReadByWhere bool
	kind          cellKind
}

// bindNames binds each name in the drafts that means a column or a result, and makes it a variable.
func (p *plan) bindNames(drafts scripts) error {
	var variables []string
	eachReads, whereReads := namesRead(drafts.each), namesRead(drafts.where)
	p.whereReads = whereReads
	for _, name := range drafts.usage().Reads {
		b := binding{name: name.Text, isReadByWhere: whereReads[name.Text]}
		source := drafts.eachSource
		if !eachReads[name.Text] {
			source = drafts.whereSource
			b.index = p.findResult(parseColumnName(name.Text))
			if b.index >= 0 {
				p.resultBindings = append(p.resultBindings, b)
				variables = append(variables, b.name)
				continue
			}
		}
		column, err := p.findScriptColumn(name, source)
		if err != nil {
			return err
		}
		if column >= 0 {
			b.index = column
			p.columnBindings = append(p.columnBindings, b)
			variables = append(variables, b.name)
		}
	}
	isReadByWhere := func(name string) bool { return whereReads[name] }
	p.canRunWhereAlone = p.resultBindings == nil && !slices.ContainsFunc(drafts.each.Usage().Assigns, isReadByWhere)
	p.saveNames(variables, drafts.usage())
	for _, name := range variables {
		p.noteColumn(name)
		p.machine.Variable(name).Set(calc.Value{})
	}
	return nil
}

// saveNames saves the meanings of the bound names, and of the others that the scripts assign.
// It leaves out a variable that they read first, such as a running total, which goes on through all the files.
func (p *plan) saveNames(bound []string, usage calc.Usage) {
	names := slices.DeleteFunc(usage.Assigns, func(assigned string) bool {
		return slices.ContainsFunc(usage.Reads, func(name calc.Name) bool {
			return name.Text == assigned && name.Defined
		})
	})
	for _, name := range slices.Concat(names, bound) {
		p.restorers = append(p.restorers, p.machine.Variable(name).Save())
	}
}

// unbindNames restores what saveNames saved, so that the next file cannot read a value that this one left.
func (p *plan) unbindNames() {
	for _, restore := range p.restorers {
		restore()
	}
	p.restorers = nil
}

func (p *plan) isBoundToColumn(name string) bool {
	return slices.ContainsFunc(p.columnBindings, func(b binding) bool { return b.name == name })
}

// findResult returns the index of the result that has a name, or -1.
func (p *plan) findResult(name columnName) int {
	return slices.IndexFunc(p.results, func(c output.Column) bool { return c.Name == name.text && name.number == 0 })
}

// findScriptColumn is findColumn for a name in a script. An error gives its line, if the script is a file.
func (p *plan) findScriptColumn(name calc.Name, source *script.Script) (int, error) {
	column, err := p.findColumn(name, source.Name)
	if err != nil && source.IsFile {
		err = errors.New(source.PlaceOf(name.Text) + strings.TrimPrefix(err.Error(), source.Name+": "))
	}
	return column, err
}

// noteColumn keeps --export from writing a variable that has become a column.
func (p *plan) noteColumn(name string) {
	if p.options.Exports != nil {
		p.options.Exports.Remove(name)
	}
}

// findColumn returns the index of the column or field that a name reads, or -1 if the name means something else.
// option is where the name was written.
func (p *plan) findColumn(name calc.Name, option string) (int, error) {
	column := parseColumnName(name.Text)
	if p.table == nil {
		return p.findField(name, column, option)
	}
	count := len(p.table.Headings)
	switch {
	case count == 0:
		return -1, nil
	case p.namesJoined(name, column):
		return p.joinColumns(), nil
	case column.number == 0:
		return p.findHeading(name, column)
	case column.number > 0 && column.number <= count:
		return column.number - 1, p.table.MarkRead(column.number-1, "")
	}
	columns := p.table.DescribeColumns(p.machine)
	return -1, fmt.Errorf("unknown column @%s: there are %d; %s", column.text, count, columns)
}

// findField is findColumn for fields, which have numbers but no names.
func (p *plan) findField(name calc.Name, column columnName, option string) (int, error) {
	quoted := glyph.Quote(column.text)
	switch {
	case column.number > 0:
		return column.number - 1, nil
	case column.hasAt:
		const advice = "fields are @1, @2 and so on; for a table with a header, use --from csv"
		return -1, errors.New("unknown column " + quoted + ": " + advice)
	case name.Fallback:
	case isUnknown(name) && p.options.Measure != nil && option == p.options.Measure.Name:
		const advice = "; fields are @1, @2 and so on, and -d - reads a table with a header"
		return -1, errors.New(option + ": unknown word " + quoted + cmp.Or(p.machine.Suggest(column.text), advice))
	case isUnknown(name):
		return -1, errors.New(option + ": unknown word " + quoted + p.machine.Suggest(column.text))
	}
	return -1, nil
}

// findHeading is findColumn for a name that is not a number.
// It warns if the name matches a heading inexactly, and is also a number, a unit or a word.
func (p *plan) findHeading(name calc.Name, column columnName) (int, error) {
	index, isExact, err := p.table.FindToRead(column.text)
	// A short name, such as the h of h/m, is weaker than a heading's own: it counts as inexact.
	isShort := p.table.IsShortName(column.text, index)
	isExact = isExact && !isShort
	quoted := glyph.Quote(column.text)
	heading := func() string {
		if isShort {
			return "the column " + glyph.Quote(p.table.Headings[index].Text)
		}
		return "the column " + glyph.Quote(p.table.Headings[index].Name)
	}
	// An inexact match never shadows a variable or a number. It shadows a word, unless the rows are a sweep.
	canShadowWord := index >= 0 && p.options.Sweeps == nil
	keepsMeaning := name.Defined || name.Builtin && !canShadowWord
	switch {
	case !isExact && !column.hasAt && keepsMeaning:
		_, numberErr := p.machine.ReadCell([]byte(column.text), nil)
		if numberErr == nil && canShadowWord {
			p.warn(quoted + " spells a number, so it is not read as " + heading())
		}
		return -1, nil
	case errors.Is(err, table.ErrAmbiguousProbe) && name.Unit, isShort && name.Unit && calc.IsUnit(column.text):
		return -1, nil
	case err != nil:
		return -1, err
	case index < 0 && (name.Unit || name.Fallback):
		return -1, nil
	case index < 0:
		return -1, p.unknownColumnError(column)
	case !isExact && name.Unit && !isShort:
		p.warn(quoted + " is read as " + heading() + ", not as a unit")
	case !isExact && name.Builtin:
		p.warn(quoted + " is read as " + heading() + ", not as the built-in word")
	}
	return index, p.table.MarkRead(index, column.text)
}

// unknownColumnError lists the table's columns. It also suggests words, unless the name resembles a column.
func (p *plan) unknownColumnError(column columnName) error {
	const minMisspeltLength = 3
	detail := glyph.Quote(column.text) + ": " + p.table.DescribeColumns(p.machine)
	if column.hasAt {
		return errors.New("unknown column " + detail)
	}
	if len(column.text) >= minMisspeltLength && spelling.Nearest(column.text, p.table.Names()) == nil {
		detail += p.machine.Suggest(column.text)
	}
	return errors.New("unknown column or word " + detail)
}
