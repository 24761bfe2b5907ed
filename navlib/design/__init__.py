"""A whole bulk carrier from its dimensions, by the method of Gilfillan (1966)."""
