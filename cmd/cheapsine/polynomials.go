package main

import (
	"context"
	"flag"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/cheapsine/cheapsine"
	"github.com/cheapsine/cheapsine/internal/fit"
)

var polynomialsCommand = command{
	name:    "polynomials",
	summary: "derive the polynomials and print them",
	details: `Polynomials derives each polynomial afresh and prints its peak error in exact
arithmetic, where that lies, the bound that the library promises, and the
coefficients of x, x^3, x^5 and x^7. It fails if the library ships others.`,
	define: func(*flag.FlagSet) action { return printPolynomials },
}

func printPolynomials(_ context.Context, c console) error {
	all, err := fit.All()
	if err != nil {
		return err
	}
	table := c.table()
	fmt.Fprintln(table, "name\tpeak error\tat x/π\tbound\tcoefficients")
	for i, derived := range all {
		shipped := cheapsine.Polynomial(i)
		if !slices.Equal(derived.Coefficients(), shipped.Coefficients()) {
			return fmt.Errorf("%s is derived as %v, but the library has %v", derived.Name, derived.Coefficients(), shipped.Coefficients())
		}
		peak, err := derived.Peak()
		if err != nil {
			return err
		}
		fmt.Fprintf(table, "%s\t%+.6e\t%.6f\t%.1e\t%s\n", derived.Name, peak.Error, peak.X/math.Pi, shipped.MaxError(),
			strings.Trim(fmt.Sprint(derived.Coefficients()), "[]"))
	}
	return table.Flush()
}
