package scan

import "testing"

func TestTemplates(t *testing.T) {
	// In the expected text, a placeholder is its name in angle brackets.
	for template, want := range map[string]string{
		"$supply at $0":                    "<supply> at <0>",
		"${R1}s, $R1s":                     "<R1>s, <R1s>",
		"${x:d} ${0:-8.3f} ${x: e} ${x:q}": "<x> <0> <x> <x>",
		"${a:-x} ${a:=1} ${a:2} ${a:1:2}":  "${a:-x} ${a:=1} ${a:2} ${a:1:2}",
		"${a: -1} ${a:} ${a:-$b} ${a:d":    "${a: -1} ${a:} ${a:-<b>} ${a:d",
		"$12th":                            "<12>th",
		`$$5\t$$x\n`:                       "$5\t$x\n",
		`$ ${a ${} \q$`:                    `$ ${a ${} \q$`,
	} {
		s := Scanner{Text: []byte(template)}
		var got []byte
		for s.Pos < len(s.Text) {
			start := s.Pos
			if name := s.TemplatePart(); name != nil {
				got = append(got, "<"+string(name)+">"...)
			} else {
				got = AppendTemplateText(got, s.Text[start:s.Pos])
			}
		}
		if string(got) != want {
			t.Errorf("%q: got %q, want %q", template, got, want)
		}
	}
}
