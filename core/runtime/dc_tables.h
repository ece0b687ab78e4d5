/* SPDX-License-Identifier: MIT-0 */
/* The player's state, and how it reads a design's tables. Numbers there have their low byte first. */

#define DC_WORD(number) (uint8_t)((number)&0xFF), (uint8_t)((unsigned long)(number) >> 8 & 0xFF)
#define DC_LONG(number) DC_WORD(number), DC_WORD((unsigned long)(number) >> 16)

/* A list of cells holds character codes from 8 up, and these. */
enum {
    DC_END,
    DC_GLYPH,    /* Its index in dc_glyphs, plus 1. */
    DC_ANIMATION /* The offset of a marquee one cell wide, whose list is the frames. */
};

#define DC_SLOTS 8

/* For small functions that avr-gcc would copy into each caller, although a call is shorter. */
#ifdef __GNUC__
#define DC_SHARED static __attribute__((noinline, unused))
#else
#define DC_SHARED static
#endif

/* An export defines these. */
static const uint8_t *dc_table(dc_offset offset);
#if DC_HAS_GLYPHS
static uint8_t dc_glyph_row(dc_index glyph, uint8_t row);
#endif

/* A time that has been set back counts from the next tick, since the last one may be long past. Until
 * then it has this bit. */
#define DC_FROM_NEXT_TICK 0x80000000UL

/* What is to be shown. It outlasts a new start. */
static struct
{
    uint32_t ms; /* Since the screen was entered. */
    dc_index screen;
    uint8_t language;
#if DC_HAS_IDLE
    uint32_t idle_ms;
#endif
} dc_now;

#define DC_SETTLED 0xFF

/* The picture, and what the panel holds. A 0 stands for nothing, or for not known. */
static struct
{
    /* The cells, in the order of their addresses. A code below 8 is a slot. */
    uint8_t shown[DC_CELLS];
    uint8_t wanted[DC_CELLS];

    dc_offset at;       /* Where the tables are being read. */
    dc_offset settings; /* Those of the picture in `wanted`. */
    uint16_t due_ms;    /* Until the picture can next change. */
    uint8_t cell;       /* The next to be drawn, then the next to be compared, and at last DC_SETTLED. */
    uint8_t address;    /* The command that would set the panel's address to what it is. */
    uint8_t control;    /* The last display control command. */
#if DC_HAS_GLYPHS
    dc_index glyphs[DC_SLOTS];
    uint8_t used; /* These two are sets of slots. */
    uint8_t unloaded;
    uint8_t row; /* Of the glyph that is being loaded. While drawing, DC_FINDING or one of its kind. */
#endif
#if DC_HAS_MODES
    dc_offset mode;
#endif
#if DC_HAS_EFFECTS
    dc_offset effects;
#endif
#if DC_HAS_SMOOTH
    uint8_t scroll;
#endif
} dc;

static uint8_t dc_byte(void)
{
    return DC_READ(dc_table(dc.at++));
}

DC_SHARED void dc_seek(dc_offset offset)
{
    dc.at = offset;
}

static uint16_t dc_word(void)
{
    const uint8_t low = dc_byte();
    return (uint16_t)(low | (unsigned)dc_byte() << 8);
}

static uint32_t dc_long(void)
{
    const uint16_t low = dc_word();
    return low | (uint32_t)dc_word() << 16;
}

static dc_offset dc_read_offset(void)
{
    return (dc_offset)(sizeof(dc_offset) == 2 ? dc_word() : dc_long());
}

static dc_index dc_read_index(void)
{
    return (dc_index)(sizeof(dc_index) == 1 ? dc_byte() : dc_word());
}

DC_SHARED int32_t dc_read_constant(void)
{
    return sizeof(dc_constant) == 2 ? (int16_t)dc_word() : (int32_t)dc_long();
}

/* Reads an offset, and goes on reading there. */
static void dc_follow(void)
{
    dc_seek(dc_read_offset());
}

DC_SHARED void dc_draw_again_in(uint16_t ms)
{
    if (ms < dc.due_ms)
        dc.due_ms = ms;
}

/* Says which of `count` phases is running. It reads a phase's time and, where the design scrolls by
 * dots, 0 or the offset of: the lines to scroll, and the times within a phase at which they move. */
static uint16_t dc_read_phase(uint16_t count)
{
    const uint16_t phase_ms = dc_word();
    const uint16_t passed = (uint16_t)(dc_now.ms % phase_ms);
    const uint16_t phase = dc_phase(dc_now.ms, phase_ms, count);
    dc_draw_again_in((uint16_t)(phase_ms - passed));
#if DC_HAS_SMOOTH
    const dc_offset smooth = dc_read_offset();
    if (smooth != 0) {
        const dc_offset resume = dc.at;
        dc_seek(smooth);
        uint8_t scroll = dc_byte();
        uint16_t next_ms;
        while ((next_ms = dc_word()) <= passed)
            ++scroll;
        dc_draw_again_in((uint16_t)(next_ms - passed));
        dc.scroll |= scroll;
        dc_seek(resume);
    }
#endif
    return phase;
}
#define DC_PHASE_SIZE (2 + DC_HAS_SMOOTH * sizeof(dc_offset))
