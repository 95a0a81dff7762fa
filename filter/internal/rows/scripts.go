package rows

import (
	"errors"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/table"
	"ec/filter/internal/text"
)

// The names of the scripts in messages.
const (
	eachOption  = "--each"
	whereOption = "--where"
)

// scriptError puts the option's name before the error of its script.
func scriptError(option string, err error) error { return errors.New(option + ":" + err.Error()) }

// scripts holds the compiled code that runs on each row. All the workers share it.
type scripts struct {
	each      *calc.Script // empty if there is no --each
	where     *calc.Script // nil if there is no --where
	whereText string
}

// usage returns what the two scripts use between them.
func (s scripts) usage() calc.Usage { return s.each.UsageWith(s.where) }

// compileDrafts compiles the scripts before the columns are known, to learn what names they use.
func compileDrafts(c *console.Console, m *calc.Machine, o *Options) (s scripts, err error) {
	var each []byte
	if o.Script != nil {
		each = text.AppendUTF8(nil, []byte(*o.Script))
	}
	if o.AfterEquals && o.Table.Format == table.Fields {
		each = restoreEquals(c, m, each, o.Sweeps)
	}
	s.each, err = m.Compile(string(each))
	if err != nil {
		return s, scriptError(eachOption, err)
	}
	if o.Where == nil {
		return s, nil
	}
	s.whereText = string(text.AppendUTF8(nil, []byte(*o.Where)))
	if o.isRCA() {
		s.where, err = m.Compile(s.whereText)
	} else { // any name may be a column; see redraftWhere
		s.where, err = m.CompileCondition(s.whereText, func(string) bool { return true })
	}
	if err != nil {
		return s, scriptError(whereOption, err)
	}
	return s, nil
}

// finalize compiles the drafts a last time. The columns that they read must already be variables.
func (s scripts) finalize() (_ scripts, err error) {
	s.each, err = s.each.Settle()
	if err != nil {
		return s, scriptError(eachOption, err)
	}
	if s.where == nil {
		return s, nil
	}
	s.where, err = s.where.Settle()
	if err != nil {
		return s, scriptError(whereOption, err)
	}
	return s, nil
}

// namesRead returns the set of names that a script reads. A nil script reads none.
func namesRead(s *calc.Script) map[string]bool {
	names := map[string]bool{}
	if s == nil {
		return names
	}
	for _, name := range s.Usage().Reads {
		names[name.Text] = true
	}
	return names
}
