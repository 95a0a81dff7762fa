package rows

import (
	"errors"
	"slices"
	"strings"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/table"
	"ec/filter/internal/text"
	"ec/internal/glyph"
)

const eachName, whereName = "--each", "--where"

func inScript(name string, err error) error { return errors.New(name + ":" + err.Error()) }

// scripts are what runs on a row.
type scripts struct {
	each, where *calc.Script // where is nil if there is none
	both        *calc.Script // one after the other; it is only examined
	test        string       // the text of where
}

// compile makes drafts of the scripts.
func compile(c *console.Console, m *calc.Machine, o *Options) (s scripts, err error) {
	var each []byte
	if o.Script != nil {
		each = text.AppendUTF8(nil, []byte(*o.Script))
	}
	if o.AfterEquals && o.Table.Format == table.Fields {
		each = withEquals(c, m, each, o.Sweeps)
	}
	s.each, err = m.Compile(string(each))
	if err != nil {
		return s, inScript(eachName, err)
	}
	s.both = s.each
	if o.Where == nil {
		return s, nil
	}
	s.test = string(text.AppendUTF8(nil, []byte(*o.Where)))
	s.where, err = m.Compile(s.test)
	if err == nil {
		s.both, err = m.Compile(string(each) + "\n" + s.test)
	}
	if err != nil {
		return s, inScript(whereName, err)
	}
	return s, nil
}

// settle compiles the scripts for good, once the columns that they read are variables.
func (s scripts) settle() (_ scripts, err error) {
	s.each, err = s.each.Settle()
	if err != nil {
		return s, inScript(eachName, err)
	}
	if s.where == nil {
		s.both = s.each
		return s, nil
	}
	s.where, err = s.where.Settle()
	if err == nil {
		s.both, err = s.both.Settle()
	}
	if err != nil {
		return s, inScript(whereName, err)
	}
	return s, nil
}

// readsOf returns the names that a script reads, if there is one.
func readsOf(s *calc.Script) map[string]bool {
	names := map[string]bool{}
	if s == nil {
		return names
	}
	for _, name := range s.Usage().Reads {
		names[name.Text] = true
	}
	return names
}

// checkTest objects to a --where such as V > 6 in RPN, which would leave 6 and so keep every row.
func (p *plan) checkTest() error {
	test, _, _ := strings.Cut(p.scripts.test, "#")
	at := strings.LastIndexAny(test, "<>=")
	if at <= 0 || p.machine.IsInfix() || test[at] == '=' && !strings.ContainsAny(test[at-1:at], "<>=!") {
		return nil
	}
	last := strings.TrimSpace(test[at+1:])
	_, err := p.machine.ReadCell([]byte(last), nil)
	isNumber := err == nil && !strings.ContainsAny(last, " )*/")
	if !isNumber && p.bound(last) < 0 && !slices.Contains(p.assigned, last) {
		return nil
	}
	return errors.New(whereName + " is RPN, and would leave " + glyph.Quote(last) + ": for infix, put it in parentheses or use --infix")
}

// test runs --where, and reports whether it keeps the row.
func (w *worker) test(operands []calc.Value) (kept bool, err error) {
	for i, e := range w.plan.echoes {
		w.echoes[i].Set(w.results[e.column])
	}
	x, outcome, err := w.where.Run(operands)
	w.outcome.Quit = outcome.Quit
	switch {
	case err != nil:
		return false, inScript(whereName, err)
	case outcome.Empty && !outcome.Quit:
		return false, errors.New(whereName + " leaves no result: the stack is empty")
	}
	return !x.IsZero(), nil
}
