"""The spec tools behind the `venuekit` command. Its commands are the public interface; these modules are not."""
