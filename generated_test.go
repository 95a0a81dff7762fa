package main

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"ec/calc"
)

// These files are made from the word table and the option table. `make docs` rewrites them.
func TestGeneratedFilesAreFresh(t *testing.T) {
	for path, text := range map[string]string{
		"docs/words.md":            wordsPage(t),
		"docs/ec.1":                manPage(t),
		"docs/completions/ec.bash": bashCompletion(),
		"docs/completions/_ec":     zshCompletion(),
		"docs/completions/ec.fish": fishCompletion(),
	} {
		if *update {
			if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		if read(t, path) != text {
			t.Errorf("%s is stale: run make docs", path)
		}
	}
}

const notice = "Made from the program's tables by `make docs`; do not edit."

func topics(t *testing.T, dialect calc.Dialect) []calc.Topic {
	m, err := calc.New(calc.Options{Dialect: dialect})
	if err != nil {
		t.Fatal(err)
	}
	return m.Topics()
}

// code makes a Markdown table cell of literal text.
func code(text string) string {
	text = strings.NewReplacer("|", `\|`, "\n", " ⏎ ").Replace(text)
	if strings.Contains(text, "`") {
		return "`` " + text + " ``"
	}
	return "`" + text + "`"
}

func wordsPage(t *testing.T) string {
	prose := strings.NewReplacer("|", `\|`, "*", `\*`, `\`, `\\`, "$", `\$`, "_", `\_`, "<", `\<`)
	page := "<!-- " + notice + " -->\n# Words\n\nIn a stack effect the top of the stack, x, is on the right. At the prompt, `?word` shows the same.\n"
	family := ""
	for _, topic := range topics(t, calc.EC) {
		if topic.Family != family {
			family = topic.Family
			page += "\n## " + family + "\n\n| Names | Stack | What it does | Example |\n|---|---|---|---|\n"
		}
		page += fmt.Sprintf("| %s | %s | **%s.** %s | %s gives %s |\n", code(strings.Join(topic.Names, " ")),
			prose.Replace(topic.Effect), prose.Replace(topic.Summary), prose.Replace(topic.Help), code(topic.Example), code(topic.Output))
	}
	page += "\n## The rca dialect\n\nIts rules are in [rca.md](rca.md).\n\n| Names | Stack | What it does |\n|---|---|---|\n"
	for _, topic := range topics(t, calc.RCA) {
		if topic.Example != "" { // the help of a shared word speaks of the ec dialect
			topic.Summary += ". " + topic.Help
		}
		page += fmt.Sprintf("| %s | %s | %s |\n", code(strings.Join(topic.Names, " ")), prose.Replace(topic.Effect), prose.Replace(topic.Summary))
	}
	return page
}

// roff makes text of a line, with its non-ASCII characters as escapes that need no preprocessor.
func roff(text string) string {
	out := `\&`
	for _, r := range strings.NewReplacer(`\`, `\e`, "-", `\-`, "'", `\(aq`, "`", `\(ga`, "^", `\(ha`, "~", `\(ti`, `"`, `\(dq`, "\n", "\n\\&").Replace(text) {
		if r < 0x80 {
			out += string(r)
		} else {
			out += fmt.Sprintf(`\[u%04X]`, r)
		}
	}
	return out + "\n"
}

func manPage(t *testing.T) string {
	parts := strings.Split(strings.TrimSpace(usageHead), "\n\n")
	page := `.\" ` + notice + "\n.TH EC 1 \"\" ec\n.nh\n.ad l\n.SH NAME\nec, rca \\- engineering calculator and Unix filter\n" +
		".SH SYNOPSIS\n" + roff("ec [options] [script-or-file ...]") + ".br\n" + roff("rca [commands ...]") +
		".SH DESCRIPTION\n" + roff(parts[3]) + ".PP\n" +
		roff("Called as rca it takes no options, and speaks that calculator's language; 'rca help q' lists its words.") +
		".SH EXAMPLES\n.nf\n" + roff(parts[1]) + ".fi\n.SH OPTIONS\n"
	for _, o := range optionTable {
		name := strings.TrimSpace("--" + o.long + " " + o.value)
		if o.short != "" {
			name = "-" + o.short + ", " + name
		}
		page += ".TP\n.B\n" + roff(name) + roff(o.help)
	}
	page += ".SH WORDS\n"
	family := ""
	for _, topic := range topics(t, calc.EC) {
		if topic.Family != family {
			family = topic.Family
			page += ".SS " + family + "\n"
		}
		page += ".TP\n.B\n" + roff(strings.Join(topic.Names, " ")) + roff(topic.Summary+" ("+topic.Effect+"). "+topic.Help) +
			".br\n" + roff("Example: "+topic.Example+"  gives  "+topic.Output)
	}
	for _, section := range []struct {
		title   string
		entries []string
	}{
		{"ENVIRONMENT", []string{
			"NO_COLOR", "turns colour off", "PAGER", "shows long help", "XDG_STATE_HOME", "holds ec/history; the default is ~/.local/state",
			"COINGECKO_API_KEY", "is sent with a request for a bitcoin quote", "EC_QUOTE_URL", "replaces the address of the quote service",
			"RCA_INIT", "holds start-up commands for the rca dialect", "LC_ALL, LC_NUMERIC, LC_MONETARY, LANG", "give the rca dialect its decimal point, separator and currency",
		}},
		{"FILES", []string{"~/.ecrc, ./.ecrc", "run at start-up, in this order"}},
		{"EXIT STATUS", []string{
			"ec", "0 if all went well, 1 if a line, a read or a write failed, 2 for wrong usage",
			"rca", "0 if x is not zero, 1 if it is, 2 for an empty stack, 3 if a read or write failed, 4 for an error under errorexit",
		}},
	} {
		page += ".SH " + section.title + "\n"
		for i := 0; i < len(section.entries); i += 2 {
			page += ".TP\n.B\n" + roff(section.entries[i]) + roff(section.entries[i+1])
		}
	}
	return page + ".SH CREDITS\n" + roff("The two languages are those of Ken Kundert's Engineering Calculator and Paul Fox's rca.")
}

func (o option) spellings() []string {
	if o.short == "" {
		return []string{"--" + o.long}
	}
	return []string{"-" + o.short, "--" + o.long}
}

func bashCompletion() string {
	var all []string
	cases := ""
	for _, o := range optionTable {
		all = append(all, o.spellings()...)
		if o.value != "" && o.value != "FILE" {
			cases += fmt.Sprintf("\t%s) words='%s' ;;\n", strings.Join(o.spellings(), "|"), strings.Join(o.choices(), " "))
		}
	}
	return "# " + notice + "\n_ec() {\n\tlocal words previous=$3\n\t[[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD-2]}\n\tcase $previous in\n" + cases +
		"\t*) [[ $2 == -* ]] && words='" + strings.Join(all, " ") + "' ;;\n\tesac\n" +
		"\tCOMPREPLY=($(compgen -W \"$words\" -- \"$2\"))\n}\ncomplete -o default -F _ec ec\n"
}

func zshCompletion() string {
	text := "#compdef ec\n# " + notice + "\n_arguments -s -S \\\n"
	for _, o := range optionTable {
		value := ""
		switch {
		case o.choices() != nil:
			value = ":" + o.long + ":(" + strings.Join(o.choices(), " ") + ")"
		case o.value == "FILE":
			value = ":file:_files"
		case o.value != "":
			value = ":" + strings.ToLower(o.value) + ": "
		}
		for _, name := range o.spellings() {
			if o.long == "sweep" {
				name = "*" + name
			}
			text += "\t'" + name + "[" + strings.NewReplacer("'", `'\''`, ":", `\:`).Replace(o.help) + "]" + value + "' \\\n"
		}
	}
	return text + "\t'*:script or file:_files'\n"
}

func fishCompletion() string {
	text := "# " + notice + "\n"
	for _, o := range optionTable {
		text += "complete -c ec -l " + o.long
		if o.short != "" {
			text += " -s " + o.short
		}
		switch {
		case o.choices() != nil:
			text += " -x -a '" + strings.Join(o.choices(), " ") + "'"
		case o.value == "FILE":
			text += " -r"
		case o.value != "":
			text += " -x"
		}
		text += " -d '" + strings.ReplaceAll(o.help, "'", `\'`) + "'\n"
	}
	return text
}
