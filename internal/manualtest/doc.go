// Package manualtest tests the recipes and the warnings in docs, in files named after the pages.
package manualtest
