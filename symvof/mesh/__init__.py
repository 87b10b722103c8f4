"""Tensor-product grids, their blocks under MPI, and regions on them."""
