"""Says what changed between two specs, and what that breaks."""
