package timestamp

import (
	"flag"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"
)

func TestMain(m *testing.M) {
	_ = flag.Set("rapid.seed", "1")
	_ = flag.Set("rapid.checks", "2000")
	_ = flag.Set("rapid.nofailfile", "true")
	m.Run()
}

func TestSpellings(t *testing.T) {
	for text, want := range map[string]string{
		"2026-03-02T10:00:00.5+01:00":              "2026-03-02T10:00:00.5+01:00",
		" 2026-03-02 10:00 ":                       "2026-03-02T10:00:00",
		"2026/3/2":                                 "2026-03-02T00:00:00",
		"2026.03.02_9:05:07":                       "2026-03-02T09:05:07",
		"2026-03-02 10:00:00,123":                  "2026-03-02T10:00:00.123",
		"2026-03-02 10:00:00:123":                  "2026-03-02T10:00:00.123",
		"2026-03-02t10:00:00.1234567899z":          "2026-03-02T10:00:00.123456789Z",
		"2026-03-02 10:00:00 +0530 IST":            "2026-03-02T10:00:00+05:30",
		"2026-03-02 10:00 UTC-3":                   "2026-03-02T10:00:00-03:00",
		"2026-03-02T10:00:00+01:00[Europe/Paris]":  "2026-03-02T10:00:00+01:00",
		"20260302T100000Z":                         "2026-03-02T10:00:00Z",
		"31-OCT-2023":                              "2023-10-31T00:00:00",
		"30-oct-23":                                "2023-10-30T00:00:00",
		"2023-Oct-31":                              "2023-10-31T00:00:00",
		"31OCT2023:10:00:00":                       "2023-10-31T10:00:00",
		"Wed Apr  3 21:46:07 2019":                 "2019-04-03T21:46:07",
		"Wed Apr  3 09:46:07 PM CEST 2019":         "2019-04-03T21:46:07+02:00",
		"Wed Apr 03 2019 21:46:07 GMT+0200 (CEST)": "2019-04-03T21:46:07+02:00",
		"Monday, September 1st, 2025 at 9:00 a.m.": "2025-09-01T09:00:00",
		"Sept. 1, 2025":                            "2025-09-01T00:00:00",
		"1. September 2025":                        "2025-09-01T00:00:00",
		"02/Mar/2026:10:00:00 +0100":               "2026-03-02T10:00:00+01:00",
		"06/25/2014 05:40:47 PM":                   "2014-06-25T17:40:47",
		"6/25/2014, 12:00:01\u202fAM":              "2014-06-25T00:00:01",
		"6/25/14 12:30pm":                          "2014-06-25T12:30:00",
		"6/25/69":                                  "1969-06-25T00:00:00",
		"20/10/2024-01:18:45":                      "2024-10-20T01:18:45",
		"01:18:45 20-10-2024":                      "2024-10-20T01:18:45",
		"02/02/2026":                               "2026-02-02T00:00:00",
		"02.03.2026":                               "2026-03-02T00:00:00",
		"02.03.26 10:00":                           "2026-03-02T10:00:00",
		"2000-02-29 24:00":                         "2000-03-01T00:00:00",
		"2016-12-31T23:59:60.5Z":                   "2017-01-01T00:00:00Z",
	} {
		got, err := Parse(text)
		if err != nil || string(got.Append(nil)) != want {
			t.Errorf("%q gives %s and %v, want %s", text, got.Append(nil), err, want)
		}
	}
}

func TestErrors(t *testing.T) {
	for want, texts := range map[string][]string{
		"no such day":  {"2026-02-30", "1900-02-29", "2026-13-01", "13/13/2026", "0000-01-01", "04.17.2026"},
		"no such time": {"2026-03-02 24:01", "2026-03-02 10:60", "2026-03-02 10:00:60", "2026-03-02 13:00 PM"},
		"the order":    {"01/02/2026", "01-02-2026", "17/04/25"},
		"zone IST":     {"2026-03-02 10:00 IST"},
		"no date or time": {
			"", "20260302", "1.2.10", "10.0.0.1", "2026-03", "2026-03-02T", "2026-03/02", "1 2 2026", "10:00",
			"2026-03-02 10", "2026-03-02 10:00 V", "2026-03-02 10::00", "Mar  2 10:00:00", "2026-03-02 10:00+25:00",
		},
	} {
		for _, text := range texts {
			if got, err := Parse(text); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%q gives %v and %v, want %q", text, got, err, want)
			}
		}
	}
}

func TestDurations(t *testing.T) {
	for text, want := range map[string]string{
		"01:30:00": "1h30m", "1:30:00.25": "1h30m0.25s", "-0:00:30": "-30s", "100:00:00": "100h", "12:30": "12h30m",
		"12:30.5": "12m30.5s", "12:05:00 AM": "5m", "1:2:3": "1h2m3s", "23:59:60": "24h",
		"1:2": "", "1:60:00": "", "1:00:000": "", "13:00 PM": "", "1:30 V": "", "1:02:03:04": "",
	} {
		clock, ok := ScanClock([]byte(text))
		got, err := clock.Duration(false)
		wanted, wantErr := time.ParseDuration(want)
		if isValid := ok && err == nil; isValid != (wantErr == nil) || isValid && got != wanted {
			t.Errorf("%q gives %v, %v and %v, want %q", text, got, ok, err, want)
		}
	}
}

func TestAgreesWithPackageTime(t *testing.T) {
	layouts := map[string]Order{
		time.RFC3339Nano: YMD, time.DateTime: YMD, time.ANSIC: MDY, time.RubyDate: MDY, time.RFC822Z: DMY,
		time.RFC1123Z: DMY, "Monday, 02-Jan-06 15:04:05": DMY, "1/2/2006 3:04:05.000 PM": MDY, "06/01/02 15:04": YMD,
		"02/01/2006-15:04:05,000000": DMY, "2.1.2006": DMY, "January 2, 2006 3:04pm -07:00": MDY,
		"20060102T150405.999Z0700": YMD,
	}
	rapid.Check(t, func(t *rapid.T) {
		seconds := rapid.Int64Range(-62135000000, 253402000000).Draw(t, "seconds")
		nanos := rapid.Int64Range(0, 1e9-1).Draw(t, "nanos")
		zone := time.FixedZone("", 15*60*rapid.IntRange(-48, 56).Draw(t, "quarter hours"))
		for layout, order := range layouts {
			text := time.Unix(seconds, nanos).In(zone).Format(layout)
			want, wantErr := time.Parse(layout, text)
			w, ok := Scan([]byte(text))
			got, err := w.In(order)
			if !ok || (err == nil) != (wantErr == nil) || err == nil && !got.Equal(want) {
				t.Fatalf("%q gives %v and %v, want %v", text, got, err, want)
			}
		}
	})
}

// FuzzParse checks that a time reads back from its ISO form.
func FuzzParse(f *testing.F) {
	for _, seed := range []string{"2026-03-02T10:00:00.5+01:00", "Wed Apr  3 21:46:07 2019", "6/25/14 5:40 PM"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		ScanClock([]byte(text))
		parsed, err := Parse(text)
		if err != nil || parsed.Year() > 9999 {
			return
		}
		again, err := Parse(string(parsed.Append(nil)))
		if err != nil || !again.Equal(parsed.Time) || again.HasZone != parsed.HasZone {
			t.Errorf("%q gives %v, which reads back as %v and %v", text, parsed, again, err)
		}
	})
}
