package command

import (
	"errors"
	"slices"

	"github.com/urfave/cli/v2"
)

func init() {
	// urfave/cli would act on --help itself, even with HideHelp, and take the first script for a help topic.
	cli.HelpFlag = nil
}

// errSkipValues stops the parser before it checks the values, so that --help and --version work whatever those are.
var errSkipValues = errors.New("the values are not needed")

// parse returns what the arguments ask for. An error means wrong usage.
func parse(args []string) (*request, error) {
	r := new(request)
	flags := r.flags()
	rewritten, err := rewrite(args, describe(flags))
	if err != nil {
		return nil, err
	}
	// The time that urfave/cli takes grows with the square of its flags, so it gets only those that were typed.
	flags = slices.DeleteFunc(flags, func(flag cli.Flag) bool { return !rewritten.has("--" + flag.Names()[0]) })
	app := &cli.App{
		Name:                      "ec",
		Flags:                     flags,
		HideHelp:                  true,
		HideVersion:               true,
		DisableSliceFlagSeparator: true, // --sweep R=1,2 is one value
		OnUsageError:              func(_ *cli.Context, err error, _ bool) error { return err },
		Before: func(*cli.Context) error {
			if r.help || r.version {
				return errSkipValues
			}
			return nil
		},
		Action: func(c *cli.Context) error {
			r.Arguments = c.Args().Slice()
			r.Sweeps = c.StringSlice("sweep")
			r.FollowInput = !c.IsSet("format")
			r.EachAfterEquals = rewritten.eachAfterEquals
			r.DataPlaces = rewritten.dataPlaces
			return nil
		},
	}
	err = app.Run(rewritten.commandLine())
	if err != nil && !errors.Is(err, errSkipValues) {
		return nil, err
	}
	return r, nil
}
