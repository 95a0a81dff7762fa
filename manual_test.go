package main

import (
	"fmt"
	"strings"
	"testing"

	"ec/calc"
)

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

func manHead(name, summary, synopsis string) string {
	return `.\" ` + notice + "\n.TH " + strings.ToUpper(name) + " 1 \"\" ec\n.nh\n.ad l\n.SH NAME\n" + name + " \\- " + summary + "\n.SH SYNOPSIS\n" + roff(synopsis)
}

// manList makes a section of terms, each followed by what it means.
func manList(title string, entries ...string) string {
	section := ".SH " + title + "\n"
	for i := 0; i < len(entries); i += 2 {
		section += ".TP\n.B\n" + roff(entries[i]) + roff(entries[i+1])
	}
	return section
}

func manWords(t *testing.T, dialect calc.Dialect) string {
	section, family := ".SH WORDS\n", ""
	for _, topic := range topics(t, dialect) {
		if topic.Family != family {
			family = topic.Family
			section += ".SS " + family + "\n"
		}
		section += ".TP\n.B\n" + roff(strings.Join(topic.Names, " "))
		if topic.Example == "" { // the help of a word that rca borrows speaks of the ec dialect
			section += roff(topic.Summary + " (" + topic.Effect + ").")
			continue
		}
		section += roff(topic.Summary+" ("+topic.Effect+"). "+topic.Help) + ".br\n" + roff("Example: "+topic.Example+"  gives  "+topic.Output)
	}
	return section
}

const historyPlace = "holds the history, under ec/; the default is ~/.local/state"

func ecManPage(t *testing.T) string {
	parts := strings.Split(strings.TrimSpace(usageHead), "\n\n")
	var options []string
	for _, o := range optionTable {
		options = append(options, strings.TrimSpace(strings.Join(o.spellings(), ", ")+" "+o.value), o.help)
	}
	return manHead("ec", "engineering calculator and Unix filter", "ec [options] [script-or-file ...]") +
		".SH DESCRIPTION\n" + roff(parts[3]) + ".SH EXAMPLES\n.nf\n" + roff(parts[1]) + ".fi\n" +
		manList("OPTIONS", options...) + manWords(t, calc.EC) +
		manList("ENVIRONMENT", "NO_COLOR", "turns colour off, and with it the preview at the prompt", "PAGER", "shows long help", "XDG_STATE_HOME", historyPlace,
			"COINGECKO_API_KEY", "is sent with a request for a bitcoin quote", "EC_QUOTE_URL", "replaces the address of the quote service") +
		manList("FILES", "~/.ecrc, ./.ecrc", "run at start-up, in this order") +
		manList("EXIT STATUS", "0", "all went well", "1", "a line, a row, a read or a write failed", "2", "wrong usage") +
		".SH CREDITS\n" + roff("The language is that of Ken Kundert's Engineering Calculator.") + ".SH SEE ALSO\n.BR rca (1)\n"
}

func rcaManPage(t *testing.T) string {
	return manHead("rca", "programmer's calculator, in RPN and infix", "rca [commands ...]") + ".SH DESCRIPTION\n" +
		roff("rca runs RCA_INIT, then its arguments as one line, then the lines of stdin, or opens a prompt on a terminal. End the arguments with q to print x and leave. "+
			"It takes no options; 'ec --dialect rca' is the same language with all of ec's.") + ".PP\n" +
		roff("Numbers go on a stack, and words take them off; x is the top. Most spaces are optional. Infix goes in parentheses, and a variable starts with _. "+
			"Floats have 33 digits, and integers up to 64 bits. Errors and warnings go to stderr.") +
		".SH EXAMPLES\n.nf\n" + roff("  rca '(sin 30 + 1) q'                 1.5\n  rca 'H 16 width 0xf0f0 4 ror q'      0xf0f\n  if rca \"($x > 2.5) nop q\"; then ...") + ".fi\n" +
		manWords(t, calc.RCA) +
		manList("ENVIRONMENT", "RCA_INIT", "holds start-up commands, whose output is dropped", "PAGER", "shows help", "XDG_STATE_HOME", historyPlace,
			"LC_ALL, LC_NUMERIC, LANG", "give the decimal point and the separator", "LC_ALL, LC_MONETARY, LANG", "give the currency symbol, which is ignored in input") +
		manList("EXIT STATUS", "0", "x is not zero", "1", "x is zero", "2", "the stack is empty", "3", "a read or a write failed", "4", "an error under errorexit") +
		".SH CREDITS\n" + roff("The language is that of Paul Fox's rca v24. This program is ec under another name, and shares no code with his.") + ".SH SEE ALSO\n.BR ec (1)\n"
}
