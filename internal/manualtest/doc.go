// Package manualtest tests the recipes and the warnings in docs, with a file for each page.
package manualtest
