from dataclasses import dataclass


class KettleEmptyError(RuntimeError):
    """There is no water to boil."""


@dataclass
class Kettle:
    """An electric kettle."""

    #: How much water it holds, in litres.
    level: float = 1.0

    def boil(self, degrees: int = 100) -> float:
        """Heats the water.

        Args:
            degrees: Where to stop. Green tea wants about 80.

        Returns:
            The seconds that it took.

        Raises:
            KettleEmptyError: If :attr:`level` is zero.
        """
        if not self.level:
            raise KettleEmptyError
        return 2.1 * self.level * (degrees - 20)
