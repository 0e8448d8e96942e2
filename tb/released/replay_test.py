"""Holds both ends of a replay to the bytes that a release's program and scanner sent each other.

    replay_test.py RECORDING PROGRAM SCANNER_LINE

A line of a recording starts with a word that says what it holds: the scanner's `sensor`, the program's `arguments`,
bytes from the `host` or the `board` in the order in which they were sent, or what the program then `prints`.
"""

import functools
import os
import select
import subprocess
import sys
import tty
from pathlib import Path

PATIENCE = 600  # seconds; it only ends a test that would otherwise hang

Recording = list[tuple[str, str]]


def text_of(recording: Recording, kind: str) -> str:
    return "".join(f"{text}\n" for word, text in recording if word == kind)


def expect_same(what: str, present: str, released: str) -> None:
    if present != released:
        sys.exit(f"{what}\n  {present}\nbut in the release\n  {released}")


def with_crc(crc: int, byte: int) -> int:
    """CRC-8/MAXIM-DOW."""
    crc ^= byte
    for _ in range(8):
        crc = crc >> 1 ^ (0x8C if crc & 1 else 0)
    return crc


def without_timing(sent: bytes) -> str:
    """Byte 14 of a result's record means nothing, and depends on the clock of the result. Later CRCs follow from it.

    So each CRC is checked here, and then left out with that byte.
    """
    words: list[str] = []
    crc = at = 0
    while at < len(sent):
        is_record = sent[at] >= 0x80  # text is ASCII
        covered = sent[at : at + (15 if is_record else 1)]
        at += len(covered)
        if not is_record:
            crc = with_crc(crc, covered[0])
            words.append(covered.hex())
            continue
        crc_goes_on, crc_starts_again = (functools.reduce(with_crc, covered, start) for start in (crc, 0))
        crc = sent[at]
        at += 1
        if crc not in (crc_goes_on, crc_starts_again):
            sys.exit(f"byte {at} of {sent.hex(' ')} is not the CRC")
        is_status = covered[3] >= 0x80
        words.append((covered if is_status else covered[:14]).hex(" "))
        words.append("CRC" if crc == crc_goes_on else "CRC since a reset")
    return " ".join(words)


def check_scanner(recording: Recording, scanner_line: str) -> None:
    """Today's RTL answers the released program."""
    command = [scanner_line, text_of(recording, "sensor").strip()]
    answer = subprocess.check_output(command, input=bytes.fromhex(text_of(recording, "host")))
    expect_same("the scanner sent", without_timing(answer), without_timing(bytes.fromhex(text_of(recording, "board"))))


def receive(far_end: int, count: int, program: "subprocess.Popen[str]") -> bytes:
    """Gives fewer bytes if the program ends first."""
    received = b""
    while len(received) < count:
        ended = program.poll() is not None
        if select.select([far_end], [], [], 0.1)[0]:
            received += os.read(far_end, count - len(received))
        elif ended:
            break
    return received


def check_program(recording: Recording, path: str, folder: Path) -> None:
    """Today's program talks to the released scanner, whose part is played on a pseudo-terminal."""
    far_end, port = os.openpty()
    tty.setraw(port)
    command = [path, "replay", "--port", os.ttyname(port), "--port-timeout", str(PATIENCE)]
    command += text_of(recording, "arguments").split()
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as program:
        try:
            for word, text in recording:
                if word == "host":
                    expect_same("the program sent", receive(far_end, len(text.split()), program).hex(" "), text)
                elif word == "board":
                    os.write(far_end, bytes.fromhex(text))
            expect_same("the program printed", program.communicate()[0], text_of(recording, "prints"))
            expect_same("the program's status is", str(program.returncode), "0")
        finally:
            program.kill()


def main() -> None:
    file, program, scanner_line = (Path(argument).resolve() for argument in sys.argv[1:])
    lines = (line.partition(" ") for line in file.read_text().splitlines())
    recording = [(word, text) for word, _, text in lines]
    check_scanner(recording, str(scanner_line))
    check_program(recording, str(program), file.parent)


main()
