"""From stencils to running kernels, through Devito."""
