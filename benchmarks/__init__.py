"""Speed, as ratios measured in one run. docs/speed.md has the commands and the results."""
