# Made from the program's tables by `make docs`; do not edit.
_ec() {
	local words previous=$3
	[[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD-2]}
	case $previous in
	--end) words='' ;;
	-f|--format) words='plain csv json plot table svg' ;;
	-e|--each) words='' ;;
	--where) words='' ;;
	--from) words='fields csv tsv json auto aligned touchstone markdown' ;;
	--sweep) words='' ;;
	--group) words='' ;;
	--x) words='' ;;
	--delimiter) words='' ;;
	--skip) words='' ;;
	--jobs) words='' ;;
	--dialect) words='ec rca' ;;
	--precision) words='' ;;
	--stack-limit) words='' ;;
	*) [[ $2 == -* ]] && words='-i --interactive --stdin -l --last --end --strict -s --startup --no-rc -f --format -r --raw --verbatim -e --each --where -d --data --from --sweep --summary --group --skip-missing --x --log-x --delimiter --decimal-comma --decimal-point --skip --no-header --jobs --dialect -u --units --infix --precision --stack-limit -c --nocolor --quiet -v --verbose -V --version -h --help' ;;
	esac
	[[ $2 == -f?* ]] && words='-fplain -fcsv -fjson -fplot -ftable -fsvg'
	COMPREPLY=($(compgen -W "$words" -- "$2"))
}
complete -o default -F _ec ec
