// Package rows runs the --each script on each row of fields, a table or a sweep.
// It compiles the script once, and all its workers share that code.
package rows

import (
	"errors"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/summary"
	"ec/filter/internal/sweep"
	"ec/filter/internal/table"
	"ec/filter/internal/text"
	"ec/output"
)

// A Format is a kind of data.
type Format int

// The formats.
const (
	Fields Format = iota
	CSV
	TSV
	JSON
)

// Options say what the rows are, and what becomes of them.
type Options struct {
	Script      *string
	AfterEquals bool // Script is RPN, and followed an = that may be a part of it

	From   Format
	Table  table.Options // Run adds what the script and the input tell
	Sweeps []*sweep.Sweep

	Output      output.Options
	FollowInput bool
	Summary     bool
	Strict      bool
	Jobs        int

	End        *string
	OnlyFinal  bool
	StackLimit int
}

const eachName = "--each"

func inScript(err error) error { return errors.New(eachName + ":" + err.Error()) }

// Run runs the script over the rows. While it does, it asks divert to send it the messages of m.
func Run(c *console.Console, m *calc.Machine, divert func(func(calc.Message)), o Options) error {
	var script []byte
	if o.Script != nil {
		script = text.AppendUTF8(nil, []byte(*o.Script))
	}
	if o.AfterEquals && o.From == Fields {
		script = withEquals(c, m, script, o.Sweeps)
	}
	// The names in a draft help to find the header, which then settles what they mean.
	draft, err := m.Compile(string(script))
	if err != nil {
		return inScript(err)
	}
	reads := draft.Usage().Reads
	line := &pipeline{console: c}
	from, err := openSource(c, m, &o, reads, line.dispatch)
	if err != nil {
		return err
	}
	if from.table != nil && len(from.table.Headings) == 0 && from.table.Delimiter != 0 {
		return from.checkEmpty()
	}
	p, err := newPlan(&o, from, m, draft, func(text string) { c.Warn("", "", text) })
	if err != nil {
		return err
	}
	p.collection, err = summary.New(m, &p.layout, summary.Options{Statistics: o.Summary, Keep: o.OnlyFinal, End: o.End, StackLimit: o.StackLimit})
	if err != nil {
		return err
	}
	first := &worker{plan: p, pipeline: line}
	first.start(m, p.script)
	divert(first.report)
	err = line.run(first)
	divert(nil)
	if p.collection != nil {
		p.collection.Finish(c, m, err == nil)
	}
	return err
}
