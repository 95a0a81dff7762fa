package notation

import (
	"ec/calc/internal/units"
	"ec/internal/limit"
)

// A suffixCache holds the suffixes that a Reader has parsed.
type suffixCache struct {
	// short is a two-way set-associative cache, which finds a short suffix without hashing a string.
	// The newer entry of a set comes first.
	short [64][2]shortSuffix
	all   [ruleCount]map[string]*suffix
}

// A shortSuffix is an entry of suffixCache.short. Its key packs a rule and up to maxKeyBytes of text.
type shortSuffix struct {
	key    uint64
	suffix *suffix
}

const (
	maxKeyBytes = 7
	fullKey     = 1 << (8 * maxKeyBytes) // a key of this value or more has no room for another byte
)

// key returns the key of the empty text under a rule. Each byte of text is then shifted in from the right.
func (rule suffixRule) key() uint64 { return uint64(rule) + 1 }

// set returns the two entries that may hold key, by Fibonacci hashing.
func (c *suffixCache) set(key uint64) *[2]shortSuffix { return &c.short[key*0x9e3779b97f4a7c15>>58] }

// find returns the short suffix with the given key, or nil.
func (c *suffixCache) find(key uint64) *suffix {
	switch set := c.set(key); key {
	case set[0].key:
		return set[0].suffix
	case set[1].key:
		return set[1].suffix
	}
	return nil
}

var noSuffix suffix

// suffix returns what text means under a rule. The result is shared, so the caller must not change it.
func (r *Reader) suffix(text []byte, rule suffixRule) *suffix {
	if len(text) == 0 {
		return &noSuffix
	}
	cache := &r.suffixes
	key := rule.key()
	for _, c := range text {
		key = key<<8 | uint64(c)
	}
	isShort := len(text) <= maxKeyBytes
	if s := cache.find(key); s != nil && isShort {
		return s
	}
	if len(text) > limit.UnitBytes {
		return &suffix{err: limit.ErrUnitBytes}
	}
	s := cache.all[rule][string(text)]
	if s == nil {
		if cache.all[rule] == nil || len(cache.all[rule]) > units.MaxCacheEntries {
			cache.all[rule] = map[string]*suffix{}
		}
		s = r.parseSuffix(text, rule)
		cache.all[rule][string(text)] = s
	}
	if isShort {
		set := cache.set(key)
		set[1] = set[0]
		set[0] = shortSuffix{key, s}
	}
	return s
}
