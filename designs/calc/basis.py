"""The three choices that every calculation depends on."""

from enum import StrEnum


class Edition(StrEnum):
    AISC_16 = "360-16"
    AISC_22 = "360-22"

    @property
    def manual(self) -> str:
        return "15th" if self is Edition.AISC_16 else "16th"

    @property
    def load_standard(self) -> str:
        return "ASCE 7-16" if self is Edition.AISC_16 else "ASCE 7-22"


class Method(StrEnum):
    LRFD = "LRFD"
    ASD = "ASD"

    def available_name(self, nominal: str) -> str:
        return f"φ{nominal}" if self is Method.LRFD else f"{nominal}/Ω"

    def required_name(self, letter: str) -> str:
        return f"{letter}_u" if self is Method.LRFD else f"{letter}_a"


class System(StrEnum):
    US = "US"
    SI = "SI"
