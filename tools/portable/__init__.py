"""Builds the portable zip for Windows, and tries it under Wine."""
