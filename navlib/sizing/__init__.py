"""From a deadweight to a displacement and main dimensions."""
