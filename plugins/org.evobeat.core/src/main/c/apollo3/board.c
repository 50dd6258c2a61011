#include "board.h"

#include "registers.h"

#define RED_LED_PAD 46u
#define GPIO_FUNCTION 3u
#define CYCLES_A_MILLISECOND 48000u

/* The 48 MHz come from an RC oscillator. Left alone it drifts, and the sampling rate with it. */
static void tune_oscillator_to_crystal(void)
{
    CLKGEN_OCTRL &= ~OCTRL_STOPXT;
    if ((MCUCTRL_CHIPREV & CHIPREV_MASK) == CHIPREV_B0) {
        /* This revision tunes properly only with this trim, given a millisecond to settle. */
        MCUCTRL_XTALCTRL |= XTALCTRL_XTALICOMPTRIM;
        for (uint32_t i = 0; i < CYCLES_A_MILLISECOND; i++) {
            __asm__ volatile("");
        }
    }
    CLKGEN_HFADJ |= HFADJ_EN;
}

void board_init(void)
{
    CLKGEN_CLKKEY = CLKKEY_OPEN;
    CLKGEN_CCTRL = CCTRL_48_MHZ;
    CLKGEN_CLKKEY = 0;
    tune_oscillator_to_crystal();

    /* The cache must be idle while its shape changes. */
    CACHECTRL_CACHECFG &= ~CACHECFG_CODE_AND_DATA;
    CACHECTRL_CACHECFG = CACHECFG_CLOCK_GATES | CACHECFG_1_WAY_1024 | CACHECFG_CODE_AND_DATA;
    CACHECTRL_CACHECFG |= CACHECFG_ENABLE;

    SCB_SCR = 0; /* ordinary sleep, in which the timer, the ADC and the UART keep their clock */
    board_set_led(false);
    board_set_pad(RED_LED_PAD, PAD_FNCSEL(GPIO_FUNCTION), CFG_PUSH_PULL);
}

void board_power_up(uint32_t device, uint32_t status)
{
    PWRCTRL_DEVPWREN |= device;
    while ((PWRCTRL_DEVPWRSTATUS & status) == 0) {
    }
}

void board_set_pad(uint32_t pad, uint32_t padreg, uint32_t cfg)
{
    const uint32_t byte = pad % 4 * 8;
    const uint32_t nibble = pad % 8 * 4;
    GPIO_PADKEY = PADKEY_OPEN;
    GPIO_PADREG(pad) = (GPIO_PADREG(pad) & ~(0xFFu << byte)) | padreg << byte;
    GPIO_CFG(pad) = (GPIO_CFG(pad) & ~(0xFu << nibble)) | cfg << nibble;
    GPIO_PADKEY = 0;
}

void board_set_led(bool lit)
{
    *(lit ? &GPIO_WTSB : &GPIO_WTCB) = 1u << (RED_LED_PAD - 32);
}

void board_sleep(void)
{
    (void)BUS_SYNC;
    __asm__ volatile("dsb\n\twfi\n\tisb" : : : "memory");
}
