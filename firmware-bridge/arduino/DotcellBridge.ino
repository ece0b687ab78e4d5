// SPDX-License-Identifier: MIT-0
// Dotcell's bridge for any Arduino board. Upload it as it is: the studio sets the bus and the pins.
#include "src/protocol/dc_bridge.h"

namespace {

// The least that any core's serial port holds.
const uint16_t bufferSize = 63;

dc_bridge bridge;
uint8_t pins[DC_SIGNAL_COUNT];
bool isOutput[DC_SIGNAL_COUNT];
bool isHigh[DC_SIGNAL_COUNT];

// The protocol calls A0-A5 14 to 19, and A6-A15 54 to 63.
uint8_t boardPin(uint8_t pin)
{
    if ((pin < 14 || pin >= 20) && (pin < 54 || pin == DC_NO_PIN))
        return pin;
    const uint8_t analog = pin < 54 ? pin - 14 : pin - 48;
    return analog < NUM_ANALOG_INPUTS ? A0 + analog : DC_NO_PIN;
}

} // namespace

void dc_board_send(void *, uint8_t byte)
{
    Serial.write(byte);
}

bool dc_board_has_pin(void *, uint8_t pin)
{
    return pin >= 2 && boardPin(pin) < NUM_DIGITAL_PINS;
}

void dc_board_assign(void *port, const uint8_t wanted[DC_SIGNAL_COUNT])
{
    for (uint8_t signal = 0; signal < DC_SIGNAL_COUNT; ++signal) {
        dc_port_release(port, signal);
        pins[signal] = boardPin(wanted[signal]);
    }
}

// The level is set before the direction too, so that no other shows in between.
void dc_port_drive(void *, uint8_t signal, bool high)
{
    if (pins[signal] == DC_NO_PIN || (isOutput[signal] && isHigh[signal] == high))
        return;
    if (!isOutput[signal]) {
        digitalWrite(pins[signal], high ? HIGH : LOW);
        pinMode(pins[signal], OUTPUT);
    }
    digitalWrite(pins[signal], high ? HIGH : LOW);
    isOutput[signal] = true;
    isHigh[signal] = high;
}

void dc_port_release(void *, uint8_t signal)
{
    if (isOutput[signal])
        pinMode(pins[signal], INPUT);
    isOutput[signal] = false;
}

bool dc_port_read(void *, uint8_t signal)
{
    return pins[signal] != DC_NO_PIN && digitalRead(pins[signal]) == HIGH;
}

void dc_port_drive_data(void *port, uint8_t lines)
{
    for (uint8_t line = 0; line < 8; ++line)
        dc_port_drive(port, DC_DB0 + line, lines >> line & 1);
}

void dc_port_release_data(void *port)
{
    for (uint8_t line = 0; line < 8; ++line)
        dc_port_release(port, DC_DB0 + line);
}

uint8_t dc_port_read_data(void *port)
{
    uint8_t lines = 0;
    for (uint8_t line = 0; line < 8; ++line)
        lines |= dc_port_read(port, DC_DB0 + line) << line;
    return lines;
}

// Some cores wait a little less than they are told. On a slow board, a call is the shortest pause.
void dc_port_pause(void *, uint8_t half_microseconds)
{
    if (half_microseconds > 1 || F_CPU > 20000000L)
        delayMicroseconds((half_microseconds + 3) / 2);
}

void dc_port_start_timer(void *, uint16_t microseconds)
{
    delay(microseconds / 1000);
    delayMicroseconds(microseconds % 1000 + 1);
}

void dc_port_await_timer(void *) {}

void setup()
{
    Serial.begin(DC_BAUD_RATE);
    dc_bridge_init(&bridge, nullptr, bufferSize);
    dc_bridge_announce(&bridge);
}

void loop()
{
    for (int byte; (byte = Serial.read()) >= 0;)
        dc_bridge_take(&bridge, byte);
}
