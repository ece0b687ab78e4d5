/* SPDX-License-Identifier: MIT-0 */
/* The numbers of the bridge protocol (docs/protocol.md). None of them may ever change its meaning. */
#ifndef DC_PROTOCOL_H
#define DC_PROTOCOL_H

#define DC_PROTOCOL_VERSION 1
#define DC_BAUD_RATE 500000L
#define DC_REPLY_BIT 0x80
#define DC_NO_PIN 0xFF
#define DC_MAX_READ 64

enum dc_request { DC_HELLO = 1, DC_CONFIGURE, DC_RUN };

enum dc_op {
    DC_OP_COMMANDS = 1,
    DC_OP_DATA,
    DC_OP_NIBBLE,
    DC_OP_PACE,
    DC_OP_WAIT,
    DC_OP_RESET,
    DC_OP_READ_STATUS,
    DC_OP_READ_DATA,
    DC_OP_SENSE,
    DC_OP_POLL
};

enum dc_status {
    DC_OK,
    DC_NO_SESSION,
    DC_BAD_REQUEST,
    DC_NOT_CONFIGURED,
    DC_BAD_PINS,
    DC_CANNOT_READ,
    DC_NO_ACKNOWLEDGE,
    DC_STUCK_BUSY
};

#endif
