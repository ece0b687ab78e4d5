#!/usr/bin/env python3
"""Runs clang-tidy on the given sources, except those that it has found clean before.

A clean result is kept under a digest of all that decides it: the tool, its settings, the compiler's
arguments, and the contents of the source and of every header that it includes. The checkout's own path is
no part of that, so another clone shares the results.
"""

import argparse
import functools
import hashlib
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
KEPT_SECONDS = 30 * 24 * 3600
# A template is then checked only where it is used, which spares most of those in the system's headers.
TIDY_OPTIONS = ["--quiet", "--extra-arg=-fdelayed-template-parsing"]


@dataclass
class Unit:
    """One source, and how it is compiled."""

    source: Path
    directory: str
    arguments: list[str]


def read_units(build: Path, sources: list[Path], compilers: Path) -> list[Unit]:
    """Those of the sources that the build compiles, as clang would: it cannot read GCC's precompiled headers."""
    units: dict[Path, Unit] = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        source = Path(entry["file"]).resolve()
        if source not in sources:
            continue
        arguments = shlex.split(entry["command"])
        if "-Winvalid-pch" in arguments:
            at = arguments.index("-Winvalid-pch")
            del arguments[at : at + len(["-Winvalid-pch", "-include", "HEADER"])]
        arguments[0] = str(compilers / ("clang" if source.suffix == ".c" else "clang++"))
        units.setdefault(source, Unit(source, entry["directory"], arguments))
    return list(units.values())


def write_database(units: list[Unit], path: Path) -> None:
    entries = [{"file": str(unit.source), "directory": unit.directory, "arguments": unit.arguments} for unit in units]
    path.write_text(json.dumps(entries))


def scan_inputs(scanner: Path, database: Path) -> dict[Path, list[Path]]:
    """Every file that each source reads. A source that cannot be scanned is missing, so it is always checked."""
    rules = subprocess.run([scanner, "-compilation-database", database], capture_output=True, text=True).stdout
    inputs = {}
    for rule in rules.replace("\\\n", " ").splitlines():
        words = re.findall(r"(?:\\ |\S)+", rule.partition(": ")[2])
        paths = [Path(os.path.normpath(word.replace("\\ ", " "))) for word in words]
        if paths:
            inputs[paths[0].resolve()] = paths
    return inputs


def without_root(text: str) -> str:
    return text.replace(str(ROOT), "ROOT")


@functools.cache
def digest_of(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


def key_of(unit: Unit, inputs: list[Path], tidy: Path) -> str | None:
    settings = [folder / ".clang-tidy" for folder in unit.source.parents if folder.is_relative_to(ROOT)]
    files = [tidy, Path(__file__).resolve(), *filter(Path.exists, settings), *inputs]
    try:
        facts = unit.arguments + [f"{path} {digest_of(path)}" for path in files]
    except OSError:
        return None
    return hashlib.sha256(without_root("\n".join(facts)).encode()).hexdigest()


def is_clean(tidy: Path, database: Path, unit: Unit) -> bool:
    done = subprocess.run([tidy, *TIDY_OPTIONS, "-p", database.parent, unit.source], capture_output=True, text=True)
    report = done.stdout + re.sub(r"\d+ warnings? generated\.\n", "", done.stderr)
    print(report, end="", flush=True)
    return done.returncode == 0 and not done.stdout


def forget_unused(cache: Path) -> None:
    for entry in cache.iterdir():
        if entry.stat().st_mtime < time.time() - KEPT_SECONDS:
            entry.unlink(missing_ok=True)


def check(units: list[Unit], tidy: Path, database: Path, cache: Path) -> bool:
    write_database(units, database)
    inputs = scan_inputs(tidy.with_name("clang-scan-deps"), database)
    keys = {unit.source: key_of(unit, inputs[unit.source], tidy) for unit in units if unit.source in inputs}
    known = {source for source, key in keys.items() if key and (cache / key).exists()}
    print(f"clang-tidy: {len(units) - len(known)} to check, {len(known)} clean as before", flush=True)
    started = time.time()

    def check_one(unit: Unit) -> bool:
        if unit.source not in known and not is_clean(tidy, database, unit):
            return False
        # A file that was saved meanwhile is not the one that the key stands for.
        key = keys.get(unit.source)
        if key and all(path.stat().st_mtime < started for path in inputs[unit.source]):
            (cache / key).touch()
        return True

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return all(list(pool.map(check_one, units)))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, required=True, help="the folder of compile_commands.json")
    parser.add_argument("--cache", type=Path, required=True)
    parser.add_argument("sources", type=Path, nargs="*")
    options = parser.parse_args()
    program = shutil.which("clang-tidy")
    if not program:
        parser.error("clang-tidy is not installed")
    tidy = Path(program).resolve()

    options.cache.mkdir(parents=True, exist_ok=True)
    forget_unused(options.cache)
    units = read_units(options.build, [source.resolve() for source in options.sources], tidy.parent)
    with tempfile.TemporaryDirectory() as folder:
        return 0 if check(units, tidy, Path(folder) / "compile_commands.json", options.cache) else 1


if __name__ == "__main__":
    sys.exit(main())
