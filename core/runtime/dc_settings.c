/* SPDX-License-Identifier: MIT-0 */
#include "dc_settings.h"

#include "dc_edit.h"
#include "dc_text.h"
#include "dc_values.h"

#if DC_HAS_SETTINGS

static uint32_t dc_get_bytes(const uint8_t *bytes, uint8_t count)
{
    uint32_t number = 0;
    for (; count > 0; --count)
        number = number << 8 | bytes[count - 1];
    return number;
}

static uint8_t *dc_put_bytes(uint8_t *bytes, uint32_t number, uint16_t count)
{
    for (; count > 0; --count, number >>= 8)
        *bytes++ = (uint8_t)number;
    return bytes;
}

/* That of Ethernet and zip: 0xCBF43926 for "123456789". */
static uint32_t dc_crc32(const uint8_t *bytes, uint16_t count)
{
    uint32_t crc = 0xFFFFFFFFUL;
    for (; count > 0; --count) {
        crc ^= *bytes++;
        for (uint8_t bit = 0; bit < 8; ++bit)
            crc = crc & 1 ? crc >> 1 ^ 0xEDB88320UL : crc >> 1;
    }
    return ~crc;
}

static const struct dc_settings *dc_settings_of(const struct dc_machine *machine)
{
    return DC_ROOT(struct dc_settings, DC_DESIGN(machine), settings);
}

static uint32_t dc_language_key(const struct dc_machine *machine, uint8_t language)
{
    return dc_read_long(dc_follow(DC_DESIGN(machine), dc_settings_of(machine)->language_keys) +
                        language * sizeof(dc_long));
}

static void dc_save_value(struct dc_machine *machine, dc_index variable, uint8_t *bytes, uint16_t size)
{
    const uint8_t type = dc_read_byte(dc_variable_of(machine, variable)->type);
#if DC_HAS_TEXTS
    if (type == DC_TEXT_TYPE) {
        dc_put_bytes(bytes, 0, size);
        dc_get_text(machine, variable, DC_AS_STORED, (char *)bytes, size);
        return;
    }
#endif
    uint32_t number = (uint32_t)dc_number_of(machine, variable, DC_AS_STORED);
    if (DC_HAS_LANGUAGES && type == DC_LANGUAGE_TYPE)
        number = dc_language_key(machine, (uint8_t)number);
    dc_put_bytes(bytes, number, size);
}

DC_API void dc_save(struct dc_machine *machine, uint8_t *bytes)
{
    const struct dc_settings *settings = dc_settings_of(machine);
    const struct dc_setting *setting = DC_AFTER(struct dc_setting, settings);
    const uint16_t total = dc_read_word(settings->saved_size);
    bytes[0] = DC_SAVE_FORMAT;
    uint8_t *at = dc_put_bytes(bytes + 1, total, 2);
    for (dc_index left = dc_read_id(settings->count); left > 0; --left, ++setting) {
        const uint16_t size = dc_read_word(setting->saved_size);
        at = dc_put_bytes(at, dc_read_long(setting->key), DC_SAVE_KEY_SIZE);
        at = dc_put_bytes(at, size, 2);
        dc_save_value(machine, dc_read_id(setting->variable), at, size);
        at += size;
    }
    dc_put_bytes(at, dc_crc32(bytes, (uint16_t)(total - DC_SAVE_CHECK_SIZE)), DC_SAVE_CHECK_SIZE);
}

/* A value that this variable could never have saved is passed over. */
static void dc_load_value(struct dc_machine *machine, const struct dc_setting *setting, const uint8_t *bytes,
                          uint16_t size)
{
    const dc_index variable = dc_read_id(setting->variable);
    const uint8_t type = dc_read_byte(dc_variable_of(machine, variable)->type);
#if DC_HAS_TEXTS
    if (type == DC_TEXT_TYPE) {
        if (size > 0 && bytes[size - 1] == 0)
            dc_set_text(machine, variable, (const char *)bytes, DC_IN_RAM);
        return;
    }
#endif
    if (size != dc_read_word(setting->saved_size))
        return;
    const uint32_t number = dc_get_bytes(bytes, (uint8_t)size);
    if (!DC_HAS_LANGUAGES || type != DC_LANGUAGE_TYPE) {
        dc_set_number(machine, variable, dc_add_by_rules(machine, variable, (int32_t)number, 0),
                      DC_BY_FIRMWARE);
        return;
    }
    for (uint8_t language = 0; language < dc_read_byte(dc_settings_of(machine)->language_count); ++language) {
        if (dc_language_key(machine, language) == number)
            dc_set_number(machine, variable, language, DC_BY_FIRMWARE);
    }
}

static uint16_t dc_value_size(const uint8_t *entry)
{
    return (uint16_t)dc_get_bytes(entry + DC_SAVE_KEY_SIZE, 2);
}

static void dc_load_entry(struct dc_machine *machine, const uint8_t *entry)
{
    const struct dc_settings *settings = dc_settings_of(machine);
    const struct dc_setting *setting = DC_AFTER(struct dc_setting, settings);
    const uint32_t key = dc_get_bytes(entry, DC_SAVE_KEY_SIZE);
    for (dc_index left = dc_read_id(settings->count); left > 0; --left, ++setting) {
        if (dc_read_long(setting->key) == key)
            dc_load_value(machine, setting, entry + DC_SAVE_ENTRY_SIZE, dc_value_size(entry));
    }
}

/* Where the entries end, or null unless the bytes are whole. */
static const uint8_t *dc_end_of_entries(const uint8_t *bytes, size_t size)
{
    if (!bytes || size < DC_SAVE_HEAD_SIZE || bytes[0] != DC_SAVE_FORMAT)
        return NULL;
    const uint16_t total = (uint16_t)dc_get_bytes(bytes + 1, 2);
    if (total > size || total < DC_SAVE_HEAD_SIZE + DC_SAVE_CHECK_SIZE)
        return NULL;
    const uint16_t checked = (uint16_t)(total - DC_SAVE_CHECK_SIZE);
    if (dc_crc32(bytes, checked) != dc_get_bytes(bytes + checked, DC_SAVE_CHECK_SIZE))
        return NULL;
    for (uint16_t at = DC_SAVE_HEAD_SIZE; at < checked;) {
        const uint16_t left = (uint16_t)(checked - at);
        if (left < DC_SAVE_ENTRY_SIZE || dc_value_size(bytes + at) > left - DC_SAVE_ENTRY_SIZE)
            return NULL;
        at = (uint16_t)(at + DC_SAVE_ENTRY_SIZE + dc_value_size(bytes + at));
    }
    return bytes + checked;
}

DC_API bool dc_load(struct dc_machine *machine, const uint8_t *bytes, size_t size)
{
    const uint8_t *end = dc_end_of_entries(bytes, size);
    if (!end)
        return false;
    dc_cancel_edit(machine);
    for (const uint8_t *entry = bytes + DC_SAVE_HEAD_SIZE; entry != end;) {
        dc_load_entry(machine, entry);
        entry += DC_SAVE_ENTRY_SIZE + dc_value_size(entry);
    }
    return true;
}

#endif
