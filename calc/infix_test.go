package calc

import (
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// A tree is one expression, written in RPN and in infix. The infix has only the parentheses that it needs.
type tree struct {
	rpn, infix string
	level      int // the precedence of its outermost operator; -1 for a number or a call
}

func anyTree(t *rapid.T, levels []string, depth int) tree {
	if depth == 0 || rapid.IntRange(0, 4).Draw(t, "leaf") == 0 {
		n := pick(t, "1 2 3 7 0.5 10 0x1f")
		return tree{n, n, -1}
	}
	bracket := func(e tree, maxLevel int) string {
		if e.level > maxLevel {
			return "(" + e.infix + ")"
		}
		return e.infix
	}
	level := rapid.IntRange(0, len(levels)-1).Draw(t, "level")
	y := anyTree(t, levels, depth-1)
	switch operator := pick(t, levels[level]); operator {
	case "chs":
		return tree{y.rpn + " chs", "-" + bracket(y, level-1), level}
	case "sqrt", "abs":
		return tree{y.rpn + " " + operator, operator + "(" + y.infix + ")", -1}
	default:
		x := anyTree(t, levels, depth-1)
		left, right := level, level-1
		if operator == "^" {
			left, right = right, left
		}
		if levels[level] == "< >=" && strings.HasPrefix(levels[0], "sqrt") { // in the ec dialect these would chain
			left--
		}
		infix := bracket(y, left) + " " + operator + " " + bracket(x, right)
		return tree{y.rpn + " " + x.rpn + " " + operator, infix, level}
	}
}

func TestInfixEqualsItsRPN(t *testing.T) {
	// From the rca manual's table, and the design of the ec dialect.
	levels := map[Dialect][]string{
		RCA: {"chs sqrt abs", "^", "atan2", "* / %", "+ -", "<< >>", "&", "xor", "|", "< >=", "== !=", "&&", "||"},
		EC: {
			"sqrt abs", "^", "chs", "atan2", "* / // %", "||", "+ -", "<< >>", "&", "xor", "|",
			"< >=", "== !=", "and", "or",
		},
	}
	rapid.Check(t, func(t *rapid.T) {
		dialect := rapid.SampledFrom([]Dialect{EC, RCA}).Draw(t, "dialect")
		e := anyTree(t, levels[dialect], 3)
		value := func(line string) string {
			script, err := newMachine(t, Options{Dialect: dialect}).Compile(line)
			if err != nil && strings.Contains(err.Error(), "for logic write 'or'") {
				t.Skip("the parallel combination of a comparison is refused")
			}
			if err != nil {
				t.Fatalf("%s: %v", line, err)
			}
			x, _, err := script.Run(nil)
			if err != nil {
				return "error"
			}
			return string(x.AppendRaw(nil))
		}
		if infix, rpn := value("("+e.infix+")"), value(e.rpn); infix != rpn {
			t.Fatalf("%s = %s, and %s = %s", e.infix, infix, e.rpn, rpn)
		}
	})
}
