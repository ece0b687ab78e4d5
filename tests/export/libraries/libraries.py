"""Runs snippets: libraries.py LIBRARY (FILE COLUMNS)...

The stand-ins have the calls of MicroPython's lcd_api and of RPLCD, and print what those would send as a stream
listing. An ESPHome snippet becomes the C++ that it stands for.
"""
import importlib
import sys
from typing import Any, Sequence


def send(kind: str, byte: int) -> None:
    print(f"{kind} {byte:02X}\nW 10000")


class Display:
    def __init__(self, columns: int) -> None:
        self.columns = columns
        self.place = (0, 0)

    def go(self, row: int, column: int) -> None:
        self.place = (row, column)
        send("C", 0x80 | [0, 0x40, self.columns, 0x40 + self.columns][row] + column)

    def load(self, slot: int, rows: Sequence[int]) -> None:
        assert 0 <= slot <= 7 and len(rows) == 8
        send("C", 0x40 | slot << 3)
        for row in rows:
            send("D", row)
        self.go(*self.place)

    def clear(self) -> None:
        send("C", 0x01)


class LcdApi(Display):
    custom_char = Display.load

    def hal_write_command(self, byte: int) -> None:
        send("C", byte)

    def hal_write_data(self, byte: int) -> None:
        send("D", byte)

    def move_to(self, column: int, row: int) -> None:
        self.go(row, column)

    def putstr(self, text: str) -> None:
        assert "\n" not in text
        for character in text:  # It sets the address again after each.
            send("D", ord(character))
            self.go(self.place[0], self.place[1] + 1)

    def show_cursor(self) -> None:
        send("C", 0x0E)

    def blink_cursor_on(self) -> None:
        send("C", 0x0F)


class CharLcd(Display):
    create_char = Display.load

    def set_place(self, place: tuple[int, int]) -> None:
        self.go(*place)

    def set_mode(self, mode: str) -> None:
        send("C", {"line": 0x0E, "blink": 0x0D}[mode])

    cursor_pos = property(None, set_place)
    cursor_mode = property(None, set_mode)

    def command(self, byte: int) -> None:
        send("C", byte)

    def write(self, byte: int) -> None:
        send("D", byte)

    _send_data = write

    def write_string(self, text: str) -> None:
        for character in text:  # What one of its character maps lacks becomes a space.
            is_mapped = character < "\x08" or " " <= character <= "z" and character not in "[\\]"
            send("D", ord(character) if is_mapped else 0x20)


def esphome_as_cpp(text: str) -> None:
    display = importlib.import_module("yaml").safe_load(text)["display"][0]
    for character in display.get("user_characters", []):
        assert len(character["data"]) == 8 and all(0 <= row <= 31 for row in character["data"])
        rows = ", ".join(map(str, character["data"]))
        print(f"{{ uint8_t rows[] = {{{rows}}}; it.lcd.createChar({character['position']}, rows); }}")
    print(display["lambda"])


library = sys.argv[1]
for path, columns in zip(sys.argv[2::2], sys.argv[3::2]):
    with open(path, "rb") as file:
        source = file.read()
    if library == "esphome":
        esphome_as_cpp(source.decode())
    else:
        names: dict[str, Any] = {}
        exec(compile(source, path, "exec"), names)
        names["show_screen"]({"micropython": LcdApi, "rplcd": CharLcd}[library](int(columns)))
    print("#end")
