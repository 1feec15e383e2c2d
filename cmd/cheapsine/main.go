// Cheapsine shows the library at work on this processor, and checks it.
//
// Usage:
//
//	cheapsine [demo]         time every back end beside math.Sin
//	cheapsine verify [flags] check the contract on every float32
//	cheapsine polynomials    derive the polynomials and print them
//	cheapsine help [command]
//
// It exits with 1 if a check fails, 2 on a wrong call and 130 on an interrupt.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"slices"
	"text/tabwriter"
)

const (
	exitFailed      = 1
	exitUsage       = 2
	exitInterrupted = 130
)

// A console is where a command writes.
type console struct {
	out, errs io.Writer
	// live says that errs is a terminal, on which a line can be redrawn.
	live bool
}

func (c console) table() *tabwriter.Writer { return tabwriter.NewWriter(c.out, 0, 0, 2, ' ', 0) }

type action func(context.Context, console) error

type command struct {
	name, summary, details string
	// define declares the command's flags, and returns what to do once they are parsed.
	define func(*flag.FlagSet) action
}

// commands has the default first.
var commands = []command{demoCommand, verifyCommand, polynomialsCommand}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	info, err := os.Stderr.Stat()
	status := run(ctx, os.Args[1:], console{os.Stdout, os.Stderr, err == nil && info.Mode()&os.ModeCharDevice != 0})
	stop()
	os.Exit(status)
}

func run(ctx context.Context, args []string, c console) (status int) {
	if len(args) == 0 {
		args = []string{commands[0].name}
	}
	if slices.Contains([]string{"help", "-h", "-help", "--help"}, args[0]) {
		if len(args) == 1 {
			printUsage(c.out)
			return 0
		}
		args = append(slices.Clone(args[1:]), "-h")
	}
	i := slices.IndexFunc(commands, func(cmd command) bool { return cmd.name == args[0] })
	if i < 0 {
		fmt.Fprintf(c.errs, "cheapsine: unknown command %q\n", args[0])
		printUsage(c.errs)
		return exitUsage
	}
	return commands[i].run(ctx, args[1:], c)
}

func (cmd command) run(ctx context.Context, args []string, c console) (status int) {
	flags := flag.NewFlagSet(cmd.name, flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	act := cmd.define(flags)
	err := flags.Parse(args)
	if err == nil && flags.NArg() > 0 {
		err = fmt.Errorf("unexpected argument %q", flags.Arg(0))
	}
	if errors.Is(err, flag.ErrHelp) {
		cmd.printUsage(c.out, flags)
		return 0
	}
	if err != nil {
		fmt.Fprintf(c.errs, "cheapsine %s: %v\n", cmd.name, err)
		cmd.printUsage(c.errs, flags)
		return exitUsage
	}

	switch err := act(ctx, c); {
	case errors.Is(err, context.Canceled):
		fmt.Fprintf(c.errs, "cheapsine %s: interrupted\n", cmd.name)
		return exitInterrupted
	case err != nil:
		fmt.Fprintf(c.errs, "cheapsine %s: %v\n", cmd.name, err)
		return exitFailed
	}
	return 0
}

func printUsage(w io.Writer) {
	fmt.Fprint(w, "usage: cheapsine [command] [flags]\n\nThe commands are:\n\n")
	for _, cmd := range commands {
		fmt.Fprintf(w, "  %-12s %s\n", cmd.name, cmd.summary)
	}
	fmt.Fprintf(w, "\nThe default is %s. \"cheapsine help <command>\" tells more.\n", commands[0].name)
}

func (cmd command) printUsage(w io.Writer, flags *flag.FlagSet) {
	arguments := ""
	flags.VisitAll(func(*flag.Flag) { arguments = " [flags]" })
	fmt.Fprintf(w, "usage: cheapsine %s%s\n\n%s\n", cmd.name, arguments, cmd.details)
	if arguments != "" {
		fmt.Fprintln(w)
		flags.SetOutput(w)
		flags.PrintDefaults()
	}
}
