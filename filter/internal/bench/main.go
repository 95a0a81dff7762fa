// Command bench measures ec against its peers, side by side in one run, and
// prints the tables of docs/performance.md. Run it with make bench.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
)

var (
	rows   = flag.Int("rows", 1_000_000, "rows of input")
	rounds = flag.Int("rounds", 21, "runs of each command, of which the fastest counts")
	only   = flag.String("only", "", "run just one part: shapes, streams, columns, starts or scale")
)

// A bench holds the paths of the directory of inputs, and of the ec under test.
type bench struct{ dir, ec string }

func main() {
	log.SetFlags(0)
	flag.Parse()
	if flag.NArg() != 1 {
		log.Fatal("usage: bench [options] path/to/ec")
	}
	if err := run(flag.Arg(0)); err != nil {
		log.Fatal("bench: ", err)
	}
}

func run(ec string) (err error) {
	var b bench
	b.ec, err = filepath.Abs(ec)
	if err != nil {
		return err
	}
	b.dir, err = os.MkdirTemp("", "ec-bench")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(b.dir) }()
	if err := b.writeInputs(); err != nil {
		return err
	}
	fmt.Printf("%d rows, fastest of %d interleaved runs, %d cores, %s\n",
		*rows, *rounds, runtime.NumCPU(), runtime.Version())
	for _, part := range []struct {
		name string
		run  func() error
	}{
		{"shapes", b.measureShapes}, {"streams", b.measureStreams}, {"columns", b.measureColumns},
		{"starts", b.measureStartup}, {"scale", b.measureScaling},
	} {
		if *only != "" && *only != part.name {
			continue
		}
		if err := part.run(); err != nil {
			return err
		}
	}
	return nil
}

// installed returns the commands whose programs exist, and prints the names of the others.
func installed(commands ...*command) (found []*command) {
	for _, c := range commands {
		if _, err := exec.LookPath(c.args[0]); err != nil {
			fmt.Printf("skipped: %s is not installed\n", c.args[0])
		} else {
			found = append(found, c)
		}
	}
	return found
}

func printHeader(columns ...string) {
	fmt.Printf("\n| %s |\n|%s\n", strings.Join(columns, " | "), strings.Repeat("---|", len(columns)))
}

// verdict returns the text that says whether a target was met.
func verdict(target string, met bool) string {
	if met {
		return target + ": met"
	}
	return target + ": MISSED"
}
