"""What tests and benchmarks share: running a lesson, and driving a browser."""
