"""Writes binary certificates record by record, after docs/certificate-format.md."""


def number(value: int) -> bytes:
    return bytes([value]) if value < 0x80 else bytes([value & 0x7F | 0x80]) + number(value >> 7)


def counted(data: bytes) -> bytes:
    return number(len(data)) + data


class Writer:
    """Each method adds a record, and returns the number of its term or step. Steps have no
    premises, and all conclude one judgment."""

    def __init__(self, calculus: str = "t") -> None:
        self.data = bytearray(b"\x89TCERT\r\n\x01" + counted(calculus.encode()) + b"\x01")
        self.names: list[str] = []
        self.terms = self.steps = 0
        self.previous: dict[int, int] = {}

    def tag(self, name: str) -> bytes:
        if name not in self.names:
            self.names.append(name)
            self.data += b"\x04" + counted(name.encode())
        return number(7 + self.names.index(name))

    def add_term(self, record: bytes) -> int:
        self.data += record
        self.terms += 1
        return self.terms - 1

    def integer(self, decimal: str | int) -> int:
        return self.add_term(b"\x02" + counted(str(decimal).encode()))

    def term(self, name: str, *arguments: int) -> int:
        return self.add_term(self.tag(name) + b"".join(number(self.terms - 1 - a) for a in arguments))

    def step(self, rule: str, *terms: int) -> int:
        record = self.tag(rule)
        for i, term in enumerate(terms):
            delta = term - self.previous.get(i, 0)
            record += number(2 * delta if delta >= 0 else -2 * delta - 1)
            self.previous[i] = term
        self.data += record
        self.steps += 1
        return self.steps - 1

    def claim(self, step: int, times: int = 1) -> None:
        self.data += (b"\x05" + number(step)) * times

    def finish(self) -> bytes:
        return bytes(self.data) + b"\x00"
