package command

import (
	"fmt"
	"strings"
)

const synopsis = "ec [options] [script-or-file ...]"

const examples = `  echo '1MHz 2pi*' | ec                  6.2832M
  ec -u '2.5V 250mV - 1mA /'             2.25 kΩ
  ec -u '(5V±1% / 4.7kΩ±5%)'             1.0638 mA ± 63.83 uA
  seq 100 | ec --end sum                 5.05k
  ec -e 'V I / "Ω" =R' bench.csv         a new column
  ec bench.csv -m 'max(V * I)'           10 mW
  ec --sweep f=10Hz:1MHz:10/dec -e '1k / j * 1 + db chs' -f plot`

const description = `Given scripts, ec runs them, prints one result and does not read stdin. Given
none, it answers each line of stdin, or opens a prompt on a terminal.`

const helpFooter = `'ec help' lists the words, and ec '?word' explains one.
Exit status: 0 all went well, 1 something failed, 2 wrong usage.`

// rcaUsage goes to stderr with status 1, since the original takes no option, not even --help.
const rcaUsage = `usage: rca [commands ...]
Runs $RCA_INIT, then the commands, then the lines of stdin.
End the commands with q to print x and leave, as in: rca '(2 + 3) q'
'rca help q' lists the words.
`

const (
	helpWidth   = 80
	usageColumn = 26 // where the usage of each option starts
)

func helpText() string {
	var text strings.Builder
	fmt.Fprintf(&text, "ec is an engineering calculator and Unix filter.\n\n%s\n\n", examples)
	fmt.Fprintf(&text, "Usage: %s\n\n%s\n", synopsis, description)
	category := ""
	for _, o := range allOptions() {
		if o.category != category {
			category = o.category
			fmt.Fprintf(&text, "\n%s:\n", category)
		}
		text.WriteString(helpEntry(o))
	}
	fmt.Fprintf(&text, "\n%s\n", helpFooter)
	return text.String()
}

// helpEntry returns an option's line of the help. A long list of choices runs on to another line.
func helpEntry(o option) string {
	names := strings.Join(o.spellings(), ", ")
	if o.short == "" {
		names = "    " + names
	}
	entry := ""
	line := fmt.Sprintf("%-*s", usageColumn-1, "  "+names+" "+o.placeholder)
	for word := range strings.FieldsSeq(o.usageWithChoices()) {
		if len(line)+1+len(word) > helpWidth {
			entry += line + "\n"
			line = strings.Repeat(" ", usageColumn-1)
		}
		line += " " + word
	}
	return entry + line + "\n"
}
