// Package rows runs the --each and --where scripts on each row of fields, a
// table or a sweep. It compiles them once, and all its workers share that code.
package rows

import (
	"strconv"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/summary"
	"ec/filter/internal/sweep"
	"ec/filter/internal/table"
	"ec/output"
)

// Options say what the rows are, and what becomes of them.
type Options struct {
	Script, Where *string
	AfterEquals   bool // Script is RPN, and followed an = that may be a part of it

	Table       table.Options // Run adds what the script and the input tell
	Sweeps      []*sweep.Sweep
	SkipMissing bool
	Verbose     bool

	Output      output.Options
	FollowInput bool
	Summary     bool
	Group, X    string // name columns
	LogX        bool
	Strict      bool
	Jobs        int

	End        *string
	OnlyFinal  bool
	StackLimit int
}

// A Host is the session in which the rows run.
type Host interface {
	// RedirectMessages sends the machine's messages to report, until that is nil.
	RedirectMessages(report func(calc.Message))
	// SetRecordFormat changes the format in which lines are answered.
	SetRecordFormat(output.Format)
}

// Run runs the scripts over the rows.
func Run(c *console.Console, m *calc.Machine, host Host, o Options) error {
	// The names in the drafts help to find the header, which then settles what they mean.
	drafts, err := compile(c, m, &o)
	if err != nil {
		return err
	}
	line := &pipeline{console: c}
	from, err := openSource(c, m, &o, drafts, line.dispatch)
	if err != nil {
		return err
	}
	defer from.close()
	o.followDetected(c, host, from.table)
	if o.Verbose {
		from.describe(c, m)
	}
	if from.table != nil && len(from.table.Headings) == 0 && from.table.Format != table.JSON {
		return from.checkEmpty()
	}
	p, err := newPlan(&o, from, m, drafts, c)
	if err != nil {
		return err
	}
	p.collection, err = summary.New(m, p.gathered(), summary.Options{
		Statistics: o.Summary, Group: p.group.name, Keep: o.OnlyFinal, End: o.End, StackLimit: o.StackLimit,
	})
	if err != nil {
		return err
	}
	first := &worker{plan: p, pipeline: line}
	first.start(m)
	host.RedirectMessages(first.report)
	err = line.run(first)
	host.RedirectMessages(nil)
	if p.collection != nil {
		p.collection.Finish(c, m, err == nil)
	}
	if line.skipped > 0 {
		c.Note(from.name + ": skipped missing cells in " + countOf(line.skipped, "row"))
	}
	return err
}

func countOf(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}

// followDetected settles what of the output has waited for the input's format. Until now that was taken for CSV.
func (o *Options) followDetected(c *console.Console, host Host, t *table.Table) {
	switch {
	case o.Table.Format != table.Auto:
	case t == nil && o.FollowInput:
		o.Output.Format = output.Plain
	case t == nil && !o.Summary:
		host.SetRecordFormat(o.Output.Format)
	case !o.FollowInput:
	case t.Format == table.JSON:
		o.Output.Format = output.JSON
		host.SetRecordFormat(output.JSON)
	case t.Format == table.Markdown:
		o.Output.Format = output.Markdown
		c.AlignTables()
	}
}
