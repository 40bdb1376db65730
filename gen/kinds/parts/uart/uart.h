/* The UART: it loads a framebuffer, or gives and takes characters as signals. */
#pragma once

#include "serial/framed.h"
#include "serial/raw.h"
#include "store/store.h"

typedef enum { PROTOCOL_RAW, PROTOCOL_FRAMED, PROTOCOL_NONE } Protocol;

typedef struct {
    SignalUse *data, *start;
} UartSend;

typedef struct {
    UartFormat format;
    Protocol protocol;
    double idle;
    const char *layer_name;
    UartSend send;

    BaudDivider divider;
    const Signal *error;
    const Signal *data, *valid, *busy; /* with no protocol; `busy` only with `send` */
    const Store *store;                /* with a protocol, as is one of the two plans */
    RawPlan raw;
    FramedPlan framed;
    int writer; /* its number in the store */
} Uart;

/* Its record in the plan: the signals, and the clocks in which an uploaded pixel is written.
 */
typedef struct {
    const Net *data, *valid, *busy, *error, *written;
} UartProbes;

static inline bool uart_transmits(const Uart *uart) {
    return uart->protocol == PROTOCOL_FRAMED || uart->send.start;
}

static inline const SerialLink *uart_link(const Uart *uart) {
    return uart->protocol == PROTOCOL_RAW ? &uart->raw.link : &uart->framed.link;
}

void uart_build(Plan *plan, const Part *part);
