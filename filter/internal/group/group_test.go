package group

import (
	"errors"
	"strconv"
	"testing"
)

func keyOf(isQuoted bool, values ...string) (key []byte) {
	for _, value := range values {
		key = AppendKey(key, []byte(value), isQuoted)
	}
	return key
}

func TestRowsShareAGroupOnlyIfAllTheirValuesAgree(t *testing.T) {
	var made []string
	index := NewIndex(func(v Values) (int, error) {
		made = append(made, Columns{{Name: "file"}, {Name: "a"}, {Name: "b"}}.Describe(v))
		return len(made), nil
	})
	index.BeginFile("one.csv")
	for _, row := range []struct {
		key  []byte
		want int
	}{
		{keyOf(true, "x", "yz"), 1},
		{keyOf(false, "xy", "z"), 2},
		{keyOf(false, "x", "yz"), 1},
		{keyOf(true, "xy", "z"), 2},
		{keyOf(false, "", "xyz"), 3},
	} {
		if got, err := index.Find(row.key); got != row.want || err != nil {
			t.Errorf("%q is in group %d, %v; want %d", row.key, got, err, row.want)
		}
	}
	index.BeginFile("two.csv")
	if got, _ := index.Find(keyOf(false, "x", "yz")); got != 4 || made[3] != "file = two.csv, a = x, b = yz" {
		t.Errorf("the next file's row is in group %d of %q", got, made)
	}
}

func TestTheLimitCountsTheGroupsOfAllFiles(t *testing.T) {
	index := NewIndex(func(Values) (struct{}, error) { return struct{}{}, nil })
	for i := range maxGroups {
		if _, err := index.Find(keyOf(false, strconv.Itoa(i))); err != nil {
			t.Fatalf("group %d: %v", i, err)
		}
	}
	index.BeginFile("next.csv")
	if _, err := index.Find(keyOf(false, "0")); !errors.Is(err, ErrTooMany) {
		t.Errorf("got %v", err)
	}
}
