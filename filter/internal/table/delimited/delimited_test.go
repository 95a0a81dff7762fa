package delimited_test

import (
	"testing"

	"ec/filter/internal/table/tabletest"
)

func TestAShortRowIsAnError(t *testing.T) {
	tabletest.CheckBrokenExamples(t, []tabletest.BrokenExample{
		{Input: "a,b\n1,2\n3,4\n5\n", Column: "a", Error: "ragged row", GoodRows: 2},
	})
}
