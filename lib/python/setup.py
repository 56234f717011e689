"""Builds the library and the tools from the project's C sources, with no need for make."""

import os
import re
import shlex
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from setuptools import Command, Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
# A source archive has its own copy of the project, under this name.
COPY = "project"
ROOT = HERE / COPY if (HERE / COPY).is_dir() else HERE.parent.parent
MAKEFILE = (ROOT / "Makefile").read_text(encoding="utf-8").replace("\\\n", " ")


def setting(name: str) -> str:
    """The value of one of the Makefile's variables."""
    (value,) = re.findall(rf"^{name} = (.*)", MAKEFILE, re.MULTILINE)
    return re.sub(r"\$\((\w+)\)", lambda other: setting(other[1]), value)


def files(*patterns: str) -> list[Path]:
    found = sorted(path for pattern in patterns for path in ROOT.glob(pattern))
    return [path for path in found if ROOT / "lib" / "python" not in path.parents]


TOOLS = files("tools/fr-*.c")
PAGES = files("man/*.[157]")


class BuildC(build_ext):
    """The library is a plain shared one, which the package loads through ctypes."""

    def compile_all(self, sources: list[Path]) -> list[str]:
        flags = [flag for flag in shlex.split(setting("FR_CFLAGS")) if not flag.startswith("-I")]
        flags += [f"-I{ROOT / 'lib'}", "-g0"]
        flags += shlex.split(os.environ.get("CFLAGS") or setting("CFLAGS"))

        def compile_one(source: Path) -> Any:
            return self.compiler.compile([str(source)], self.build_temp, extra_postargs=flags)[0]

        with ThreadPoolExecutor(os.cpu_count()) as pool:
            return list(pool.map(compile_one, sources))

    def archive(self, name: str, objects: list[str]) -> str:
        path = Path(self.compiler.library_filename(name, output_dir=self.build_temp))
        path.unlink(missing_ok=True)
        self.compiler.create_static_lib(objects, name, self.build_temp)
        return str(path)

    def build_extension(self, ext: Extension) -> None:
        linking = {"libraries": ["m"], "extra_postargs": ["-pthread"]}
        library = self.compile_all(files("lib/**/*.c"))
        self.compiler.link_shared_object(library, self.get_ext_fullpath(ext.name), **linking)
        shared = [self.archive("cli", self.compile_all(files("tools/cli/*.c")))]
        shared += [self.archive("fr", library)]
        folder = self.get_finalized_command("build").build_scripts
        for tool, main in zip(TOOLS, self.compile_all(TOOLS), strict=True):
            self.compiler.link_executable([main, *shared], tool.stem, folder, **linking)

    def finalize_options(self) -> None:
        super().finalize_options()
        self.force = True


class BuildTools(Command):
    """BuildC leaves the tools where scripts are installed from."""

    def initialize_options(self) -> None:
        pass

    def finalize_options(self) -> None:
        pass

    def get_source_files(self) -> list[str]:
        return []

    def run(self) -> None:
        self.run_command("build_ext")


class SourceArchive(sdist):
    def make_release_tree(self, base_dir: str, names: list[str]) -> None:
        super().make_release_tree(base_dir, [name for name in names if not name.startswith("..")])
        for path in [*files("Makefile", "lib/**/*.[ch]", "tools/**/*.[ch]"), *PAGES]:
            copy = Path(base_dir, COPY, path.relative_to(ROOT))
            copy.parent.mkdir(parents=True, exist_ok=True)
            if not copy.exists():
                shutil.copyfile(path, copy)


setup(
    version=setting("VERSION"),
    scripts=[tool.stem for tool in TOOLS],
    ext_modules=[Extension("frechet._libfr", [])],
    data_files=[
        (f"share/man/man{page.suffix[1:]}", [os.path.relpath(page, HERE)]) for page in PAGES
    ],
    cmdclass={"build_ext": BuildC, "build_scripts": BuildTools, "sdist": SourceArchive},
)
