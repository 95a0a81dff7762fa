package quote

import (
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"
)

const key = "CG-secret"

// serve returns a client of a local server, its count of requests, and its clock.
func serve(t *testing.T, handler http.HandlerFunc) (*Client, *atomic.Int64, *time.Time) {
	requests, now := new(atomic.Int64), time.Now()
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		requests.Add(1)
		handler(w, r)
	}))
	t.Cleanup(server.Close)
	c := New(server.URL+"/", key)
	c.now = func() time.Time { return now }
	return c, requests, &now
}

func reply(status int, body string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Location", "/elsewhere")
		w.WriteHeader(status)
		_, _ = io.WriteString(w, body)
	}
}

func TestAQuoteIsCachedForAMinute(t *testing.T) {
	c, requests, now := serve(t, func(w http.ResponseWriter, r *http.Request) {
		const wantURL = "/api/v3/simple/price?ids=bitcoin&vs_currencies=usd"
		if r.URL.String() != wantURL || r.Header.Get("X-Cg-Demo-Api-Key") != key {
			t.Errorf("request for %s with %v", r.URL, r.Header)
		}
		reply(200, `{"bitcoin":{"usd":46485.5}}`)(w, r)
	})
	for _, step := range []struct {
		wait     time.Duration
		requests int64
	}{{0, 1}, {59 * time.Second, 1}, {2 * time.Second, 2}} {
		*now = now.Add(step.wait)
		if price, err := c.Quote(); price != 46485.5 || err != nil || requests.Load() != step.requests {
			t.Errorf("after %v: %v, %v, with %d requests", step.wait, price, err, requests.Load())
		}
	}
}

func hang(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() }

func TestEachFailureIsCachedBriefly(t *testing.T) {
	const good = `{"bitcoin":{"usd":5}}`
	for _, test := range []struct {
		handler http.HandlerFunc
		want    string
	}{
		{reply(401, key), "valid key"},
		{reply(403, good), "HTTP 403"},
		{reply(408, ""), "timed out before the whole request"},
		{reply(400, `{"error_code":10010,"status":{"error_message":"`+key+`"}}`), "no Pro key"},
		{reply(400, `{"status":{"error_code":10010}}`), "no Pro key"},
		{reply(401, `{"error":{"status":{"error_code":10010}}}`), "no Pro key"},
		{reply(400, `{"error":"text","status":{"error_code":10011}}`), "no Demo key"},
		{reply(401, `{"status":{"error_code":10005}}`), "plan"},
		{reply(400, `{"status":{"error_code":10002}}`), "valid key"},
		{reply(429, good), "too many requests"},
		{reply(500, good), "HTTP 500"},
		{reply(503, ""), "HTTP 503"},
		{reply(302, good), "HTTP 302"},
		{reply(200, "{}"), "no price"},
		{reply(200, `{"bitcoin":{"usd":"5"}}`), "no price"},
		{reply(200, `{"bitcoin":{"usd":1e999}}`), "no price"},
		{reply(200, `{"bitcoin":{"usd":0}}`), "zero"},
		{reply(200, `{"bitcoin":{"usd":-1}}`), "zero"},
		{reply(200, "<html>"+key), "not JSON"},
		{reply(200, good+strings.Repeat(" ", maxReplyBytes)), "64 KiB"},
		{hang, "timed out"},
		{func(w http.ResponseWriter, _ *http.Request) {
			connection, _, _ := http.NewResponseController(w).Hijack()
			_, _ = io.WriteString(connection, key+"\r\n\r\n")
			_ = connection.Close()
		}, "cannot reach"},
	} {
		c, requests, now := serve(t, test.handler)
		if test.want == "timed out" {
			c.timeout = 300 * time.Millisecond
		}
		for range 3 {
			price, err := c.Quote()
			hasCause := err != nil && strings.Contains(err.Error(), test.want)
			if price != 0 || !hasCause || strings.Contains(err.Error(), key) {
				t.Errorf("got %v, %v; want an error with %q", price, err, test.want)
			}
		}
		*now = now.Add(failureTTL)
		_, _ = c.Quote()
		if requests.Load() != 2 {
			t.Errorf("%s: %d requests, want 2", test.want, requests.Load())
		}
	}
}

func TestNothingIsSentWhileTheServiceAsksForAWait(t *testing.T) {
	for _, test := range []struct {
		status int
		header string
		wait   time.Duration
	}{
		{429, "90", 90 * time.Second},
		{503, "Mon, 01 Jan 2001 00:02:00 GMT", 2 * time.Minute},
		{429, "Sun, 31 Dec 2000 00:00:00 GMT", failureTTL},
		{429, "1", failureTTL},
		{429, "-7", failureTTL},
		{429, "soon", failureTTL},
		{429, "99999999999999999999", maxRetryAfter},
	} {
		c, requests, now := serve(t, func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Date", "Mon, 01 Jan 2001 00:00:00 GMT")
			w.Header().Set("Retry-After", test.header)
			w.WriteHeader(test.status)
		})
		for i, step := range []time.Duration{0, test.wait - time.Second, time.Second} {
			*now = now.Add(step)
			_, err := c.Quote()
			namesWait := err != nil && strings.Contains(err.Error(), test.wait.String())
			if err == nil || requests.Load() != int64(1+i/2) || test.wait > failureTTL && !namesWait {
				t.Errorf("Retry-After %s, step %d: %v, with %d requests", test.header, i, err, requests.Load())
			}
		}
	}
}

func TestNoServer(t *testing.T) {
	server := httptest.NewServer(nil)
	server.Close()
	if _, err := New(server.URL, "").Quote(); err == nil || !strings.Contains(err.Error(), "cannot reach") {
		t.Errorf("got %v", err)
	}
}

func TestACancelledRequestIsNotCached(t *testing.T) {
	var client atomic.Pointer[Client]
	c, requests, _ := serve(t, func(w http.ResponseWriter, r *http.Request) {
		client.Load().Cancel()
		hang(w, r)
	})
	client.Store(c)
	for range 2 {
		if _, err := c.Quote(); err == nil || err.Error() != "interrupted" {
			t.Errorf("got %v", err)
		}
	}
	if requests.Load() != 2 {
		t.Errorf("%d requests", requests.Load())
	}
}
