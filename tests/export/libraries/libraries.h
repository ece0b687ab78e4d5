// Stand-ins for LiquidCrystal and for ESPHome's display. They have the signatures of those libraries, and
// print what those would send as a stream listing.
#pragma once

#include <cstdint>
#include <cstdio>
#include <string>

inline void send(char kind, int byte)
{
    std::printf("%c %02X\nW 10000\n", kind, byte);
}

struct LiquidCrystal
{
    int columns = 0;

    void command(uint8_t byte) { send('C', byte); }
    void write(uint8_t byte) { send('D', byte); }
    void write(const char *text) { print(text); }
    void clear() { command(0x01); }
    void cursor() { command(control |= 0x02); }
    void blink() { command(control |= 0x01); }

    void print(const char *text)
    {
        for (; *text != 0; ++text)
            write(static_cast<uint8_t>(*text));
    }

    void setCursor(uint8_t column, uint8_t row)
    {
        const int starts[] = {0, 0x40, columns, 0x40 + columns};
        command(static_cast<uint8_t>(0x80 | (starts[row] + column)));
    }

    void createChar(uint8_t slot, uint8_t rows[])
    {
        command(static_cast<uint8_t>(0x40 | slot << 3));
        for (int row = 0; row < 8; ++row)
            write(rows[row]);
    }

    uint8_t control = 0x0C;
};

struct EspHomeDisplay
{
    LiquidCrystal lcd;

    void print(uint8_t column, uint8_t row, const char *text)
    {
        lcd.setCursor(column, row);
        lcd.print(text);
    }
};
