"""The server around the venue adapters."""
