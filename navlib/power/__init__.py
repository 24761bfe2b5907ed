"""Resistance, propeller and engine: from a hull and a speed to power and fuel."""
