// SPDX-License-Identifier: MIT-0
// Dotcell's bridge for any Arduino board. Upload it as it is: the studio sets the bus and the pins.
#include "src/protocol/dc_bridge.h"

namespace {

// The least that any core's serial port holds.
const uint16_t bufferSize = 63;

dc_bridge bridge;
uint8_t pins[DC_SIGNAL_COUNT];
bool isOutput[DC_SIGNAL_COUNT];

#ifdef __AVR__
// A US2066's serial clock may take 20 us at most, and digitalWrite() is too slow for that here.
volatile uint8_t *outputRegisters[DC_SIGNAL_COUNT];
volatile uint8_t *inputRegisters[DC_SIGNAL_COUNT];
uint8_t masks[DC_SIGNAL_COUNT];

void prepare(uint8_t signal)
{
    outputRegisters[signal] = portOutputRegister(digitalPinToPort(pins[signal]));
    inputRegisters[signal] = portInputRegister(digitalPinToPort(pins[signal]));
    masks[signal] = digitalPinToBitMask(pins[signal]);
}

inline __attribute__((always_inline)) void setLevel(uint8_t signal, bool high)
{
    volatile uint8_t &output = *outputRegisters[signal];
    output = high ? output | masks[signal] : output & ~masks[signal];
}

bool levelOf(uint8_t signal)
{
    return *inputRegisters[signal] & masks[signal];
}
#else
void prepare(uint8_t signal)
{
    pinMode(pins[signal], INPUT);
}

void setLevel(uint8_t signal, bool high)
{
    digitalWrite(pins[signal], high ? HIGH : LOW);
}

bool levelOf(uint8_t signal)
{
    return digitalRead(pins[signal]) == HIGH;
}
#endif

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
        if (pins[signal] != DC_NO_PIN)
            prepare(signal);
    }
}

// The level is set before the direction, so that no other shows in between, and again for cores that ignore that.
void dc_port_drive(void *, uint8_t signal, bool high)
{
    if (!isOutput[signal]) {
        if (pins[signal] == DC_NO_PIN)
            return;
        setLevel(signal, high);
        pinMode(pins[signal], OUTPUT);
        isOutput[signal] = true;
    }
    setLevel(signal, high);
}

void dc_port_release(void *, uint8_t signal)
{
    if (isOutput[signal])
        pinMode(pins[signal], INPUT);
    isOutput[signal] = false;
}

bool dc_port_read(void *, uint8_t signal)
{
    return pins[signal] != DC_NO_PIN && levelOf(signal);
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
    for (; microseconds > 10000; microseconds -= 10000)
        delayMicroseconds(10001);
    delayMicroseconds(microseconds + 1);
}

void dc_port_await_timer(void *) {}

void setup()
{
    Serial.begin(DC_BAUD_RATE);
#if defined(TIMSK0) && !defined(USBCON)
    TIMSK0 = 0; // Nothing here needs millis(), whose interrupt would stretch a clock too far.
#endif
    dc_bridge_init(&bridge, nullptr, bufferSize);
    dc_bridge_announce(&bridge);
}

void loop()
{
    for (int byte; (byte = Serial.read()) >= 0;)
        dc_bridge_take(&bridge, byte);
}
