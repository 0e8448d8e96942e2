"""The table of configurations, as Verilog parameters and as a table of the manual."""

import re
from dataclasses import dataclass
from pathlib import Path

from regions import Items
from source_error import SourceError

SOURCE = "rtl/eanupc_configurations.txt"
DEFAULT = "standard"
OF_A_LASER = "small"  # a scanner with a CCD has the default
# Release 0.1.0 had this many parameters. A module's own follow those, so later ones are listed apart, after all others.
FIRST_PARAMETERS = 7
FIRST = slice(FIRST_PARAMETERS)
LATER = slice(FIRST_PARAMETERS, None)


@dataclass(frozen=True)
class Configurations:
    values: dict[str, dict[str, int]]  # by configuration, and then by parameter

    @property
    def parameters(self) -> list[str]:
        return list(self.values[DEFAULT])

    def names_in_words(self) -> str:
        *others, last = self.values
        return f"{', '.join(others)} or {last}"

    def declarations(self, conditions: dict[str, str]) -> list[str]:
        """Each parameter has the value of the first configuration whose condition holds, or else the default's."""
        lines = []
        for parameter, usual in self.values[DEFAULT].items():
            choices = [
                f"{condition} ? {self.values[name][parameter]} : "
                for name, condition in conditions.items()
                if self.values[name][parameter] != usual
            ]
            lines.append(f"parameter integer {parameter} = {''.join(choices)}{usual}")
        return lines

    def by_config(self) -> Items:
        return Items([f'parameter [127:0] CONFIG = "{DEFAULT}"', *self.all_by_config()[FIRST]])

    def later_by_config(self) -> Items:
        return Items(self.all_by_config()[LATER])

    def all_by_config(self) -> list[str]:
        return self.declarations({name: f'CONFIG == "{name}"' for name in self.values})

    def by_sensor(self) -> Items:
        return Items(self.declarations({OF_A_LASER: 'SENSOR == "laser"'})[FIRST])

    def passed_on(self) -> Items:
        return Items([f".{parameter}({parameter})" for parameter in self.parameters])

    def first_passed_on(self) -> Items:
        return Items(self.passed_on().lines[FIRST])

    def name_check(self) -> list[str]:
        unknown = " && ".join(f'CONFIG != "{name}"' for name in self.values)
        message = re.sub(r"\W+", "_", self.names_in_words())
        return [f"if ({unknown}) begin : g_bad_config", f"eanupc_CONFIG_must_be_{message} stop ();", "end"]

    def manual_table(self) -> list[str]:
        rows = [
            [f"`{heading}`" for heading in ["CONFIG", *self.parameters]],
            ["---"] * (1 + len(self.parameters)),
            *([f'`"{name}"`', *map(str, values.values())] for name, values in self.values.items()),
        ]
        return [f"| {' | '.join(row)} |" for row in rows]


def load(root: Path) -> Configurations:
    lines = (root / SOURCE).read_text().splitlines()
    (_, *parameters, _), *rows = (line.split() for line in lines if line.strip() and not line.startswith("#"))
    values = {}
    for name, *cells in rows:
        if not re.fullmatch(r"[a-z][a-z0-9_]{0,15}", name) or name in values:
            raise SourceError(f'{SOURCE}: "{name}" must be a new name of at most 16 small letters, digits or _')
        if len(cells) != len(parameters) + 1 or not all(cell.isdigit() for cell in cells[:-1]):
            raise SourceError(f'{SOURCE}: "{name}" needs a whole number for each parameter, and then its parts or -')
        values[name] = dict(zip(parameters, map(int, cells[:-1]), strict=True))
    return Configurations(values)
