"""What a ship costs, and what each design parameter adds to that."""
