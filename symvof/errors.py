"""The failures a user can meet. The command line turns each into a message and a status."""


class SymvofError(Exception):
    """A failure whose message says all the user needs."""

    exit_status = 1


class InputError(SymvofError, ValueError):
    """A case, flag or stored file is wrong. The message names the key and the cause."""

    exit_status = 2


class EquationError(InputError):
    """A declared equation is wrong. The message speaks in the equation's own terms."""


class RunError(SymvofError, RuntimeError):
    """A run could not go on."""


class SymvofWarning(UserWarning):
    """The run goes on, but its result may not be what the user wants."""
