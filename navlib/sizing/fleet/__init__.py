"""Tables of real ships: reading them as people saved them, and fitting dimensions to them."""
