package command

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"ec/calc"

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
			return emptyNameError(flag.Name)
		}
		return nil
	}
	return flag
}

func emptyNameError(option string) error {
	return fmt.Errorf("--%s takes a name, and this one is empty", option)
}

// names makes flag take a name each time that it is given. It stores the first apart from any others.
func names(first *string, more *[]string, flag *cli.StringSliceFlag) cli.Flag {
	return nameList(func(values []string) { *first, *more = values[0], append(*more, values[1:]...) }, flag)
}

// nameList makes flag take a name each time that it is given, and refuse an empty one.
func nameList(store func([]string), flag *cli.StringSliceFlag) cli.Flag {
	flag.KeepSpace = true
	flag.Action = func(_ *cli.Context, values []string) error {
		if slices.Contains(values, "") {
			return emptyNameError(flag.Name)
		}
		store(values)
		return nil
	}
	return flag
}

// storeSize stores a count of bytes, such as 500MB, 2GiB or 1e9. The B and the letter case are optional.
func storeSize(size *int64) func(*cli.Context, string) error {
	return func(_ *cli.Context, text string) error {
		digits := strings.TrimRightFunc(text, unicode.IsLetter)
		prefix := strings.TrimSuffix(strings.ToLower(text[len(digits):]), "b")
		factors := map[string]float64{
			"": 1, "k": 1e3, "m": 1e6, "g": 1e9, "t": 1e12, "ki": 1 << 10, "mi": 1 << 20, "gi": 1 << 30, "ti": 1 << 40,
		}
		number, err := strconv.ParseFloat(strings.TrimSpace(digits), 64)
		bytes := math.Round(number * factors[prefix])
		if err != nil || bytes < 1 || bytes >= math.MaxInt64 {
			return fmt.Errorf("--memory-limit takes a size such as 500MB, 2GiB or 1e9, not '%s'", text)
		}
		*size = int64(bytes)
		return nil
	}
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

// maxCount bounds a count such as that of --trials. So many runs would take weeks.
const maxCount = 1e12

// storeCount returns an action that takes a whole number from 1, which may have a scale factor, as 100k has.
func storeCount(count *int) func(*cli.Context, string) error {
	return func(_ *cli.Context, text string) error {
		m, _ := calc.New(calc.Options{}) // the default options are valid
		v, err := m.ReadCell([]byte(text), nil)
		n, isWhole := v.Integer()
		if err != nil || !isWhole || v.Units() != "" || v.Float64() < 1 || v.Float64() > maxCount {
			return fmt.Errorf("--trials takes a whole number from 1, such as 1000 or 100k, not '%s'", text)
		}
		*count = int(n.Int64())
		return nil
	}
}
