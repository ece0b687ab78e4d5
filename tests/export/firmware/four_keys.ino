// The whole product of tests/designs/settings.dotcell: four keys, and no code for the interface.
#include "ui.h"

const uint8_t firstKeyPin = A0; // Up, down, OK and back, each to ground.

void setup()
{
    for (uint8_t key = 0; key < 4; ++key)
        pinMode(firstKeyPin + key, INPUT_PULLUP);
    pinMode(LED_BUILTIN, OUTPUT);
    ui_begin();
}

// Reading every 16 ms outlasts a key's bounce.
void loop()
{
    static bool wasDown[4];
    static uint8_t lastRead;
    const uint32_t now = millis();
    if (static_cast<uint8_t>(now - lastRead) >= 16) {
        lastRead = now;
        for (uint8_t key = 0; key < 4; ++key) {
            const bool isDown = digitalRead(firstKeyPin + key) == LOW;
            if (isDown && !wasDown[key])
                ui_event(static_cast<ui_event_id>(key));
            wasDown[key] = isDown;
        }
    }
    if (ui_next_call() == UI_CALL_RESET)
        digitalWrite(LED_BUILTIN, HIGH);
    ui_tick(now);
}
