package main

import (
	"errors"
	"fmt"
	"slices"
)

const (
	formula = "a b - c /"
	awk     = `{ printf "%.5g\n", ($1-$2)/$3 }`
	awkCSV  = `NR > 1 { printf "%s,%.17g\n", $0, ($1-$2)/$3 }`
	// awkSummary prints the columns of ec's summary.
	awkSummary = `NR > 1 { x = ($1-$2)/$3; n++; sum += x; squares += x*x
		if (n == 1 || x < low) low = x; if (n == 1 || x > high) high = x }
		END { printf "%d,%.17g,%.17g,%.17g,%.17g,%.17g,%.17g\n",
			n, low, high, sum/n, sqrt((squares - sum*sum/n)/(n-1)), sqrt(squares/n), sum }`
)

// A target compares a command with a peer. It may set the least ratio of their speeds, or the greatest of their times.
type target struct {
	peer                    *command
	minSpeedup, maxSlowdown float64
}

// compare describes the command's ratio to its peer, and whether that meets the target.
func (t target) compare(c *command) (against, result string) {
	if t.peer == nil || t.peer.times == nil {
		return "", ""
	}
	ratio := c.fastest().Seconds() / t.peer.fastest().Seconds()
	if t.maxSlowdown > 0 {
		result = verdict(fmt.Sprint("at most ", t.maxSlowdown), ratio <= t.maxSlowdown)
		return fmt.Sprintf("%.2f × the time of %s", ratio, t.peer.name), result
	}
	if t.minSpeedup > 0 {
		result = verdict(fmt.Sprint("at least ", t.minSpeedup), 1/ratio >= t.minSpeedup)
	}
	return fmt.Sprintf("%.2f × as fast as %s", 1/ratio, t.peer.name), result
}

func (b bench) measureStreams() error {
	peer := func(name, input string, args ...string) *command {
		return &command{name: name, args: args, input: b.path(input)}
	}
	ec := func(name, input string, goal target, args ...string) *command {
		args = append([]string{b.ec, "--no-rc"}, args...)
		return &command{name: name, args: args, input: b.path(input), target: goal}
	}
	mawk := peer("mawk", "fields", "mawk", awk)
	mawkCSV := peer("mawk on CSV", "csv", "mawk", "-F,", awkCSV)
	mawkSummary := peer("mawk's summary", "csv", "mawk", "-F,", awkSummary)
	mawkLong := peer("mawk on those digits", "long", "mawk", "-F,", awkCSV)
	rpn := ec("RPN", "rpn", target{peer: mawk, minSpeedup: 3.5})
	table := ec("CSV", "csv", target{peer: mawkCSV, minSpeedup: 5.3}, "--from", "csv", "-e", formula)
	lines := []*command{
		rpn,
		ec("RPN, -f json", "rpn", target{peer: rpn, maxSlowdown: 2}, "-f", "json").
			withAnswerPattern(`"value":([^,]+)`),
		ec("RPN, -f csv", "rpn", target{peer: rpn, maxSlowdown: 2}, "-f", "csv").
			withAnswerPattern(`^\d+,[^,]*,([^,]+)`),
		ec("RPN, --precision 30", "rpn", target{peer: mawk, minSpeedup: 0.35}, "--precision", "30"),
		ec("the rca dialect", "rpn", target{peer: mawk, minSpeedup: 0.35}, "--dialect", "rca"),
	}
	for _, c := range lines {
		c.oneCore = true
	}
	each := installed(append(lines,
		ec("-e over fields", "fields", target{peer: mawk, minSpeedup: 6.5}, "-e", "@1 @2 - @3 /"),
		table,
		ec("CSV with CRLF", "crlf", target{peer: table, maxSlowdown: 1.3}, "--from", "csv", "-e", formula),
		ec("CSV of 17 digits", "long", target{peer: mawkLong}, "--from", "csv", "-e", formula),
		ec("JSON", "json", target{peer: table, maxSlowdown: 1.3}, "--from", "json", "-e", formula).
			withAnswerPattern(`"result":([^}]+)`),
		ec("-e over fields, --jobs 1", "fields", target{}, "--jobs", "1", "-e", "@1 @2 - @3 /"),
		ec("CSV, --jobs 1", "csv", target{}, "--jobs", "1", "--from", "csv", "-e", formula),
		mawk, mawkCSV, mawkLong,
		peer("gawk", "fields", "gawk", awk),
		peer("Miller on CSV", "csv", "mlr", "--csv", "put", "$r = ($a-$b)/$c"),
		peer("bc", "bc", "bc", "-q"),
		peer("dc", "dc", "dc"))...)
	summary := ec("CSV, --summary", "csv", target{peer: mawkSummary, minSpeedup: 6},
		"--from", "csv", "--summary", "-e", formula)
	summaries := installed(summary, mawkSummary)
	for _, c := range summaries {
		c.withAnswerPattern(`([0-9][^,]*)`)
	}
	if err := errors.Join(b.checkAnswers(each, *rows), b.checkAnswers(summaries, 7)); err != nil {
		return err
	}
	all := slices.Concat(each, summaries)
	if err := timeCommands(all, *rounds); err != nil {
		return err
	}
	printTimes("Stream", all)
	return nil
}
