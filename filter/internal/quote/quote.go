// Package quote fetches the price of a bitcoin from CoinGecko. Call [New], then [Client.Quote].
package quote

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strings"
	"sync"
	"sync/atomic"
	"time"
)

// The address and the header are from https://docs.coingecko.com/demo/reference/authentication.
const (
	defaultBaseURL = "https://api.coingecko.com"
	apiRoot        = "/api/v3"
	pricePath      = "/simple/price?ids=bitcoin&vs_currencies=usd"
	keyHeader      = "x-cg-demo-api-key"
)

const (
	quoteTTL      = 60 * time.Second // how long a price is cached
	failureTTL    = 5 * time.Second  // how long an error is cached
	timeout       = 5 * time.Second
	maxReplyBytes = 64 << 10
)

var errCancelled = errors.New("interrupted")

// A Client fetches quotes. It caches the last price or error, so that a stream of lines makes one request.
// It is safe for concurrent use.
type Client struct {
	baseURL, key string
	timeout      time.Duration
	now          func() time.Time
	cancel       atomic.Pointer[context.CancelFunc]

	mutex   sync.Mutex // guards the cached result below
	price   float64
	err     error
	expires time.Time
}

// New returns a Client of the service at base, or of CoinGecko if that is empty. The key is optional.
func New(baseURL, key string) *Client {
	baseURL = strings.TrimSuffix(strings.TrimRight(cmp.Or(baseURL, defaultBaseURL), "/"), apiRoot)
	return &Client{baseURL: baseURL, key: strings.TrimSpace(key), timeout: timeout, now: time.Now}
}

// Quote returns the price of one bitcoin in US dollars.
func (c *Client) Quote() (float64, error) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.now().Before(c.expires) {
		return c.price, c.err
	}
	c.price, c.err = c.fetch()
	statusErr, isStatusErr := errors.AsType[*statusError](c.err)
	switch {
	case c.err == nil:
		c.expires = c.now().Add(quoteTTL)
	case isStatusErr:
		c.expires = c.now().Add(max(statusErr.retryAfter, failureTTL))
	case !errors.Is(c.err, errCancelled):
		c.expires = c.now().Add(failureTTL)
	}
	return c.price, c.err
}

// Cancel abandons the request under way, if any.
func (c *Client) Cancel() {
	if cancel := c.cancel.Load(); cancel != nil {
		(*cancel)()
	}
}

func (c *Client) fetch() (float64, error) {
	ctx, cancel := context.WithTimeout(context.Background(), c.timeout)
	defer cancel()
	c.cancel.Store(&cancel)
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, c.baseURL+apiRoot+pricePath, nil)
	if err != nil {
		return 0, errors.New("EC_QUOTE_URL is not a valid address")
	}
	request.Header.Set("Accept", "application/json")
	request.Header.Set("User-Agent", "ec")
	if c.key != "" {
		request.Header.Set(keyHeader, c.key)
	}
	// A redirect is not followed, because it would carry the key to another host.
	client := http.Client{
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}
	response, err := client.Do(request)
	if err != nil {
		return 0, c.requestError(err)
	}
	defer func() { _ = response.Body.Close() }()
	body, err := io.ReadAll(io.LimitReader(response.Body, maxReplyBytes+1))
	if response.StatusCode != http.StatusOK && !errors.Is(err, context.Canceled) {
		return 0, &statusError{
			status:     response.StatusCode,
			code:       errorCode(body),
			retryAfter: parseRetryAfter(response.Header, c.now()),
		}
	}
	if err != nil {
		return 0, c.requestError(err)
	}
	return parsePrice(body)
}

// requestError words the error of a request that got no complete reply.
func (c *Client) requestError(err error) error {
	switch {
	case errors.Is(err, context.Canceled):
		return errCancelled
	case errors.Is(err, context.DeadlineExceeded):
		return fmt.Errorf("the quote service timed out after %v", c.timeout)
	}
	if inner, ok := errors.AsType[*url.Error](err); ok {
		err = inner.Err
	}
	cause := err.Error()
	if c.key != "" {
		cause = strings.ReplaceAll(cause, c.key, "…") // a broken reply may echo it
	}
	return errors.New("cannot reach the quote service: " + cause)
}

func parsePrice(body []byte) (float64, error) {
	var reply struct {
		Bitcoin struct {
			USD *float64 `json:"usd"`
		} `json:"bitcoin"`
	}
	switch {
	case len(body) > maxReplyBytes:
		return 0, errors.New("the quote service's reply is larger than the limit of 64 KiB")
	case !json.Valid(body):
		return 0, errors.New("the quote service's reply is not JSON")
	case json.Unmarshal(body, &reply) != nil || reply.Bitcoin.USD == nil:
		return 0, errors.New("the quote service's reply holds no price")
	case *reply.Bitcoin.USD <= 0:
		return 0, errors.New("the quote service gave a price of zero or less")
	}
	return *reply.Bitcoin.USD, nil
}
