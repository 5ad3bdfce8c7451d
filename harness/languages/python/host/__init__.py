"""Runs Python attempts for the harness. docs/adding-a-language.md describes the protocol."""
