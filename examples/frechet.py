"""Stands for the package frechet where pip has not installed it.

    >>> import frechet
    >>> frechet.distance([(0, 0), (10, 0)], [(0, 0), (7, 1), (3, 1), (10, 0)])
    2.23606797749979

`make` and `make install` both leave the package beside the shared library. That is $FR_LIBRARY,
or the one of the source tree around this file, or the one that the loader finds.
"""

import ctypes
import os
import sys
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path


def _loaded_library() -> Path:
    library = ctypes.CDLL(os.environ.get("FR_LIBRARY") or "libfr.so.1")
    found = (ctypes.c_char_p * 4)()  # a Dl_info, which starts with the file's name
    ctypes.CDLL(None).dladdr(library.fr_free, found)
    return Path(os.fsdecode(found[0] or b"")).resolve()


def _package() -> Path:
    here = Path(__file__).resolve().parent.parent / "lib" / "python" / "frechet"
    if here.is_dir():
        return here
    try:
        folder = _loaded_library().parent
    except OSError as error:
        raise ImportError(f"{error}; run make, or set FR_LIBRARY to libfr.so.1") from error
    for package in folder / "python" / "frechet", folder / "frechet":
        if package.is_dir():
            return package
    raise ImportError(f"the package frechet is not in {folder}; install it with pip")


def _load() -> None:
    name = "_frechet" if __name__ == "__main__" else __name__
    spec = spec_from_file_location(name, _package() / "__init__.py")
    assert spec and spec.loader
    package = sys.modules[name] = module_from_spec(spec)
    spec.loader.exec_module(package)
    # For a program that loads this file by its path.
    globals().update({public: getattr(package, public) for public in package.__all__})


_load()
