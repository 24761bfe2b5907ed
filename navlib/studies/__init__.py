"""Whole ships with their costs: one at a time, in sweeps, and at the optimum."""
