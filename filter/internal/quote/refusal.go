package quote

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"strconv"
	"time"
)

// CoinGecko's own codes, and the meaning of each status, are from https://docs.coingecko.com/docs/errors-and-rate-limits.
const (
	missingKey = 10002
	outOfPlan  = 10005
	proKey     = 10010 // sent to the public address
	demoKey    = 10011 // sent to the Pro address
)

// mostWait keeps a wrong Retry-After from silencing a long session for good.
const mostWait = 24 * time.Hour

// A refusal is an answer that holds no price.
type refusal struct {
	status, code int
	wait         time.Duration // that the service asks for, or 0
}

func (r *refusal) Error() string {
	text := fmt.Sprintf("the quote service %s (HTTP %d)", r.cause(), r.status)
	if r.wait > 0 {
		text += "; it asked for a wait of " + r.wait.String()
	}
	return text
}

func (r *refusal) cause() string {
	switch {
	case r.code == proKey:
		return "takes no Pro key at its public address: put a Demo key in COINGECKO_API_KEY, or unset it"
	case r.code == demoKey:
		return "takes no Demo key at its Pro address: unset EC_QUOTE_URL"
	case r.code == outOfPlan:
		return "does not give prices on the plan of this key"
	case r.code == missingKey, r.status == http.StatusUnauthorized:
		return "wants a valid key in COINGECKO_API_KEY"
	case r.status == http.StatusForbidden:
		return "refused access; a key in COINGECKO_API_KEY may help"
	case r.status == http.StatusRequestTimeout:
		return "timed out before the whole request reached it; the network may be slow"
	case r.status == http.StatusTooManyRequests:
		return "has had too many requests; wait for its rate limit"
	case r.status >= http.StatusInternalServerError:
		return "is failing; try again later"
	}
	return "gave an unexpected answer"
}

// errorCode returns CoinGecko's code from any of the places where its replies have it, or 0.
// Their messages are never shown, since one may echo the key.
func errorCode(body []byte) int {
	type coded struct {
		Code int `json:"error_code"`
	}
	var reply struct {
		coded
		Status coded
		Error  struct{ Status coded }
	}
	_ = json.Unmarshal(body, &reply) // a member of another type leaves the others filled in
	return cmp.Or(reply.Code, reply.Status.Code, reply.Error.Status.Code)
}

// retryAfter reads the header of RFC 9110, section 10.2.3, which holds seconds or a date.
func retryAfter(header http.Header, now time.Time) time.Duration {
	value := header.Get("Retry-After")
	if seconds, err := strconv.ParseUint(value, 10, 32); err == nil || errors.Is(err, strconv.ErrRange) {
		return min(time.Duration(seconds)*time.Second, mostWait)
	}
	date, err := http.ParseTime(value)
	if err != nil {
		return 0
	}
	// The server's own clock gave the date, and ours may differ.
	if sent, err := http.ParseTime(header.Get("Date")); err == nil {
		now = sent
	}
	return min(max(date.Sub(now).Round(time.Second), 0), mostWait)
}
