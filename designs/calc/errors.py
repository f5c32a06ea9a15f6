"""How the service says no."""


class Unreadable(ValueError):
    """One typed value cannot be read. The reader's caller knows which key it belongs to."""


class Refusal(Exception):
    """The problem cannot be solved as given, and `key` names the input to change."""

    def __init__(self, key: str, message: str) -> None:
        super().__init__(message)
        self.key = key
        self.message = message


class Missing(Refusal):
    """An input has not been given yet: a form shows this as a prompt, not as a fault."""


class SecondUnknown(Refusal):
    def __init__(self, key: str) -> None:
        super().__init__(key, "A problem can have only one unknown.")
