#!/bin/sh
# Draw a finished pair with its traversal. This makes picture.svg:
#
#   picture.sh a.txt b.txt >picture.svg
fr-parse "$@" | fr-simplify | fr-ve | fr-refine | fr-plot -l
