# shellcheck shell=sh
# Floating point for POSIX shells, through rca. Source this file, then:
#     area=$(fe "pi * $radius ^ 2")
#     if fc "$area > 10"; then ...
# Words in RCA_INIT override the defaults here. A bad expression prints an error
# on stderr and exits the shell, so that it cannot be mistaken for "false".

_rca_expression() {
	RCA_INIT="1 errorexit 0 separators 0 rightalign fixed 3 digits ${RCA_INIT:-}" rca "($*) quit"
}

# fe prints the value of an infix expression.
fe() {
	_rca_value=$(_rca_expression "$@") || {
		_rca_status=$?
		[ "$_rca_status" -eq 1 ] || exit "$_rca_status" # 1 only says that the value is zero
	}
	printf '%s\n' "${_rca_value##* }"
}

# fc succeeds if an infix expression is not zero.
fc() {
	_rca_expression "$@" > /dev/null || {
		_rca_status=$?
		[ "$_rca_status" -eq 1 ] || exit "$_rca_status"
		return 1
	}
}
