package command

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/urfave/cli/v2"
)

// A choiceFlag takes one of a few names. The help and the completions list them.
type choiceFlag struct {
	*cli.StringFlag
	choices []string
}

// oneOf makes flag take the name of one of the values, in any letter case.
func oneOf[T fmt.Stringer](values []T, store func(T), flag *cli.StringFlag) cli.Flag {
	var names []string
	for _, value := range values {
		names = append(names, value.String())
	}
	flag.Action = func(_ *cli.Context, text string) error {
		i := slices.Index(names, strings.ToLower(text))
		if i < 0 {
			return fmt.Errorf("--%s takes one of %s, not '%s'", flag.Name, strings.Join(names, ", "), text)
		}
		store(values[i])
		return nil
	}
	return choiceFlag{flag, names}
}

// wholeNumber makes flag take a decimal integer. A [cli.IntFlag] would read 010 as octal: its Base applies only to
// environment variables.
func wholeNumber(minimum int, store func(int), flag *cli.StringFlag) cli.Flag {
	flag.Action = func(_ *cli.Context, text string) error {
		n, err := strconv.Atoi(text)
		if err != nil || n < minimum {
			return fmt.Errorf("--%s takes a whole number from %d, not '%s'", flag.Name, minimum, text)
		}
		store(n)
		return nil
	}
	return flag
}

// notEmpty makes flag refuse an empty value, which is most often an unset shell variable.
func notEmpty(flag *cli.StringFlag) cli.Flag {
	flag.Action = func(_ *cli.Context, text string) error {
		if text == "" {
			return fmt.Errorf("--%s takes a name, and this one is empty", flag.Name)
		}
		return nil
	}
	return flag
}

// storeScript stores a pointer, since an empty script is not the same as none.
func storeScript(script **string) func(*cli.Context, string) error {
	return func(_ *cli.Context, text string) error {
		*script = &text
		return nil
	}
}

// delimiters are the characters that --delimiter takes.
const delimiters = " \t!#$%&'*,/:;<=>?@\\^_`|~"

func storeDelimiter(delimiter *byte) func(*cli.Context, string) error {
	return func(_ *cli.Context, text string) error {
		if text == "tab" || text == `\t` {
			text = "\t"
		}
		if len(text) != 1 || !strings.Contains(delimiters, text) {
			return fmt.Errorf("--delimiter takes one punctuation character, a space or the word tab, not '%s'", text)
		}
		*delimiter = text[0]
		return nil
	}
}
