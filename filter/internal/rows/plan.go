package rows

import (
	"errors"
	"slices"
	"strconv"

	"ec/calc"
	"ec/filter/internal/summary"
	"ec/filter/internal/table"
	"ec/internal/glyph"
	"ec/output"
)

// A plan joins the script's names to the input's columns, and its results to
// the output's. The workers share it, so only the first good row may change it.
type plan struct {
	options *Options
	source  *source
	table   *table.Table // the source's
	machine *calc.Machine
	warn    func(string)

	script   *calc.Script
	inputs   []binding
	assigned []string // the variables that are results; none means x
	// independent says that no row can affect another, so they may run on many cores.
	independent bool

	layout      output.Table
	writesRows  bool // and not only a summary or a plot
	writesTable bool // rows pass through, with the results beside them
	collection  *summary.Collection
	header      header
	axis        axis
}

type binding struct {
	name   string
	column int
}

const resultName = "result"

// newPlan makes a variable of each column that the draft reads, and then settles the script.
func newPlan(o *Options, from *source, m *calc.Machine, draft *calc.Script, warn func(string)) (*plan, error) {
	p := &plan{options: o, source: from, table: from.table, machine: m, warn: warn}
	if p.table != nil {
		m.SetColumns(p.table.Names())
	}
	for _, name := range draft.Usage().Reads {
		column, err := p.columnFor(name)
		if err != nil {
			return nil, err
		}
		if column >= 0 {
			p.inputs = append(p.inputs, binding{name.Text, column})
			m.Variable(name.Text).Set(calc.Value{})
		}
	}
	script, err := draft.Settle()
	if err != nil {
		return nil, inScript(err)
	}
	usage := script.Usage()
	p.script = script
	p.independent = !usage.Remembers && !slices.ContainsFunc(usage.Reads, func(name calc.Name) bool {
		return slices.Contains(usage.Assigns, name.Text) && p.bound(name.Text) < 0
	})
	if p.table != nil {
		p.assigned = usage.Assigns
	}
	p.writesRows = !o.Summary && o.Output.Format != output.Plot
	p.writesTable = p.writesRows && p.table != nil && o.Output.Format != output.Plain
	return p, p.makeLayout()
}

// bound returns the column that a name reads, or -1.
func (p *plan) bound(name string) int {
	if i := slices.IndexFunc(p.inputs, func(b binding) bool { return b.name == name }); i >= 0 {
		return p.inputs[i].column
	}
	return -1
}

// columnFor returns the column that a name reads, or -1 if it means something else.
func (p *plan) columnFor(name calc.Name) (int, error) {
	r := referenceTo(name.Text)
	unknown := "unknown column " + glyph.Quote(r.name)
	if !r.explicit {
		unknown = "unknown column or word " + glyph.Quote(r.name)
	}
	switch {
	case p.table == nil && r.number > 0:
		return r.number - 1, nil
	case p.table == nil && r.explicit:
		return -1, errors.New(unknown + ": fields are @1, @2 and so on; for a table with a header, use --from csv")
	case p.table == nil && !name.Builtin && !name.Defined && !name.Unit:
		return -1, errors.New(eachName + ": unknown word " + glyph.Quote(r.name) + p.machine.Suggest(r.name))
	case p.table == nil || len(p.table.Headings) == 0:
		return -1, nil
	case r.number > 0 && r.number <= len(p.table.Headings):
		return r.number - 1, nil
	case r.number != 0:
		return -1, errors.New("unknown column @" + r.name + ": there are " + strconv.Itoa(len(p.table.Headings)) + "; " + p.table.Describe())
	}
	column, exact, err := p.table.Find(r.name)
	switch oneMatch := column >= 0 && p.options.Sweeps == nil; {
	case !exact && !r.explicit && (name.Defined || name.Builtin && !oneMatch):
		if _, err := p.machine.ReadCell([]byte(r.name), nil); err == nil && oneMatch {
			p.warn(glyph.Quote(r.name) + " spells a number, so it is not read as the column " + glyph.Quote(p.table.Headings[column].Name))
		}
		return -1, nil
	case err != nil:
		return -1, err
	case column < 0 && name.Unit:
		return -1, nil
	case column < 0:
		return -1, errors.New(unknown + ": " + p.table.Describe() + p.suggestWord(r))
	case !exact && name.Unit:
		p.warn(glyph.Quote(r.name) + " is read as the column " + glyph.Quote(p.table.Headings[column].Name) + ", not as a unit")
	case !exact && name.Builtin:
		p.warn(glyph.Quote(r.name) + " is read as the column " + glyph.Quote(p.table.Headings[column].Name) + ", not as the built-in word")
	}
	return column, nil
}

// suggestWord offers words for a bare name that is long enough to be a misspelt one.
func (p *plan) suggestWord(r reference) string {
	if r.explicit || len(r.name) < 3 {
		return ""
	}
	return p.machine.Suggest(r.name)
}

func (p *plan) makeLayout() error {
	o := p.options
	p.layout = output.Table{Options: o.Output, Delimiter: ','}
	names := p.assigned
	if names == nil {
		names = []string{resultName}
	}
	for _, name := range names {
		p.layout.Results = append(p.layout.Results, output.Column{Name: name, Replaces: -1})
	}
	if p.table == nil {
		return nil
	}
	if repeated := p.table.Repeated(); repeated != "" {
		p.warn("the header name " + glyph.Quote(repeated) + " is repeated")
	}
	for _, h := range p.table.Headings {
		p.layout.Headings = append(p.layout.Headings, h.Text)
	}
	if o.From == CSV || o.From == TSV && o.FollowInput {
		p.layout.Delimiter = p.table.Delimiter
	}
	var read []int
	for _, b := range p.inputs {
		h := &p.table.Headings[b.column]
		read = append(read, b.column)
		if doubt := h.Doubt(); doubt != "" {
			p.warn("column " + glyph.Quote(h.Name) + ": " + doubt)
		}
	}
	p.layout.DecimalComma = p.table.DecimalComma(read)
	if p.assigned == nil {
		// An earlier ec in the pipeline may have left a result column of its own.
		for n := 2; p.hasColumn(p.layout.Results[0].Name); n++ {
			p.layout.Results[0].Name = resultName + strconv.Itoa(n)
		}
	}
	for i, name := range p.assigned {
		column, exact, err := p.table.Find(name)
		switch {
		case exact && err != nil:
			return err
		case exact || p.bound(name) >= 0 && !slices.Contains(p.assigned, p.table.Headings[column].Name):
			p.layout.Results[i].Replaces = column
		}
	}
	return nil
}

func (p *plan) hasColumn(name string) bool {
	_, exact, _ := p.table.Find(name)
	return exact
}
