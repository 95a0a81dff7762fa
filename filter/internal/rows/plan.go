package rows

import (
	"cmp"
	"slices"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/summary"
	"ec/filter/internal/table"
	"ec/filter/internal/table/spice"
	"ec/internal/glyph"
	"ec/output"
)

// A plan joins the scripts' names to the input's columns, and their results to
// the output's. The workers share it, so only the first good row may change it.
type plan struct {
	options *Options
	source  *source
	table   *table.Table // the source's
	machine *calc.Machine
	console *console.Console

	scripts  scripts
	inputs   []binding
	echoes   []binding // names by which --where reads results, which are their columns
	assigned []string  // the variables that are results; none means x
	// noScript says that the rows have no results: they pass as they are, or their own columns are gathered.
	noScript bool
	// testsAlone says that --where needs nothing that --each gives.
	testsAlone bool
	// independent says that no row can affect another, so they may run on many cores.
	independent bool

	results     []output.Column
	layout      output.Table // has those, and the columns of their tolerances
	split       []bool       // for each result, whether it has such a column; nil if none has
	writesRows  bool         // and not only a summary or a plot
	writesTable bool         // rows pass through, with the results beside them
	copies      bool         // and in the format that they came in, with no cell replaced
	header      header

	collection  *summary.Collector
	series      []figure // that are gathered
	group, axis figure
	axisChosen  bool
	hasSamples  bool // more is gathered of a row than its points
}

type binding struct {
	name   string
	column int
	tested bool // --where reads it
}

const resultName = "result"

// newPlan makes a variable of each column that the drafts read, and then settles the scripts.
func newPlan(o *Options, from *source, m *calc.Machine, drafts scripts, c *console.Console) (_ *plan, err error) {
	p := &plan{options: o, source: from, table: from.table, machine: m, console: c}
	p.writesRows = !o.Summary && !o.Output.Format.IsPlot()
	p.writesTable = p.writesRows && p.table != nil && o.Output.Format != output.Plain
	p.noScript = o.Script == nil && (p.table != nil && o.Sweeps == nil || o.Where != nil && p.writesRows)
	if p.table != nil {
		m.SetColumns(p.table.Names())
		p.assigned = drafts.each.Usage().Assigns
	}
	p.nameResults()
	if err := p.bind(drafts); err != nil {
		return nil, err
	}
	p.scripts, err = drafts.settle()
	if err != nil {
		return nil, err
	}
	usage := p.scripts.both.Usage()
	p.independent = !usage.Remembers && !slices.ContainsFunc(usage.Reads, func(name calc.Name) bool {
		return slices.Contains(usage.Assigns, name.Text) && p.bound(name.Text) < 0
	})
	for _, step := range []func() error{p.checkTest, p.planGathering, p.makeLayout} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	return p, nil
}

func (p *plan) warn(text string) { p.console.Warn("", "", text) }

func (p *plan) nameResults() {
	names := p.assigned
	if names == nil && !p.noScript {
		names = []string{p.freeName(resultName)}
	}
	for _, name := range names {
		p.results = append(p.results, output.Column{Name: name, Replaces: -1})
	}
	p.layout.Results = p.results
}

// showsText reports whether each result is written in the display format, with its own units and tolerance.
func (p *plan) showsText() bool { return p.layout.Format == output.Markdown && !p.layout.Raw }

func (p *plan) hasColumn(name string) bool {
	_, exact, _ := p.table.Find(name)
	return exact
}

// resultFor returns the result that a reference names, or -1.
func (p *plan) resultFor(r reference) int {
	return slices.IndexFunc(p.results, func(c output.Column) bool { return c.Name == r.name && r.number == 0 })
}

func (p *plan) bind(drafts scripts) error {
	var variables []string
	eachReads, whereReads := readsOf(drafts.each), readsOf(drafts.where)
	for _, name := range drafts.both.Usage().Reads {
		script, result := eachName, -1
		if !eachReads[name.Text] {
			script, result = whereName, p.resultFor(referenceTo(name.Text))
		}
		if result >= 0 {
			p.echoes, variables = append(p.echoes, binding{name.Text, result, true}), append(variables, name.Text)
			continue
		}
		column, err := p.columnFor(name, script)
		if err != nil {
			return err
		}
		if column >= 0 {
			p.inputs, variables = append(p.inputs, binding{name.Text, column, whereReads[name.Text]}), append(variables, name.Text)
		}
	}
	assigns := drafts.each.Usage().Assigns
	p.testsAlone = p.echoes == nil && !slices.ContainsFunc(assigns, func(name string) bool { return whereReads[name] })
	for _, name := range variables {
		p.machine.Variable(name).Set(calc.Value{})
	}
	return nil
}

// bound returns the column that a name reads, or -1.
func (p *plan) bound(name string) int {
	if i := slices.IndexFunc(p.inputs, func(b binding) bool { return b.name == name }); i >= 0 {
		return p.inputs[i].column
	}
	return -1
}

func (p *plan) makeLayout() error {
	o, t := p.options, p.table
	p.layout.Options, p.layout.Delimiter = o.Output, ','
	if t == nil {
		return nil
	}
	if repeated := t.RepeatedHeading(); repeated != "" {
		p.warn("the header name " + glyph.Quote(repeated) + " is repeated")
	}
	for _, h := range t.Headings {
		heading := h.Text
		if o.Output.Format == output.Markdown && t.Subheader != nil { // which has one row for a header
			heading = output.Column{Name: h.Name, Units: string(h.Units)}.Heading()
		}
		p.layout.Headings = append(p.layout.Headings, heading)
	}
	if t.Delimiter != 0 && (o.FollowInput || o.Table.Format == table.CSV || o.Table.Format == table.Auto && t.Format == table.CSV) {
		p.layout.Delimiter = t.Delimiter
	}
	read := p.columnsRead()
	for _, column := range read {
		h := &t.Headings[column]
		if doubt := cmp.Or(spice.NodeWarning(h, p.machine), h.UnitsWarning()); doubt != "" {
			p.warn("column " + glyph.Quote(h.Name) + ": " + doubt)
		}
	}
	p.layout.DecimalComma = t.UsesDecimalComma(read)
	for i, name := range p.assigned {
		column, exact, err := t.Find(name)
		switch {
		case exact && err != nil:
			return err
		case exact || column >= 0 && p.bound(name) >= 0 && !slices.Contains(p.assigned, t.Headings[column].Name):
			p.results[i].Replaces = column
		}
	}
	isAlike := o.Output.Format == output.JSON && t.Format == table.JSON || o.Output.Format == output.CSV && t.Delimiter == p.layout.Delimiter
	p.copies = isAlike && !slices.ContainsFunc(p.results, func(c output.Column) bool { return c.Replaces >= 0 })
	return nil
}

func (p *plan) columnsRead() (columns []int) {
	for _, b := range p.inputs {
		columns = append(columns, b.column)
	}
	for _, f := range p.series {
		if !f.isResult {
			columns = append(columns, f.index)
		}
	}
	return columns
}
