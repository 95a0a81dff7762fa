package command

import (
	"fmt"
	"strings"
	"testing"
	"unicode/utf8"

	"ec/calc"
)

var roffEscapes = strings.NewReplacer(
	`\`, `\e`, "-", `\-`, "'", `\(aq`, "`", `\(ga`, "^", `\(ha`, "~", `\(ti`, `"`, `\(dq`, "\n", "\n\\&",
)

// roff returns text as literal lines of a man page. Characters beyond ASCII become escapes that need no preprocessor.
func roff(text string) string {
	out := `\&`
	for _, r := range roffEscapes.Replace(text) {
		if r < utf8.RuneSelf {
			out += string(r)
		} else {
			out += fmt.Sprintf(`\[u%04X]`, r)
		}
	}
	return out + "\n"
}

func manHead(name, summary, synopsis string) string {
	return `.\" ` + notice + "\n" +
		".TH " + strings.ToUpper(name) + " 1 \"\" ec\n.nh\n.ad l\n" +
		".SH NAME\n" + name + " \\- " + summary + "\n" +
		".SH SYNOPSIS\n" + roff(synopsis)
}

func manTerm(term, meaning string) string { return ".TP\n.B\n" + roff(term) + roff(meaning) }

func manExamples(lines string) string { return ".SH EXAMPLES\n.nf\n" + roff(lines) + ".fi\n" }

func manOptions() string {
	section := ".SH OPTIONS\n"
	category := ""
	for _, o := range allOptions() {
		if o.category != category {
			category = o.category
			section += ".SS " + category + "\n"
		}
		term := strings.TrimSpace(strings.Join(o.spellings(), ", ") + " " + o.placeholder)
		section += manTerm(term, o.usageWithChoices())
	}
	return section
}

func manWords(t *testing.T, dialect calc.Dialect) string {
	section := ".SH WORDS\n"
	family := ""
	for _, topic := range topics(t, dialect) {
		if topic.Family != family {
			family = topic.Family
			section += ".SS " + family + "\n"
		}
		names := strings.Join(topic.Names, " ")
		summary := topic.Summary + " (" + topic.Effect + ")."
		if topic.Example == "" { // the help of a word that rca borrows speaks of the ec dialect
			section += manTerm(names, summary)
			continue
		}
		section += manTerm(names, summary+" "+topic.Help)
		section += ".br\n" + roff("Example: "+topic.Example+"  gives  "+topic.Output)
	}
	return section
}

const historyLocation = "holds the history, under ec/; the default is ~/.local/state"

func ecManPage(t *testing.T) string {
	return manHead("ec", "engineering calculator and Unix filter", synopsis) +
		".SH DESCRIPTION\n" + roff(description) +
		manExamples(examples) +
		manOptions() +
		manWords(t, calc.EC) +
		".SH ENVIRONMENT\n" +
		manTerm("NO_COLOR", "turns colour off, and with it the preview at the prompt") +
		manTerm("PAGER", "shows long help") +
		manTerm("XDG_STATE_HOME", historyLocation) +
		manTerm("COINGECKO_API_KEY", "is sent with a request for a bitcoin quote") +
		manTerm("EC_QUOTE_URL", "replaces the address of the quote service") +
		".SH FILES\n" +
		manTerm("~/.ecrc, ./.ecrc", "run at start-up, in this order") +
		".SH EXIT STATUS\n" +
		manTerm("0", "all went well") +
		manTerm("1", "a line, a row, a read or a write failed") +
		manTerm("2", "wrong usage") +
		".SH CREDITS\n" + roff("The language is that of Ken Kundert's Engineering Calculator.") +
		".SH SEE ALSO\n.BR rca (1)\n"
}

const (
	rcaDescription = "rca runs RCA_INIT, then its arguments as one line, then the lines of stdin, or opens a prompt " +
		"on a terminal. End the arguments with q to print x and leave. " +
		"It takes no options; 'ec --dialect rca' is the same language with all of ec's."
	rcaLanguage = "Numbers go on a stack, and words take them off; x is the top. Most spaces are optional. " +
		"Infix goes in parentheses, and a variable starts with _. " +
		"Floats have 33 digits, and integers up to 64 bits. Errors and warnings go to stderr."
	rcaExamples = `  rca '(sin 30 + 1) q'                 1.5
  rca 'H 16 width 0xf0f0 4 ror q'      0xf0f
  if rca "($x > 2.5) nop q"; then ...`
	rcaCredits = "The language is that of Paul Fox's rca v24. " +
		"This program is ec under another name, and shares no code with his."
)

func rcaManPage(t *testing.T) string {
	return manHead("rca", "programmer's calculator, in RPN and infix", "rca [commands ...]") +
		".SH DESCRIPTION\n" + roff(rcaDescription) + ".PP\n" + roff(rcaLanguage) +
		manExamples(rcaExamples) +
		manWords(t, calc.RCA) +
		".SH ENVIRONMENT\n" +
		manTerm("RCA_INIT", "holds start-up commands, whose output is dropped") +
		manTerm("PAGER", "shows help") +
		manTerm("XDG_STATE_HOME", historyLocation) +
		manTerm("LC_ALL, LC_NUMERIC, LANG", "give the decimal point and the separator") +
		manTerm("LC_ALL, LC_MONETARY, LANG", "give the currency symbol, which is ignored in input") +
		".SH EXIT STATUS\n" +
		manTerm("0", "x is not zero") +
		manTerm("1", "x is zero") +
		manTerm("2", "the stack is empty") +
		manTerm("3", "a read or a write failed") +
		manTerm("4", "an error under errorexit") +
		".SH CREDITS\n" + roff(rcaCredits) +
		".SH SEE ALSO\n.BR ec (1)\n"
}
