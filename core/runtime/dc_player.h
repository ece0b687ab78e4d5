/* SPDX-License-Identifier: MIT-0 */
/* Screens, events and time. */

enum { DC_UP, DC_DOWN, DC_OK, DC_BACK, DC_TIMEOUT, DC_EVENTS };

static void dc_wake(void)
{
#if DC_HAS_IDLE
    dc_now.idle_ms = DC_FROM_NEXT_TICK;
#endif
}

static void dc_begin(void)
{
    uint8_t *const bytes = (uint8_t *)&dc;
    for (uint8_t i = 0; i < (uint8_t)sizeof dc; ++i)
        bytes[i] = i < DC_CELLS ? ' ' : 0;
#if DC_HAS_SMOOTH
    dc_stream.scroll = 0;
#endif
    dc.cell = DC_SETTLED;
    dc_wake();
    dc_restart_stream(dc_table(DC_START_UP));
}

DC_SHARED void dc_enter(dc_index screen)
{
    dc_now.screen = screen;
    dc_now.ms = DC_FROM_NEXT_TICK;
    dc.due_ms = 0;
}

#if DC_HAS_NUMBERS
DC_SHARED void dc_set_number(int32_t *variable, int32_t value)
{
    if (*variable == value)
        return;
    dc.due_ms = 0;
    *variable = value;
}
#endif

/* DC_SCREENS has, for each screen, the offset of its links and then one for each language. */
static void dc_open_screen(uint8_t entry)
{
    dc_seek((dc_offset)(DC_SCREENS +
                        ((dc_offset)dc_now.screen * (DC_LANGUAGES + 1U) + entry) * sizeof(dc_offset)));
    dc_follow();
}

/* Reads `count` indices. One that is not among them is 0. */
DC_SHARED dc_index dc_read_nth(uint8_t wanted, uint8_t count)
{
    dc_index found = 0;
    for (; count > 0; --count) {
        const dc_index index = dc_read_index();
        if (wanted-- == 0)
            found = index;
    }
    return found;
}

/* Links are the last millisecond before the timeout, a screen plus 1 for each event, the number of
 * the menu's items, its variable, and a screen plus 1 for each item. */
static void dc_take_event(uint8_t event)
{
    dc_open_screen(0);
    dc_long();
    dc_index target = dc_read_nth(event, DC_EVENTS);
#if DC_HAS_MENU
    const uint8_t count = dc_byte();
    if (count > 0) {
        int32_t *const variable = dc_numbers + dc_read_index();
        const int32_t value = *variable;
        const uint8_t item = (uint8_t)((uint32_t)value < count ? value : value < 0 ? 0 : count - 1);
        const dc_index opened = dc_read_nth(item, count);
        if (event == DC_OK && opened != 0) {
            target = opened;
        } else if (event <= DC_DOWN && target == 0) {
            const uint8_t next =
                (uint8_t)(item - 1 + 2 * event); /* Above the first, it wraps past the last. */
            dc_set_number(variable, next < count ? next : item);
        }
    }
#endif
    if (target != 0)
        dc_enter((dc_index)(target - 1));
}

/* The key that lights a blank panel does nothing else, since its user could not see what it would do. */
static void dc_event(uint8_t event)
{
    if (DC_HAS_LINKS && !DC_IS_IDLE_FOR(DC_BLANK_AFTER_MS))
        dc_take_event(event);
    dc_wake();
}

static void dc_follow_timeout(void)
{
    dc_open_screen(0);
    if (dc_long() < dc_now.ms) {
        dc_take_event(DC_TIMEOUT);
        dc_now.ms = 0;
    }
}

/* A screen in one language is the offset of its elements, that of the stream for its font table and
 * direction if the design has several, and its settings. */
static void dc_draw(void)
{
    dc.due_ms = 0xFFFF;
    dc_open_screen((uint8_t)(1 + dc_now.language));
    const dc_offset elements = dc_read_offset();
#if DC_HAS_MODES
    const dc_offset mode = dc_read_offset();
    if (dc.mode != mode) {
        dc.mode = mode;
        dc_start_stream(dc_table(mode));
        dc.control = 0;
        dc.address = 0;
        if (DC_MODE_CLEARS)
            dc_blank(dc.shown);
#if DC_HAS_EFFECTS
        dc.effects = 0;
#endif
    }
#endif
    dc.settings = dc.at;
#if DC_HAS_SMOOTH
    dc.scroll = 0;
#endif
#if DC_HAS_GLYPHS
    dc.used = 0;
    dc.row = DC_FINDING;
    dc_draw_elements(elements);
    if (dc.row == DC_MISSING) {
        dc.row = DC_PLACING;
        dc_draw_elements(elements);
    }
    dc.row = 0;
#else
    dc_draw_elements(elements);
#endif
    dc.cell = 0;
}

/* Start-up does not count as time on the first screen. */
static uint32_t dc_advanced(uint32_t ms, uint16_t elapsed)
{
    return ms & DC_FROM_NEXT_TICK || !dc.settings ? 0 : ms + elapsed;
}

/* Never before dc_begin(). */
DC_SHARED bool dc_is_due(void)
{
    return dc.due_ms == 0 && dc.cell == DC_SETTLED;
}

/* A picture is sent whole before the next is drawn, and changes in between are never queued. */
static bool dc_tick(uint16_t now_ms)
{
    const uint16_t elapsed = dc_pass_time(now_ms);
    dc.due_ms = (uint16_t)(elapsed < dc.due_ms ? dc.due_ms - elapsed : 0);
    dc_now.ms = dc_advanced(dc_now.ms, elapsed);
#if DC_HAS_IDLE
    if (dc_now.idle_ms >> 30 != 1) /* It stops after twelve days. */
        dc_now.idle_ms = dc_advanced(dc_now.idle_ms, elapsed);
#endif
    if (DC_HAS_TIMEOUT)
        dc_follow_timeout();
    if (dc_is_due() && !dc_stream.at)
        dc_draw();
    return dc_work() || dc_is_due();
}
