package words

import (
	"errors"
	"fmt"
	"regexp"
	"sync"

	"ec/calc/internal/exec"
	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

var textAndTimes = exec.Family{Title: "Text and timestamps", Words: []exec.Word{
	{
		Names:       "matches",
		Summary:     "test text against a regular expression",
		StackEffect: "text pattern → 1 or 0",
		Function:    matches,
		Params:      []exec.Param{exec.Single, exec.Single},
		Units:       units.Logic,
		Traits:      exec.Fallback | exec.TakesText,
		Help: "The pattern has the syntax of Go, and may match anywhere unless ^ or $ anchors it. " +
			"In infix, text is written in double quotes.",
		Example: `matches("R10", "^R")`,
		Output:  "1",
	},
	{
		Names:       "date",
		Summary:     "make a timestamp",
		StackEffect: "text → timestamp",
		Function:    dateOf,
		Params:      []exec.Param{exec.Single},
		Units:       units.Measurement,
		Traits:      exec.Fallback | exec.TakesText | exec.TakesTimestamps,
		Help:        "Two timestamps compare, and their difference is a duration. A duration moves a timestamp.",
		Example:     `date("2026-03-02 10:00") + 90min`,
		Output:      "2026-03-02T11:30:00",
	},
}}

func dateOf(c *exec.Call) (units.Quantity, error) { return c.ParseTimestamp(c.Operands[0]) }

func matches(c *exec.Call) (units.Quantity, error) {
	text, pattern := c.Operands[0], c.Operands[1]
	if !text.Unit.IsText() || !pattern.Unit.IsText() {
		return text, errors.New(`it takes text and a pattern in double quotes, as in matches(Ref, "^R")`)
	}
	expression, err := compilePattern(pattern.Text().String)
	if err != nil {
		return text, fmt.Errorf("%w; a \\ before a character such as ( or + takes it literally", err)
	}
	subject := text.Text().String
	if err := c.CountSteps(int64(len(subject)) * int64(1+len(pattern.Text().String)/4)); err != nil {
		return text, err
	}
	return units.Quantity{Number: number.Bool(expression.MatchString(subject)), Unit: units.Computed}, nil
}

// patterns caches compiled patterns for all machines, since a script tests every row against the same few.
var patterns struct {
	sync.RWMutex
	compiled map[string]*regexp.Regexp
}

const maxCachedPatterns = 64

func compilePattern(pattern string) (*regexp.Regexp, error) {
	patterns.RLock()
	expression := patterns.compiled[pattern]
	patterns.RUnlock()
	if expression != nil {
		return expression, nil
	}
	expression, err := regexp.Compile(pattern)
	if err != nil {
		return nil, err
	}
	patterns.Lock()
	defer patterns.Unlock()
	if patterns.compiled == nil || len(patterns.compiled) == maxCachedPatterns {
		patterns.compiled = map[string]*regexp.Regexp{}
	}
	patterns.compiled[pattern] = expression
	return expression, nil
}
