"""Which column of a class list holds what, by its heading or else by its cells."""

import re
import unicodedata

ROLES = {
    "name": "Full name",
    "first": "First name",
    "last": "Last name",
    "id": "Campus id",
    "email": "Email",
}
# Headings without their spaces, case or accents. Each role takes the first of its own that is there.
_HEADINGS = {
    "id": "sisuserid orgdefinedid studentid idnumber studentnumber studentno campusid universityid "
    "matrikelnummer idnummer numerodeid numerodidentification id",
    "name": "student name fullname studentname",
    "first": "firstname first givenname givennames forename vorname prenom nombre",
    "last": "lastname last surname familyname nachname nomdefamille nom apellidos",
    "email": "email emailaddress studentemail mail emailadresse adressedecourriel direcciondecorreo",
}
_PLAIN_ADDRESS = r'[^\s<>,;:"@|]{1,64}@[^\s<>,;"@|]{1,190}'
ADDRESS = rf"(?:mailto:)?({_PLAIN_ADDRESS})"
_ID = re.compile(r"[#']?[A-Za-z]{0,3}\d[\d-]*")
Table = list[list[str]]


def key_of(heading: str) -> str:
    return re.sub("[^a-z]", "", unicodedata.normalize("NFKD", heading).lower())


def by_heading(header: list[str]) -> dict[str, int]:
    keys = [key_of(heading) for heading in header]
    if system_of(header) == "canvas":
        keys[1] = ""  # Its ID is its own, and not the campus's.
    found = {
        role: next((keys.index(k) for k in known.split() if k in keys), None)
        for role, known in _HEADINGS.items()
    }
    return {role: index for role, index in found.items() if index is not None}


def system_of(header: list[str]) -> str:
    keys = [key_of(heading) for heading in header]
    if keys[:2] == ["student", "id"] and "section" in keys:
        return "canvas"
    if "orgdefinedid" in keys or "endoflineindicator" in keys:
        return "brightspace"
    if {"username", "lastname"} <= set(keys) and "idnumber" not in keys:
        return "blackboard"
    return "moodle" if {"idnumber", "idnummer", "emailaddress"} & set(keys) else "plain"


def is_address(cell: str) -> bool:
    return bool(re.fullmatch(ADDRESS, cell))


def is_a_students(row: list[str]) -> bool:
    """Headings and titles hold neither an address nor an id."""
    return any(is_address(cell) or _ID.fullmatch(cell) for cell in row)


def by_cells(rows: Table) -> dict[str, int]:
    """A role is given only where one column fits it, or two fit the names."""
    fitting: dict[str, list[int]] = {"email": [], "id": [], "name": []}
    for n in range(max(map(len, rows))):
        cells = [row[n] for row in rows if n < len(row) and row[n]]
        if 2 * sum(map(is_address, cells)) > len(cells):
            fitting["email"].append(n)
        elif cells and all(map(_ID.fullmatch, cells)):
            fitting["id"].append(n)
        elif cells and not any(re.search(r"[\d@]", cell) for cell in cells):
            fitting["name"].append(n)
    found = {role: columns[0] for role, columns in fitting.items() if len(columns) == 1}
    if len(fitting["name"]) == 2:
        found["first"], found["last"] = fitting["name"]
    return found
