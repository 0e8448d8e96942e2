"""The flat ports of the released modules, and how they are wired to the vectors inside."""

from dataclasses import dataclass

from records import FIRST_RELEASE, Field, Records, Release
from regions import Items


@dataclass(frozen=True)
class Pin:
    """A port of eanupc_core. With fields it is a record, and eanupc_decoder has a port for each of them instead."""

    name: str
    bits: int | str = 1
    fields: tuple[Field, ...] = ()
    record: str = ""

    @property
    def is_input(self) -> bool:
        return self.name.endswith("_i")

    @property
    def wire(self) -> str:
        return self.name[:-2]


@dataclass(frozen=True)
class Port:
    """A port of eanupc_decoder."""

    name: str
    pin: Pin
    field: Field | None = None

    @property
    def bits(self) -> int | str:
        return self.field.bits if self.field else self.pin.bits

    @property
    def since(self) -> Release:
        return self.field.since if self.field else FIRST_RELEASE

    @property
    def is_trace(self) -> bool:
        return self.name.startswith("trace_")

    def part_of(self, vector: str) -> str:
        return f"{vector}[{self.field.macro}]" if self.field else vector


def core_pins(records: Records) -> list[Pin]:
    """In the order of the released ports. The rest of this file follows from this list."""

    def bits_of(record: str) -> int:
        return sum(field.bits for field in records[record])

    def vector(name: str, record: str) -> Pin:
        return Pin(name, f"`EANUPC_{record}_BITS", tuple(records[record]), record)

    def traced(name: str, record: str = "") -> list[Pin]:
        return [Pin(f"trace_{name}_valid_o"), vector(f"trace_{name}_o", record or name.upper())]

    def marks(name: str) -> Pin:
        return Pin(f"trace_{name}_marks_o", bits_of("MARKS"))

    return [
        Pin("clk_i"),
        Pin("rst_i"),
        Pin("sample_valid_i"),
        Pin("sample_i", "SAMPLE_BITS"),
        Pin("end_of_scan_i"),
        Pin("end_of_presentation_i"),
        Pin("reverse_sweep_i"),
        Pin("enable_i"),
        vector("settings_i", "SETTINGS"),
        Pin("result_valid_o"),
        Pin("result_ready_i"),
        vector("result_o", "RESULT"),
        Pin("rejection_o", 4),
        Pin("dropped_count_o", 16),
        Pin("busy_o"),
        marks("element"),
        Pin("trace_element_valid_o"),
        Pin("trace_element_width_o", "WIDTH_BITS"),
        Pin("trace_element_bar_o"),
        Pin("trace_element_last_o"),
        Pin("trace_pair_valid_o"),
        Pin("trace_pair_newest_o", "WIDTH_BITS"),
        Pin("trace_pair_width_o", "WIDTH_BITS"),
        Pin("trace_window_valid_o"),
        Pin("trace_window_width_o", "WIDTH_BITS-1"),
        marks("character"),
        *traced("character"),
        *traced("grade"),
        *traced("candidate"),
        marks("read"),
        *traced("read"),
        *traced("match_space"),
        *traced("match_candidate"),
        *traced("match_point"),
        *traced("match_fit"),
        *traced("match_pass"),
        *traced("match_choice"),
        *traced("match_verdict"),
        Pin("trace_match_done_o"),
        marks("vote"),
        *traced("vote", "READ"),
        Pin("trace_dropped_o", bits_of("DROPPED")),
    ]


def range_of(bits: int | str) -> str:
    if isinstance(bits, int):
        return f"[{bits - 1}:0] " if bits > 1 else ""
    return f"[{bits}-1:0] ".replace("-1-1", "-2")


def declaration(port: Port) -> str:
    return f"{'input' if port.pin.is_input else 'output'} wire {range_of(port.bits)}{port.name}"


def given(port: Port) -> str:
    """A design that is older than a port leaves it open. Synthesis takes that for 0, and so must a simulator."""
    if port.since == FIRST_RELEASE:
        return port.name
    bits = [port.name] if port.bits == 1 else [f"{port.name}[{bit}]" for bit in reversed(range(int(port.bits)))]
    return "{" + ", ".join(f"{bit} === 1'b1" for bit in bits) + "}"


class FlatPorts:
    # What eanupc_packed_decoder passes on of the trace, for the counters of a bus.
    COUNTED = ("trace_vote_marks_o", "trace_vote_valid_o", "trace_dropped_o")

    def __init__(self, records: Records) -> None:
        self.pins = core_pins(records)
        ports = []
        for pin in self.pins:
            prefix = "" if pin.record == "SETTINGS" else f"{pin.wire}_"
            ports += [Port(prefix + field.name + pin.name[-2:], pin, field) for field in pin.fields]
            ports += [] if pin.fields else [Port(pin.name, pin)]
        # A released design may connect by position.
        self.ports = sorted(ports, key=lambda port: port.since)
        self.settings = [port for port in self.ports if port.pin.record == "SETTINGS"]

    # ---- eanupc_decoder

    def declarations(self) -> Items:
        return Items([declaration(port) for port in self.ports])

    def vectors(self) -> list[str]:
        return [f"wire {range_of(pin.bits)}{pin.wire};" for pin in self.pins if pin.fields]

    def settings_packed(self) -> list[str]:
        return [f"assign {port.part_of('settings')} = {given(port)};" for port in self.settings]

    def core_connections(self) -> Items:
        return Items([f".{pin.name}({pin.wire if pin.fields else pin.name})" for pin in self.pins])

    def outputs_unpacked(self) -> list[str]:
        outputs = [port for port in self.ports if port.field and not port.pin.is_input]
        return [f"assign {port.name} = {port.part_of(port.pin.wire)};" for port in outputs]

    # ---- The modules around it

    def setting_declarations(self) -> Items:
        return Items([declaration(port) for port in self.settings])

    def released_setting_declarations(self) -> Items:
        return Items([declaration(port) for port in self.settings if port.since == FIRST_RELEASE])

    def last_stream_declarations(self) -> Items:
        """The last released port of eanupc_axis is among them, as it needs a comma only if others follow."""
        later = [port for port in self.settings if port.since > FIRST_RELEASE]
        return Items(["output wire busy_o", *map(declaration, later)])

    def setting_connections(self) -> Items:
        return Items([f".{port.name}({port.part_of('settings')})" for port in self.settings])

    def packed_connections(self) -> Items:
        def net(port: Port) -> str:
            return "" if port.is_trace and port.name not in self.COUNTED else port.part_of(port.pin.name)

        return Items([f".{port.name}({net(port)})" for port in self.ports])

    def harness_connections(self) -> Items:
        """The netlist that is placed has no trace ports, but the linter must see that no port is forgotten."""
        traces = [f".{port.name}()" for port in self.ports if port.is_trace]
        used = [f".{port.name}({port.part_of(port.pin.wire)})" for port in self.ports if not port.is_trace]
        return Items(["`ifndef SYNTHESIS", *traces, "`endif", *used])
