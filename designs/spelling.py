"""How unlike a real word of a Latin alphabet a reading is, which tells encodings apart."""

import unicodedata

COMMON = "áéíóúñüöäçëèãåøßâêôàï"
ALPHABETS = (
    "àâæçéèêëîïôœùûüÿ",  # French
    "áéíóúñüçàèòìùï",  # Spanish, Catalan, Italian
    "áâãàçéêíóôõúü",  # Portuguese
    "äöüßéåæø",  # German, Nordic
    "áéíóúýðþæö",  # Icelandic
    "ąćęłńóśźż",  # Polish
    "áčďéěíňóřšťúůýžäľĺôŕ",  # Czech, Slovak
    "čćđšž",  # Croatian, Slovene
    "áéíóöőúüű",  # Hungarian
    "ăâîşţ",  # Romanian
    "çğıi̇öşüâ",  # Turkish
)
SIGNS = "½¼¾×÷°±²³·§µºª€£©®™•…–—‘’“”«»≤≥≈≠π\xa0"
OPENING, CLOSING = "‘“«¿¡µ–—\xa0", "’”»…°²³º®™–—\xa0"
ELIDING = ("c", "d", "j", "l", "m", "n", "o", "s", "t", "qu")
ELIDED = ("s", "t", "d", "m", "ll", "re", "ve")


def oddness(word: str) -> int:
    """Zero for Muñoz or O’Brien, and more for Mu–oz or JosŽ."""
    letters = {c.lower()[0] for c in word if not c.isascii() and _is_letter(c)}
    total = 0 if any(letters <= set(alphabet) for alphabet in ALPHABETS) else 3
    for n, mark in enumerate(word):
        if not mark.isascii():
            odd = _odd_letter if _is_letter(mark) else _odd_sign
            total += odd(word[:n], mark, word[n + 1 :])
    return total


def _is_letter(mark: str) -> bool:
    return mark.isalpha() and mark not in SIGNS


def _is_vowel(mark: str) -> bool:
    return unicodedata.normalize("NFD", mark.lower())[:1] in tuple("aeiouyæøœı")


def _odd_letter(before: str, letter: str, after: str) -> int:
    left, right = before[-1:], after[:1]
    if letter.isupper():
        is_miscased = left.islower() or (left.isupper() and after != after.upper())
    else:
        is_miscased = right.isupper() or (len(before) > 1 and before[-2:].isupper())
    # Björn and not Bjšrn, but Miloš and not Miloö.
    if _is_vowel(letter):
        is_unsayable = letter in "äöüåø" and left != "u" and _is_vowel(left)
    else:
        is_unsayable = bool(left) and not (_is_vowel(left) or _is_vowel(right))
    return (
        (letter.lower() not in COMMON)
        + 4 * is_miscased
        + 2 * (left.isdigit() or right.isdigit())
        + is_unsayable
    )


def _odd_sign(before: str, sign: str, after: str) -> int:
    follows, leads = before[-1:].isalpha(), after[:1].isalpha()
    if sign == "\ufffd":
        return 8
    if follows and leads:
        if sign in "’´" and (before.lower() in ELIDING or after in ELIDED or after[0].isupper()):
            if after[0].isupper() or after in ELIDED:
                return 0
            return int(before.isupper()) if _is_vowel(after[0]) else 2
        if sign in "’‘" and _is_vowel(before[-1]) and _is_vowel(after[0]):  # Ka’iulani
            return 1
        return 0 if sign in "\xa0·×—" or (sign == "–" and after[0].isupper()) else 3
    if sign in "²³" and len(before) > 3 and before.isalpha():  # A unit is shorter.
        return 3
    if follows or leads:
        return 0 if sign in (CLOSING if follows else OPENING) or sign in "×·" else 3
    return 0 if sign in SIGNS else 2
