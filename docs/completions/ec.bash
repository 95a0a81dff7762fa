# Made from the program's tables by `make docs`; do not edit.
_ec() {
	local words previous=$3
	[[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD-2]}
	case $previous in
	--end) words='' ;;
	--dialect) words='ec rca' ;;
	--precision) words='' ;;
	--stack-limit) words='' ;;
	--memory-limit) words='' ;;
	-e|--each) words='' ;;
	--where) words='' ;;
	-m|--measure) words='' ;;
	--sweep) words='' ;;
	--group) words='' ;;
	--jobs) words='' ;;
	--trials) words='' ;;
	--seed) words='' ;;
	--from) words='fields csv tsv json auto aligned touchstone markdown raw xlsx' ;;
	--table) words='' ;;
	--date-order) words='dmy mdy ymd' ;;
	--delimiter) words='' ;;
	--base) words='' ;;
	--skip) words='' ;;
	-f|--format) words='plain csv json plot table svg report' ;;
	--columns) words='' ;;
	--sort) words='' ;;
	--export) words='sh make c spice json' ;;
	--x) words='' ;;
	*) [[ $2 == -* ]] && words='-i --interactive --stdin -l --last --end --strict --test -s --startup --no-rc -u --units --infix --dialect --precision --stack-limit --memory-limit -e --each --where -m --measure -d --data --sweep --summary --group --skip-missing --jobs --corners --trials --gaussian --seed --from --table --date-order --delimiter --decimal-comma --decimal-point --base --skip --no-header -f --format --columns --sort --reverse --export -r --raw --verbatim --x --log-x -c --nocolor --quiet --fatal-warnings -v --verbose -V --version -h --help' ;;
	esac
	[[ $2 == -f?* ]] && words='-fplain -fcsv -fjson -fplot -ftable -fsvg -freport'
	COMPREPLY=($(compgen -W "$words" -- "$2"))
}
complete -o default -F _ec ec
