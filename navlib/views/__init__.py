"""Pictures and explorers, a module for each topic. Nothing here calculates a ship."""
