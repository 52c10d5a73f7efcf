"""The command line: parse, call, print. Import heavy modules inside each command."""
