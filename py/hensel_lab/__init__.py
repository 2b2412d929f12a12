"""Hensel Lab."""
