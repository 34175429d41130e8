#!/bin/sh
# For the sim target of vidscale.core, whose commands cannot hold a wildcard: has the C model
# write the example bench's input and expected output.
cc -std=c11 -I. expected.c vidscale/*.c -lm -o expected && ./expected
