package rows

import (
	"cmp"
	"slices"

	"ec/calc"
	"ec/filter/internal/console"
	"ec/filter/internal/script"
	"ec/filter/internal/table"
)

// whereOption names the option in messages.
const whereOption = "--where"

// scripts holds the compiled code that runs on each row. All the workers share it.
type scripts struct {
	each  *calc.Script // empty if there is no --each
	where *calc.Script // nil if there is no --where

	eachSource, whereSource *script.Script
}

// usage returns what the two scripts use between them.
func (s scripts) usage() calc.Usage { return s.each.UsageWith(s.where) }

// compileDrafts compiles the scripts before the columns are known, to learn what names they use.
func compileDrafts(c *console.Console, m *calc.Machine, o *Options) (s scripts, err error) {
	s.eachSource, s.whereSource = cmp.Or(o.Script, &script.Script{}), o.Where
	each := []byte(s.eachSource.Text)
	if o.AfterEquals && !s.eachSource.IsFile && o.Table.Format == table.Fields {
		each = restoreEquals(c, m, each, o.Sweeps)
	}
	s.each, err = m.Compile(string(each))
	if err != nil {
		return s, s.eachSource.Locate(err)
	}
	if o.Where == nil {
		return s, nil
	}
	if o.isRCA() {
		s.where, err = m.Compile(o.Where.Text)
	} else { // any name may be a column; see redraftWhere
		s.where, err = m.CompileCondition(o.Where.Text, func(string) bool { return true })
	}
	if err != nil {
		return s, s.whereSource.Locate(err)
	}
	return s, nil
}

// finalize compiles the drafts a last time. The columns that they read must already be variables.
func (s scripts) finalize() (_ scripts, err error) {
	s.each, err = s.each.Settle()
	if err != nil {
		return s, s.eachSource.Locate(err)
	}
	if s.where == nil {
		return s, nil
	}
	s.where, err = s.where.Settle()
	if err != nil {
		return s, s.whereSource.Locate(err)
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

// warnOfOverwrites warns of each script file that overwrites an input before any script has read it.
func warnOfOverwrites(c *console.Console, o *Options, drafts scripts, measured calc.Usage) {
	inputs := slices.Clone(o.Inputs)
	review := func(source *script.Script, usage calc.Usage) {
		source.WarnOfOverwrites(c, usage, inputs)
		inputs = slices.DeleteFunc(inputs, usage.HasRead)
	}
	review(drafts.eachSource, drafts.each.Usage())
	if o.Where != nil {
		review(o.Where, drafts.where.Usage())
	}
	if o.Measure != nil {
		review(o.Measure, measured)
	}
}
