"""`python -m symvof` is the `symvof` command."""

from symvof.cli import main

main()
