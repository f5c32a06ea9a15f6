import atexit
import os
import platform
import shutil
import tempfile
from argparse import ArgumentParser
from importlib import import_module

import django

NAMES = ("solutions", "scaling", "classroom", "crowding", "printing")


def main() -> None:
    parser = ArgumentParser("run.py bench", description="Measure speed and memory.")
    parser.add_argument("names", nargs="*", help=f"any of {', '.join(NAMES)}; by default all")
    names = parser.parse_args().names or NAMES
    if unknown := set(names) - set(NAMES):
        parser.error(f"There is no benchmark named {unknown.pop()}.")

    # A database of its own, so that nobody's work is touched.
    folder = tempfile.mkdtemp(prefix="steelweb-bench-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    for name in [name for name in os.environ if name.startswith(("STEELWEB_", "DATABASE_URL"))]:
        del os.environ[name]
    os.environ.update(STEELWEB_DATA=folder, DJANGO_SETTINGS_MODULE="steelweb.settings")
    os.environ["OPENBLAS_NUM_THREADS"] = "1"  # as the server sets it
    django.setup()
    import_module("designs.fixtures").prepare_database()

    print(f"{platform.system()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    for name in names:
        print(f"\n{name.capitalize()}")
        for line in import_module(f"benchmarks.{name}").measure():
            print(f"  {line}", flush=True)


main()
