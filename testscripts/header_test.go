package testscripts

import (
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

func TestExampleHeaderCompiles(t *testing.T) {
	for _, program := range []string{"make", "cc"} {
		if _, err := exec.LookPath(program); err != nil {
			t.Skip(err)
		}
	}
	const source = `#include <stdio.h>
#include "uart.h"
static const unsigned char duty[16] = GAMMA_TABLE;
int main(void) {
	printf("%d", UBRR_VALUE);
	for (int i = 0; i < 16; i++) printf(" %d", duty[i]);
	puts("");
}
`
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "main.c"), []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
	makefile, err := filepath.Abs("examples/Makefile")
	if err != nil {
		t.Fatal(err)
	}
	want := `$ make -s -f "$EXAMPLE" F_CPU=8MHz && cc -std=c99 -Wall -Wextra -Werror -pedantic main.c && ./a.out` + "\n"
	want += fmt.Sprint(math.Round(8e6/(16*9600.0) - 1))
	for i := range 16 {
		want += fmt.Sprint(" ", math.Round(255*math.Pow(float64(i)/15, 2.2)))
	}
	want += "\n"
	if got := replay(want, folder, append(environment(t, folder), "EXAMPLE="+makefile)); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
