"""Shipped cases, and the reference solutions that verify them."""
