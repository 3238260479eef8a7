"""The spec tools behind the `venuekit` command. The commands are public; these modules are not."""
