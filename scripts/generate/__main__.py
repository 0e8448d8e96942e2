"""Writes the files that are made from others, or checks that they are up to date.

python scripts/generate [--check]
"""

import argparse
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import configurations
import field_lists
import file_lists
import records
import regions
import register_include
import register_manual
import register_map
import result_registers
import rom_arms
import settings
from flat_ports import FlatPorts
from latencies import Latencies
from source_error import SourceError
from systemrdl.messages import RDLCompileError

ROOT = Path(__file__).resolve().parents[2]
# Where generated parts of files are looked for.
PARTLY_GENERATED = ("rtl/**/*.v", "scripts/*.v", "docs/**/*.md")


def project_version() -> str:
    match = re.search(r"project\(eanupc VERSION (\d+\.\d+\.\d+)", (ROOT / "CMakeLists.txt").read_text())
    if match is None:
        raise SourceError("CMakeLists.txt gives no version of the form 1.2.3")
    return match[1]


def formatted(name: str, verilog: str) -> str:
    """As `make format` would leave it."""
    formatter = Path(sys.executable).with_name("verible-verilog-format")
    command = [str(formatter), "--flagfile", str(ROOT / ".verible-format"), "--stdin_name", name, "-"]
    run = subprocess.run(command, input=verilog, capture_output=True, text=True, check=False)
    if run.returncode != 0:
        raise SourceError(run.stderr.strip())
    return run.stdout


def partly_generated_files(makers: dict[str, regions.Maker]) -> Iterator[tuple[str, str]]:
    for path in sorted(path for pattern in PARTLY_GENERATED for path in ROOT.glob(pattern)):
        name, text = path.relative_to(ROOT).as_posix(), path.read_text()
        if "BEGIN GENERATED:" in text:
            text = regions.filled(name, text, makers)
            yield name, formatted(name, text) if path.suffix == ".v" else text


def generated_files() -> dict[str, str]:
    version = project_version()
    top = register_map.load(ROOT / register_map.SOURCE, version)
    table = configurations.load(ROOT)
    all_settings = settings.load(top)
    all_records = records.load(ROOT) | {"SETTINGS": [setting.field for setting in all_settings]}
    shown = result_registers.load(top, all_records)
    ports = FlatPorts(all_records)

    files = {
        "rtl/common/eanupc_registers.vh": register_include.render(top),
        "rtl/common/eanupc_settings.vh": settings.verilog_include(all_settings),
        "rtl/common/eanupc_latencies.vh": Latencies(ROOT).verilog_include(),
        "model/eanupc/settings.h": settings.cpp_header(all_settings),
        "model/eanupc/field_lists.h": field_lists.cpp_header(all_records, shown),
        "include/eanupc_registers.h": register_map.c_header(top),
        "docs/registers.md": register_manual.render(top),
        "rtl/eanupc.f": file_lists.plain_list(ROOT),
        "eanupc.core": file_lists.fusesoc_core(ROOT, version, table.names_in_words()),
    }
    makers: dict[str, regions.Maker] = {
        "parameters by CONFIG": table.by_config,
        "parameters by SENSOR": table.by_sensor,
        "later parameters by CONFIG": table.later_by_config,
        "first parameters passed on": table.first_passed_on,
        "parameters passed on": table.passed_on,
        "check of CONFIG": table.name_check,
        "table of configurations": table.manual_table,
        "arms of a ROM": rom_arms.case_statements,
        "flat ports": ports.declarations,
        "vectors": ports.vectors,
        "ports of the core": ports.core_connections,
        "outputs from vectors": ports.outputs_unpacked,
        "settings from ports": ports.settings_packed,
        "ports of all settings": ports.setting_declarations,
        "ports of the settings of the first release": ports.released_setting_declarations,
        "busy_o and the ports of later settings": ports.last_stream_declarations,
        "settings to ports": ports.setting_connections,
        "flat ports from vectors": ports.packed_connections,
        "flat ports in the harness": ports.harness_connections,
        "settings from registers": lambda: settings.from_registers(all_settings),
        "table of settings": lambda: settings.manual_table(all_settings),
        "result registers": lambda: result_registers.beat_assignments(shown),
        "table of results": lambda: result_registers.manual_table(shown, all_records["RESULT"]),
    }
    return files | dict(partly_generated_files(makers))


def replace(path: Path, text: str) -> None:
    """Never leaves half a file."""
    draft = path.with_name(path.name + ".new")
    draft.write_text(text)
    draft.replace(path)


def main() -> None:
    parser = argparse.ArgumentParser(prog="generate", description="Writes the files that are made from others.")
    parser.add_argument("--check", action="store_true", help="write nothing, and fail if a file is stale")
    check = parser.parse_args().check

    try:
        files = generated_files()
    except RDLCompileError:
        sys.exit(f"generate: {register_map.SOURCE} has errors, so nothing was written")
    except SourceError as error:
        sys.exit(f"generate: {error}")

    stale = []
    for name, text in files.items():
        if (ROOT / name).exists() and (ROOT / name).read_text() == text:
            continue
        if check:
            stale.append(name)
        else:
            replace(ROOT / name, text)
            print(f"Wrote {name}")
    if stale:
        sys.exit(f"generate: stale: {', '.join(stale)}; run `make generate` and commit the result")


if __name__ == "__main__":
    main()
