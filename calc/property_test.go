package calc

import (
	"flag"
	"fmt"
	"math"
	"math/big"
	"os"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"ec/calc/internal/number"
	"ec/calc/internal/units"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	_ = flag.Set("rapid.checks", "2000")
	_ = flag.Set("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

func pick(t *rapid.T, choices string) string {
	return rapid.SampledFrom(strings.Fields(choices)).Draw(t, "choice")
}

// anyLine draws words that are mostly good, so that lines get far before they fail.
func anyLine(t *rapid.T) string {
	words := make([]string, rapid.IntRange(0, 24).Draw(t, "length"))
	for i := range words {
		switch rapid.IntRange(0, 9).Draw(t, "kind") {
		case 0, 1, 2, 3:
			words[i] = pick(t, "0 1 2 -3 7. 0.5 -0 12.75 1e3 9007199254740993 .5 0.0 1e-200 1e200") + pick(t, "_ _ _ _ _ _ k m V mV C ft in tox xf pi Ki k7 e-2 E e1V j a ² ×10³ *10^2 +4j") + pick(t, "_ _ _ _ _ _ + * - -1 . +1 ^ ) *2")
			words[i] = strings.ReplaceAll(words[i], "_", "")
		case 4, 5, 6:
			words[i] = pick(t, "+ - * / % < & ; ^ a a")
		default:
			words[i] = pick(t, `swap dup pop clstack lastx sum count mark 0_mark sqrt j =a "V" >in rtop restore (1+2) || 0xf k bad 2pi* pi- j2pi j1 =j1 -j a#b sqr chs=a 0C ln *-3 ?c pop* V kΩ min lb >kg units labels 2m/s 5% % =V (2V/V) 3_ft² R47 =R1 ×_10³ x_10^2 (3a) (3k) =k (3mV+1) (2_×_10³) (5%)`)
		}
	}
	return strings.ReplaceAll(strings.Join(words, " "), "_", " ")
}

func describeStack(m *Machine) string {
	text := fmt.Sprint(m.core.Stack.Depth(), " deep, ", m.core.Stack.AboveMark(), " marked:")
	for _, q := range append(m.core.Stack.Values(m.Depth()), m.core.LastX) {
		text += fmt.Sprint(" ", string(Value{q}.AppendRaw(nil)), q.Unit, q.Number.SameKind(number.Int(1)))
	}
	return text
}

func TestAFailedLineLeavesTheStack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := newMachine(t, Options{StackLimit: rapid.SampledFrom([]int{2, 5, 16, 17, 1000}).Draw(t, "limit")})
		for range 8 {
			before, line := describeStack(m), anyLine(t)+pick(t, "# _bad")
			if _, err := m.Eval(line); err != nil && describeStack(m) != before {
				t.Fatalf("%q turned %s into %s", line, before, describeStack(m))
			}
		}
	})
}

// A line is compiled in pieces, and a function or a script whole.
func TestALineEqualsItsFunctionAndItsScript(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		line := anyLine(t)
		result := func(run func(m *Machine) error) string {
			m := newMachine(t, Options{})
			mustEval(t, m, "2 =a 3xf 3tox 3C 3k 3mV clstack 3V 4") // a number is read quickly only if its suffix has been seen
			if err := run(m); err != nil {
				return "error"
			}
			return describeStack(m) + m.Text(m.Variable("a").Value())
		}
		atOnce := result(func(m *Machine) error {
			_, err := m.Eval(line)
			return err
		})
		called := result(func(m *Machine) error {
			_, err := m.Eval("(" + line + "\n)f f")
			return err
		})
		compiled := result(func(m *Machine) error {
			script, err := m.Compile(line)
			if err == nil {
				_, _, err = script.Run([]Value{{units.Quantity{Number: number.Int(3), Unit: m.core.Unit("V")}}, m.X()})
			}
			return err
		})
		if atOnce != called || atOnce != compiled {
			t.Fatalf("%q leaves\n%s at once,\n%s in a function, and\n%s in a script", line, atOnce, called, compiled)
		}
	})
}

func TestWhatIsPrintedReadsBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := rapid.Float64Range(-10, 10).Draw(t, "mantissa") * math.Pow10(rapid.IntRange(-40, 40).Draw(t, "exponent"))
		format, digits := pick(t, "si eng sci fix hex oct bin vhex vdec voct vbin"), rapid.IntRange(0, 18).Draw(t, "digits")
		m := newMachine(t, Options{})
		mustEval(t, m, format+strconv.Itoa(digits))
		text := m.Text(NewValue(f, ""))
		// What the digits shown stand for, by strconv.
		var want float64
		switch format {
		case "si", "eng", "sci":
			want, _ = strconv.ParseFloat(strconv.FormatFloat(f, 'e', digits, 64), 64)
		case "fix":
			want, _ = strconv.ParseFloat(strconv.FormatFloat(f, 'f', digits, 64), 64)
		default:
			want = math.RoundToEven(f)
		}
		mustEval(t, m, text)
		if m.X().Float64() != want || m.X().Units() != "" {
			t.Fatalf("%v in %s%d is %s, which reads as %v %s", f, format, digits, text, m.X().Float64(), m.X().Units())
		}
		mustEval(t, m, string(NewValue(f, "").AppendRaw(nil)))
		if m.X().Float64() != f {
			t.Fatalf("%v in raw reads as %v", f, m.X().Float64())
		}
	})
}

func TestWhatIsPrintedReadsBackAsData(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := newMachine(t, Options{})
		mustEval(t, m, pick(t, "1 -2.5 4700 0.001 1e20 1e-20")+" "+pick(t, "0 0 j j3k -j0.02")+` + "`+pick(t, `V Ω m K T Hz % dB m/s m³/(g·s²) J-s mol⁻¹ degs min $ rads/s`)+`"`)
		want := m.X()
		fields, err := m.AppendFields(nil, m.AppendText(nil, want))
		if err != nil || len(fields) != 1 || m.Text(fields[0]) != m.Text(want) {
			t.Fatalf("%s reads as %v, %v", m.Text(want), fields, err)
		}
	})
}

// A tree is an expression, in RPN and in infix with no more parentheses than its operators' levels need.
type tree struct {
	rpn, infix string
	level      int
}

func anyTree(t *rapid.T, levels []string, depth int) tree {
	if depth == 0 || rapid.IntRange(0, 4).Draw(t, "leaf") == 0 {
		n := pick(t, "1 2 3 7 0.5 10 0x1f")
		return tree{n, n, -1}
	}
	bracket := func(e tree, most int) string {
		if e.level > most {
			return "(" + e.infix + ")"
		}
		return e.infix
	}
	level, y := rapid.IntRange(0, len(levels)-1).Draw(t, "level"), anyTree(t, levels, depth-1)
	switch operator := pick(t, levels[level]); operator {
	case "chs":
		return tree{y.rpn + " chs", "-" + bracket(y, level-1), level}
	case "sqrt", "abs":
		return tree{y.rpn + " " + operator, operator + "(" + y.infix + ")", -1}
	default:
		x, left, right := anyTree(t, levels, depth-1), level, level-1
		if operator == "^" {
			left, right = right, left
		}
		return tree{y.rpn + " " + x.rpn + " " + operator, bracket(y, left) + " " + operator + " " + bracket(x, right), level}
	}
}

