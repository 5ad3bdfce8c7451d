"""Runs Python attempts for the harness. docs/languages.md describes the protocol."""
