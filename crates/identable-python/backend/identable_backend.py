"""Builds one wheel with the command and the module. maturin builds each, but puts only one in a wheel."""

from __future__ import annotations

import platform
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

import maturin

build_sdist = maturin.build_sdist
get_requires_for_build_sdist = maturin.get_requires_for_build_sdist

# The module uses the stable ABI of CPython 3.10, which a free-threaded Python lacks.
TAKES_MODULE = (
    platform.python_implementation() == "CPython"
    and sys.version_info >= (3, 10)
    and not sysconfig.get_config_var("Py_GIL_DISABLED")
)


def get_requires_for_build_wheel(config_settings: dict[str, Any] | None = None) -> list[str]:
    return [*maturin.get_requires_for_build_wheel(config_settings), "wheel>=0.40"]


def build_wheel(
    wheel_directory: str, config_settings: dict[str, Any] | None = None, metadata_directory: str | None = None
) -> str:
    if not TAKES_MODULE:
        return str(maturin.build_wheel(wheel_directory, config_settings))
    arguments = maturin.get_maturin_pep517_args(config_settings)
    of_module = ["--manifest-path", "crates/identable-python/Cargo.toml", "--strip"]
    with tempfile.TemporaryDirectory() as scratch:
        command = _unpacked(Path(scratch, "command"), arguments)
        module = _unpacked(Path(scratch, "module"), [*arguments, *of_module])
        shutil.copytree(module / "identable", command / "identable")
        # The module's tags are the narrower ones.
        shutil.copy(next(module.glob("*.dist-info/WHEEL")), next(command.glob("*.dist-info")))
        _run_wheel("pack", command, "--dest-dir", scratch)
        [wheel] = Path(scratch).glob("*.whl")
        shutil.copy(wheel, wheel_directory)
        return wheel.name


get_requires_for_build_editable = get_requires_for_build_wheel
build_editable = build_wheel


def _unpacked(folder: Path, arguments: list[str]) -> Path:
    folder.mkdir()
    name = maturin.build_wheel(str(folder), {"maturin.build-args": arguments})
    _run_wheel("unpack", folder / name, "--dest", folder)
    return next(path for path in folder.iterdir() if path.is_dir())


def _run_wheel(*arguments: str | Path) -> None:
    subprocess.run([sys.executable, "-m", "wheel", *map(str, arguments)], check=True)
