#!/usr/bin/env python3
"""Plays a file of millivolt values, one a line, through the board, and prints sample,label for each beat."""
import argparse
import struct
import sys

# Three lines of nine bytes fit the board's 32-byte receive buffer.
UNANSWERED_LINES = 3
PATIENCE_SECONDS = 2
GREETINGS = 5


class Failure(Exception):
    pass


def read_samples(path):
    """Each value as the bits of a 32-bit float. An empty line is a missing sample, and the first may be a heading."""
    samples = []
    with open(path, encoding="utf-8-sig", errors="replace") as lines:
        for number, line in enumerate(lines, 1):
            try:
                samples.append(struct.pack(">f", float(line.strip() or "nan")).hex().encode())
            except (ValueError, OverflowError):
                if number > 1 or "," in line:
                    raise Failure(f"{path}, line {number}: each line must hold one number") from None
    return samples


def start_replay(port):
    """Asks more than once, because opening the port resets the board."""
    for _ in range(GREETINGS):
        port.write(b"\nR\n")
        for _, line in zip(range(20), iter(port.readline, b"")):
            if line.endswith(b"# replay\r\n"):
                return
            if line.endswith((b"# self-test failed\r\n", b"# fault\r\n")):
                raise Failure("the board says: " + line.rpartition(b"# ")[2].decode().strip())
    raise Failure("the board does not answer. Is the firmware on it?")


def print_beats_until(port, status):
    line = b""
    while line != status:
        line = b""
        # A quoted label may span lines.
        while not line.endswith(b"\n") or line.count(b'"') % 2:
            part = port.readline()
            if not part:
                raise Failure("the board stopped answering")
            line += part
        line = line[:-2]
        if line[:1].isdigit():
            sys.stdout.buffer.write(line + b"\n")
            sys.stdout.flush()
        elif line not in (status, b"# replay"):
            raise Failure("the board says: " + line.decode(errors="replace"))


def replay(port, samples):
    start_replay(port)
    for sent, sample in enumerate(samples):
        if sent >= UNANSWERED_LINES:
            print_beats_until(port, b"# ok")
        port.write(sample + b"\n")
    for _ in samples[:UNANSWERED_LINES]:
        print_beats_until(port, b"# ok")
    port.write(b"F\n")
    print_beats_until(port, b"# live")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("port", help="such as /dev/ttyUSB0 or COM4")
    parser.add_argument("file", help="at the rate that the project was exported for")
    arguments = parser.parse_args()
    try:
        import serial

        samples = read_samples(arguments.file)
        with serial.Serial(arguments.port, 115200, timeout=PATIENCE_SECONDS) as port:
            replay(port, samples)
    except ImportError:
        parser.exit(2, "error: this needs pyserial: python3 -m pip install pyserial\n")
    except (Failure, OSError) as failure:
        parser.exit(2, f"error: {failure}\n")


if __name__ == "__main__":
    main()
