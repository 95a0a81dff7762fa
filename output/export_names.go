package output

import (
	"fmt"
	"strings"

	"ec/internal/glyph"
)

// The names that an export must not define, because they are read-only or change how the reader works.
const (
	// The variables of POSIX sh and bash, and those that every command inherits.
	shellNames = `BASH BASH_* BASHOPTS BASHPID CDPATH COLUMNS COMP_WORDBREAKS DIRSTACK ENV EPOCHREALTIME EPOCHSECONDS
		EUID EXECIGNORE FUNCNAME FUNCNEST GLOBIGNORE GROUPS HISTCMD HISTFILE HISTFILESIZE HISTSIZE IFS LINENO LINES
		MAIL MAILCHECK MAILPATH OLDPWD OPTARG OPTERR OPTIND PIPESTATUS POSIXLY_CORRECT PPID PROMPT_COMMAND
		PS0 PS1 PS2 PS3 PS4 PWD RANDOM SECONDS SHELLOPTS SHLVL SRANDOM TIMEFORMAT TMOUT UID ` + environmentNames

	// The variables of GNU make, and the directives that its older versions do not take as names.
	makeNames = `CURDIR GNUMAKEFLAGS GPATH MAKE MAKECMDGOALS MAKEFILES MAKEFILE_LIST MAKEFLAGS MAKELEVEL MAKEOVERRIDES
		MAKESHELL MAKE_COMMAND MAKE_HOST MAKE_RESTARTS MAKE_TERMERR MAKE_TERMOUT MAKE_VERSION MFLAGS SUFFIXES VPATH
		define else endef endif export ifdef ifeq ifndef ifneq include override sinclude unexport vpath ` +
		environmentNames

	environmentNames = `HOME LANG LC_ALL LC_COLLATE LC_CTYPE LC_MESSAGES LC_MONETARY LC_NUMERIC LC_TIME
		LD_LIBRARY_PATH LD_PRELOAD PATH SHELL TERM TMPDIR TZ`

	// The keywords of C23, the preprocessor's operator, and what gcc adds to them by default.
	cNames = `alignas alignof auto bool break case char const constexpr continue default do double else enum extern
		false float for goto if inline int long nullptr register restrict return short signed sizeof static
		static_assert struct switch thread_local true typedef typeof typeof_unqual union unsigned void volatile while
		defined asm linux unix`

	// The functions of ngspice, and the names to which its sources give a meaning of their own.
	spiceNames = `abs acos acosh agauss arctan asin asinh atan atanh aunif ceil cos cosh exp floor gauss int limit ln
		log log10 max min nint pow pwr sgn sin sinh sqr sqrt tan tanh ternary_fcn unif
		ac e hertz pi pwl temper time`
)

// claimName returns an error if the language cannot define name. Otherwise it adds name to taken, which maps
// names as the language sees them to names as they were written.
func (l *language) claimName(name string, taken map[string]string) error {
	key := name
	if l.ignoresCase {
		key = strings.ToLower(name)
	}
	var cause string
	switch other, isTaken := taken[key]; {
	case !l.anyName && !isIdentifier(name):
		cause = "a name needs an ASCII letter first, and then only such letters, digits and _"
	case l.reserves(key):
		cause = "the name has a meaning of its own there"
	case isTaken:
		cause = "it is the same name there as '" + glyph.Escape(other) + "'"
	default:
		taken[key] = name
		return nil
	}
	return fmt.Errorf("%s: rename it, or name it _%s to leave it out", cause, glyph.Escape(name))
}

func (l *language) reserves(name string) bool {
	for _, reserved := range strings.Fields(l.reserved) {
		if prefix, ok := strings.CutSuffix(reserved, "*"); name == reserved || ok && strings.HasPrefix(name, prefix) {
			return true
		}
	}
	return false
}

// isIdentifier reports whether name is one in all of sh, make, C and SPICE. C reserves names that start with _.
func isIdentifier(name string) bool {
	for i, c := range []byte(name) {
		isLetter := 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z'
		if !isLetter && (i == 0 || c != '_' && !glyph.IsDigit(c)) {
			return false
		}
	}
	return name != ""
}
