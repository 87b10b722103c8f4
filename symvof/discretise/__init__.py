"""From declared equations to finite-volume stencils."""
