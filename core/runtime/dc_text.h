/* SPDX-License-Identifier: MIT-0 */
/* Text variables. Each is a length and its characters in dc_texts, normalised as in the preview. */
#if DC_HAS_TEXT_VARIABLES

#define DC_UNKNOWN 0xFFFD

/* An accent joins the character before it. DC_ACCENTS lists: that character, the accent, and both as one.
 * The length may pass `capacity` by one, so that the accent of a character that was cut off goes too. */
static void dc_append(uint16_t *text, uint8_t capacity, uint16_t character)
{
    uint16_t *last = text + text[0];
    if (character == 0 || text[0] > capacity)
        return;
    if (character >= 0x300 && character < 0x370 && text[0] > 0) {
        uint16_t base;
        uint16_t joined = DC_UNKNOWN;
        for (dc_seek(DC_ACCENTS); (base = dc_word()) != 0;) {
            const uint8_t accent = dc_byte();
            const uint16_t both = dc_word();
            if (base == *last && accent == (uint8_t)character)
                joined = both;
        }
        *last = joined;
    } else if (++text[0] <= capacity) {
        last[1] = character;
    }
}

/* DC_FOLDS lists ranges: how many characters, the plane and the rest of the first one's number, what
 * it becomes, and any second cell. A byte that belongs to no well-formed sequence is an unknown character. */
static void dc_set_text(uint16_t *text, uint8_t capacity, const char *utf8)
{
    uint8_t lead;
    text[0] = 0;
    while (utf8 && (lead = (uint8_t)*utf8++) != 0) {
        uint16_t character = lead;
        uint16_t first = lead;
        uint16_t second = 0;
        if (lead >= 0x80) {
            uint8_t more = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
            uint8_t plane = 0;
            uint8_t count;
            for (character = lead & (lead >= 0xE0 ? 0x0F : 0x1F);
                 more > 0 && lead >= 0xC2 && (*utf8 & 0xC0) == 0x80; --more) {
                plane = (uint8_t)(character >> 10);
                character = (uint16_t)(character << 6 | (*utf8++ & 0x3F));
            }
            plane |= (uint8_t)(more << 5);
            first = plane == 0 && character != 0 ? character : DC_UNKNOWN;
            for (dc_seek(DC_FOLDS); (count = dc_byte()) != 0; dc_long()) {
                const bool is_in_plane = dc_byte() == plane;
                const uint16_t distance = (uint16_t)(character - dc_word());
                if (is_in_plane && distance < count) {
                    first = dc_word();
                    first = (uint16_t)(first != 0 ? first + distance : 0);
                    second = dc_word();
                    break;
                }
            }
        }
        dc_append(text, capacity, first);
        dc_append(text, capacity, second);
    }
    if (text[0] > capacity)
        text[0] = capacity;
    dc.due_ms = 0;
}

/* A map is the offset of the declared characters' cells, those characters, a 0, and the offset of
 * the ROM's ranges: how many characters, the first, and its code. */
static void dc_put_character(dc_offset map, uint16_t character)
{
    uint16_t declared;
    uint8_t count;
    dc_seek(map);
    const dc_offset cells = dc_read_offset();
    for (uint16_t index = 0; (declared = dc_word()) != 0; ++index) {
        if (declared == character) {
            dc_put_cells(cells, index, 1);
            return;
        }
    }
    for (dc_follow(); (count = dc_byte()) != 0;) {
        const uint16_t distance = (uint16_t)(character - dc_word());
        const uint8_t code = dc_byte();
        if (distance < count) {
            dc_put((uint8_t)(code + distance));
            return;
        }
    }
    dc_put('?');
}

#endif
