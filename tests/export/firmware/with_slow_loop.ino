// Reads the controls only twice a second, as a sketch does that waits for a sensor.
#include "ui.h"
#include "ui_controls.h"

void setup()
{
    ui_controls_begin();
    ui_begin();
    ui_event(UI_OK);
}

void loop()
{
    ui_controls_tick(millis());
    for (const uint32_t start = millis(); millis() - start < 500;)
        ui_tick(millis());
}
