"""Judging text by the writing rules of the three documents."""
