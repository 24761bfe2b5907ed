"""The lessons' exercises, a module for each topic. Reading on spoils the answers."""
