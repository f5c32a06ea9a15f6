"""Where the files that ship with Steelweb are: in a checkout, or inside an installed wheel."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
BASE_DIR = _PACKAGE if (_PACKAGE / "fixtures").is_dir() else _PACKAGE.parent
FIXTURES_FOLDER = BASE_DIR / "fixtures"
