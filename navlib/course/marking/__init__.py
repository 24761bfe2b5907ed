"""`navlib grade`. It reads what the notebooks recorded, and never runs their code."""
