"""Projects: members and their forces, from the user's own tables as they are."""
