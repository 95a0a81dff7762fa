package notation

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"ec/calc/internal/number"
)

func formatBySpec(t *testing.T, text string, n number.Number) string {
	t.Helper()
	spec, err := ParseSpec([]byte(text))
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	out, err := spec.Append(nil, n, &number.Context{WordSize: 64})
	if err != nil {
		t.Fatalf("%q of %s: %v", text, n.AppendRaw(nil), err)
	}
	return string(out)
}

// randomSpec returns flags, a width and a precision, each of which may be absent.
func randomSpec(r *rand.Rand) (spec string) {
	for range r.IntN(4) {
		spec += string("-+ #0"[r.IntN(5)])
	}
	if r.IntN(2) == 0 {
		spec += strconv.Itoa(1 + r.IntN(24))
	}
	return spec + []string{"", "", ".", ".0", ".1", "." + strconv.Itoa(r.IntN(30))}[r.IntN(6)]
}

func randomFloat(r *rand.Rand) float64 {
	edges := []float64{0, 0.5, 1.5, 2.5, -0.0001, 0.00009999999, 9.9996, 100000, 1e6, 1e21, 5e-324, math.MaxFloat64}
	switch r.IntN(3) {
	case 0:
		return edges[r.IntN(len(edges))]
	case 1:
		return float64(r.IntN(4000)-2000) / 16 // many are ties
	}
	return r.NormFloat64() * math.Pow10(r.IntN(40)-20)
}

// runC compiles and runs the statements, and returns the lines that they print.
func runC(t *testing.T, statements string) []string {
	t.Helper()
	if _, err := exec.LookPath("cc"); err != nil {
		t.Skip("there is no C compiler")
	}
	program := filepath.Join(t.TempDir(), "printf.exe")
	compiler := exec.CommandContext(t.Context(), "cc", "-w", "-x", "c", "-o", program, "-")
	compiler.Stdin = strings.NewReader("#include <stdio.h>\nint main(void) {\n" + statements + "}\n")
	if out, err := compiler.CombinedOutput(); err != nil {
		t.Fatalf("cc: %v\n%s", err, out)
	}
	out, err := exec.CommandContext(t.Context(), program).Output()
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.ReplaceAll(string(out), "\r", ""), "\n")
}

// The verb b is left out, since C has had it only since C23.
func TestSpecsAgreeWithC(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	var statements, got []string
	for range 2000 {
		spec, verb, i := randomSpec(r), string("diuxXo"[r.IntN(6)]), int64(r.Uint64())>>r.IntN(70)
		statements = append(statements, fmt.Sprintf(`printf("%%%sll%s\n", %dLL);`, spec, verb, i))
		got = append(got, formatBySpec(t, spec+verb, number.Int(i)))

		spec, f := randomSpec(r)+string(floatVerbs[r.IntN(6)]), randomFloat(r)
		statements = append(statements, fmt.Sprintf(`printf("%%%s\n", %x);`, spec, f))
		got = append(got, formatBySpec(t, spec, number.Float(f)))
	}
	want := runC(t, strings.Join(statements, "\n"))
	for i, statement := range statements {
		if got[i] != want[i] {
			t.Errorf("%s gives %q, want %q", statement, got[i], want[i])
		}
	}
}

func TestBinarySpecs(t *testing.T) {
	for _, test := range []struct {
		spec string
		i    int64
		want string
	}{{"b", 5, "101"}, {"#010b", 5, "0b00000101"}, {"#b", 0, "0"}, {"+6.4b", 5, "  0101"}} {
		if got := formatBySpec(t, test.spec, number.Int(test.i)); got != test.want {
			t.Errorf("%q of %d is %q, want %q", test.spec, test.i, got, test.want)
		}
	}
}

func TestBadSpecs(t *testing.T) {
	for text, want := range map[string]error{
		"": ErrSpec, "8": ErrSpec, "s": ErrSpec, "%d": ErrSpec, "lu": ErrSpec, "8-d": ErrSpec, "1.2.3f": ErrSpec,
		"1000.1000f": nil, "1001d": errSpecLimit, ".99999999999999999999f": errSpecLimit,
	} {
		if _, err := ParseSpec([]byte(text)); !errors.Is(err, want) {
			t.Errorf("%q: got %v, want %v", text, err, want)
		}
	}
}