func TestInfixEqualsItsRPN(t *testing.T) {
	// From the rca manual's table, and the design of the ec dialect.
	levels := map[Dialect][]string{
		RCA: {"chs sqrt abs", "^", "atan2", "* / %", "+ -", "<< >>", "&", "xor", "|", "< >=", "== !=", "&&", "||"},
		EC:  {"sqrt abs", "^", "chs", "atan2", "* / // %", "||", "+ -", "<< >>", "&", "xor", "|", "< >=", "== !=", "and", "or"},
	}
	rapid.Check(t, func(t *rapid.T) {
		dialect := rapid.SampledFrom([]Dialect{EC, RCA}).Draw(t, "dialect")
		e := anyTree(t, levels[dialect], 3)
		value := func(line string) string {
			script, err := newMachine(t, Options{Dialect: dialect}).Compile(line)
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

func anyInteger(t *rapid.T) *big.Int {
	n := new(big.Int).Lsh(big.NewInt(rapid.Int64Range(-3, 3).Draw(t, "lead")), rapid.SampledFrom([]uint{0, 26, 27, 52, 53, 63, 64, 200, 1100}).Draw(t, "bits"))
	return n.Add(n, big.NewInt(rapid.Int64Range(-1000, 1000).Draw(t, "offset")))
}

func TestExactIntegersEqualMathBig(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b, small := anyInteger(t), anyInteger(t), rapid.Int64Range(0, 40).Draw(t, "small")
		z := func() *big.Int { return new(big.Int) }
		want := map[string]*big.Int{
			"+": z().Add(a, b), "-": z().Sub(a, b), "*": z().Mul(a, b), "&": z().And(a, b), "|": z().Or(a, b), "xor": z().Xor(a, b),
			"pop ~": z().Not(a), "pop chs": z().Neg(a), "pop abs": z().Abs(a), "sum": z().Add(a, b),
			"<":                              big.NewInt(int64(max(b.Cmp(a), 0))),
			fmt.Sprint("pop ", small, " **"): z().Exp(a, big.NewInt(small), nil),
			fmt.Sprint("pop ", small, " <<"): z().Lsh(a, uint(small)), fmt.Sprint("pop ", small, " >>"): z().Rsh(a, uint(small)),
			fmt.Sprint(small, "!"): z().MulRange(1, small),
		}
		if b.Sign() != 0 {
			floor := z().Div(z().Mul(a, big.NewInt(int64(b.Sign()))), z().Abs(b))
			want["//"], want["%"], want["* lastx /"] = floor, z().Sub(a, z().Mul(floor, b)), a
		}
		m := newMachine(t, Options{Precision: rapid.SampledFrom([]int{0, 5}).Draw(t, "precision")})
		for words, want := range want {
			mustEval(t, m, fmt.Sprint("clstack ", a, " ", b, " ", words))
			if string(m.X().AppendRaw(nil)) != want.String() {
				t.Fatalf("%v %v %s = %s, want %v", a, b, words, m.X().AppendRaw(nil), want)
			}
		}
	})
}

func TestWordArithmeticEqualsGo(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, b, width := rapid.Int64().Draw(t, "a"), rapid.Int64().Draw(t, "b"), rapid.IntRange(8, 64).Draw(t, "width")
		count := rapid.IntRange(0, 100).Draw(t, "count")
		signed := func(n int64) int64 { return n << (64 - width) >> (64 - width) }
		unsigned := uint64(a) << (64 - width) >> (64 - width)
		want := map[string]int64{
			"+": a + b, "-": a - b, "*": a * b, "xor": a ^ b,
			fmt.Sprint("pop ", count, " <<"): a << count, fmt.Sprint("pop ", count, " >>"): int64(unsigned >> count),
			fmt.Sprint("pop ", -count, " <<"): int64(unsigned >> count), fmt.Sprint("pop ", -count, " >>"): a << count,
			fmt.Sprint("pop ", count, " rol"): int64(unsigned<<(count%width) | unsigned>>(width-count%width)),
			fmt.Sprint("pop ", count, " ror"): int64(unsigned>>(count%width) | unsigned<<(width-count%width)),
		}
		if signed(b) != 0 {
			want["/"], want["%"] = signed(a)/signed(b), signed(a)%signed(b)
		}
		m := newMachine(t, Options{Dialect: RCA})
		for words, want := range want {
			mustEval(t, m, fmt.Sprint("D ", width, " width ", a, " ", b, " ", words))
			if string(m.X().AppendRaw(nil)) != fmt.Sprint(signed(want)) {
				t.Fatalf("%d %d %s in %d bits = %s, want %d", a, b, words, width, m.X().AppendRaw(nil), signed(want))
			}
		}
	})
}

func TestStatisticsEqualExactArithmetic(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		offset, scale := rapid.SampledFrom([]float64{0, 1e9}).Draw(t, "offset"), rapid.SampledFrom([]float64{1, 1e-200, 1e200}).Draw(t, "scale")
		readings := rapid.SliceOfN(rapid.IntRange(-9999, 9999), 2, 30).Draw(t, "readings")
		exact := func(f float64) *big.Float { return new(big.Float).SetPrec(500).SetFloat64(f) }
		summary, sum, squares, count := newMachine(t, Options{}).NewSummary(), exact(0), exact(0), exact(float64(len(readings)))
		for _, reading := range readings {
			f := (offset + float64(reading)/10) * scale
			if err := summary.Add(NewValue(f, "")); err != nil {
				t.Fatalf("%v", err)
			}
			sum.Add(sum, exact(f))
			squares.Add(squares, exact(0).Mul(exact(f), exact(f)))
		}
		mean := exact(0).Quo(sum, count)
		variance := exact(0).Sub(squares, exact(0).Quo(exact(0).Mul(sum, sum), count))
		want := map[string]*big.Float{
			"sum": sum, "mean": mean, "rms": exact(0).Sqrt(exact(0).Quo(squares, count)),
			"stddev": exact(0).Sqrt(variance.Quo(variance.Abs(variance), exact(float64(len(readings)-1)))),
		}
		for _, s := range summary.Statistics() {
			if want[s.Name] == nil {
				continue
			}
			if f, _ := want[s.Name].Float64(); !s.Defined || math.Abs(s.Value.Float64()-f) > 1e-13*math.Abs(f) {
				t.Fatalf("%s = %v, want %v", s.Name, s.Value.Float64(), f)
			}
		}
	})
}
