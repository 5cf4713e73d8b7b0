"""`python -m mss_multi` is `mss-multi`."""

from mss_multi.cli import main

main()
