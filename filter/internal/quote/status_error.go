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

// CoinGecko's own codes, and the meaning of each status, are from
// https://docs.coingecko.com/docs/errors-and-rate-limits.
const (
	codeMissingKey = 10002
	codeOutOfPlan  = 10005
	codeProKey     = 10010 // sent to the public address
	codeDemoKey    = 10011 // sent to the Pro address
)

// maxRetryAfter keeps a wrong Retry-After from blocking quotes for the rest of a long session.
const maxRetryAfter = 24 * time.Hour

// A statusError is a reply whose HTTP status is not 200.
type statusError struct {
	status     int
	code       int           // CoinGecko's own, or 0
	retryAfter time.Duration // the wait that the service asks for, or 0
}

func (e *statusError) Error() string {
	text := fmt.Sprintf("the quote service %s (HTTP %d)", e.cause(), e.status)
	if e.retryAfter > 0 {
		text += "; it asked for a wait of " + e.retryAfter.String()
	}
	return text
}

func (e *statusError) cause() string {
	switch {
	case e.code == codeProKey:
		return "takes no Pro key at its public address: put a Demo key in COINGECKO_API_KEY, or unset it"
	case e.code == codeDemoKey:
		return "takes no Demo key at its Pro address: unset EC_QUOTE_URL"
	case e.code == codeOutOfPlan:
		return "does not give prices on the plan of this key"
	case e.code == codeMissingKey, e.status == http.StatusUnauthorized:
		return "wants a valid key in COINGECKO_API_KEY"
	case e.status == http.StatusForbidden:
		return "refused access; a key in COINGECKO_API_KEY may help"
	case e.status == http.StatusRequestTimeout:
		return "timed out before the whole request reached it; the network may be slow"
	case e.status == http.StatusTooManyRequests:
		return "has had too many requests; wait for its rate limit"
	case e.status >= http.StatusInternalServerError:
		return "is failing; try again later"
	}
	return "gave an unexpected answer"
}

// errorCode returns CoinGecko's code from any of the places where its replies have it, or 0.
// The message in a reply is never shown, since it may echo the key.
func errorCode(body []byte) int {
	type withCode struct {
		Code int `json:"error_code"`
	}
	var reply struct {
		withCode
		Status withCode
		Error  struct{ Status withCode }
	}
	_ = json.Unmarshal(body, &reply) // a member of another type leaves the others filled in
	return cmp.Or(reply.Code, reply.Status.Code, reply.Error.Status.Code)
}

// parseRetryAfter parses the header of RFC 9110, section 10.2.3, which holds seconds or a date.
func parseRetryAfter(header http.Header, now time.Time) time.Duration {
	value := header.Get("Retry-After")
	if seconds, err := strconv.ParseUint(value, 10, 32); err == nil || errors.Is(err, strconv.ErrRange) {
		return min(time.Duration(seconds)*time.Second, maxRetryAfter)
	}
	date, err := http.ParseTime(value)
	if err != nil {
		return 0
	}
	// The date is by the server's clock, which may differ from the local one.
	if sent, err := http.ParseTime(header.Get("Date")); err == nil {
		now = sent
	}
	return min(max(date.Sub(now).Round(time.Second), 0), maxRetryAfter)
}
