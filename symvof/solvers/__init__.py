"""Stages bound to arrays, and the linear solver."""
