#include "serial.h"

#include "board.h"
#include "registers.h"

#define TX_PAD 48u
#define RX_PAD 49u
#define UART_FUNCTION 0u
#define DIVISOR_IN_64THS (24000000u / 16 * 64 / 115200)

void serial_init(void)
{
    board_power_up(DEVPWREN_UART0, DEVPWRSTATUS_HCPA);
    UART0_CR = 0;
    UART0_CR = CR_CLKEN | CR_24_MHZ;
    UART0_IBRD = DIVISOR_IN_64THS / 64;
    UART0_FBRD = DIVISOR_IN_64THS % 64;
    UART0_LCRH = LCRH_8_BITS | LCRH_FEN;
    UART0_CR = CR_CLKEN | CR_24_MHZ | CR_UARTEN | CR_TXE | CR_RXE;
    board_set_pad(TX_PAD, PAD_FNCSEL(UART_FUNCTION), 0);
    /* Pulled up, so that noise is no command while the adapter is unplugged. */
    board_set_pad(RX_PAD, PAD_FNCSEL(UART_FUNCTION) | PAD_INPEN | PAD_PULL_UP, 0);
}

void serial_put(char byte)
{
    while (UART0_FR & FR_TXFF) {
    }
    UART0_DR = (unsigned char)byte;
}

int serial_get(void)
{
    return UART0_FR & FR_RXFE ? SERIAL_NOTHING : (int)UART0_DR;
}
