/* The registers of the Apollo3 Blue that this firmware uses, under their names in Ambiq's apollo3.svd. */
#ifndef REGISTERS_H
#define REGISTERS_H

#include <stdint.h>

#define REGISTER(address) (*(volatile uint32_t *)(address))

#define NVIC_ISER0 REGISTER(0xE000E100u)
#define NVIC_ICER0 REGISTER(0xE000E180u)
#define SCB_VTOR REGISTER(0xE000ED08u)
#define SCB_SCR REGISTER(0xE000ED10u)
#define SCB_CPACR REGISTER(0xE000ED88u)
#define CPACR_FPU (0xFu << 20)

/* A read of this waits for the writes that are still on their way to peripherals. */
#define BUS_SYNC REGISTER(0x5FFF0000u)

#define CLKGEN_OCTRL REGISTER(0x4000400Cu)
#define OCTRL_STOPXT 1u
#define CLKGEN_CLKKEY REGISTER(0x40004014u)
#define CLKKEY_OPEN 0x47u
#define CLKGEN_CCTRL REGISTER(0x40004018u)
#define CCTRL_48_MHZ 0u
#define CLKGEN_HFADJ REGISTER(0x40004020u)
#define HFADJ_EN 1u

#define MCUCTRL_CHIPREV REGISTER(0x4002000Cu)
#define CHIPREV_MASK 0xFFu
#define CHIPREV_B0 0x21u
#define MCUCTRL_XTALCTRL REGISTER(0x40020120u)
#define XTALCTRL_XTALICOMPTRIM (3u << 8)

#define CACHECTRL_CACHECFG REGISTER(0x40018000u)
#define CACHECFG_ENABLE 1u
#define CACHECFG_1_WAY_1024 (8u << 4)
#define CACHECFG_CODE_AND_DATA (3u << 8)
#define CACHECFG_CLOCK_GATES (1u << 10 | 1u << 20)

#define PWRCTRL_DEVPWREN REGISTER(0x40021008u)
#define DEVPWREN_UART0 (1u << 7)
#define DEVPWREN_ADC (1u << 9)
#define PWRCTRL_DEVPWRSTATUS REGISTER(0x40021018u)
#define DEVPWRSTATUS_HCPA (1u << 2) /* the domain of the UARTs */
#define DEVPWRSTATUS_ADC (1u << 5)

/* A pad has 8 bits of a PADREG and 4 bits of a CFG. */
#define GPIO_PADREG(pad) REGISTER(0x40010000u + (pad) / 4 * 4)
#define PAD_PULL_UP 1u
#define PAD_INPEN 2u
#define PAD_FNCSEL(function) ((function) << 3)
#define GPIO_CFG(pad) REGISTER(0x40010040u + (pad) / 8 * 4)
#define CFG_PUSH_PULL (1u << 1)
#define GPIO_PADKEY REGISTER(0x40010060u)
#define PADKEY_OPEN 0x73u
#define GPIO_WTSB REGISTER(0x40010094u) /* pads 32 to 49 */
#define GPIO_WTCB REGISTER(0x4001009Cu)

#define UART0_DR REGISTER(0x4001C000u)
#define UART0_FR REGISTER(0x4001C018u)
#define FR_RXFE (1u << 4)
#define FR_TXFF (1u << 5)
#define UART0_IBRD REGISTER(0x4001C024u)
#define UART0_FBRD REGISTER(0x4001C028u)
#define UART0_LCRH REGISTER(0x4001C02Cu)
#define LCRH_FEN (1u << 4)
#define LCRH_8_BITS (3u << 5)
#define UART0_CR REGISTER(0x4001C030u)
#define CR_UARTEN 1u
#define CR_CLKEN (1u << 3)
#define CR_24_MHZ (1u << 4)
#define CR_TXE (1u << 8)
#define CR_RXE (1u << 9)

/* Only timer A3 can trigger the ADC. */
#define CTIMER_CMPRA3 REGISTER(0x40008064u)
#define CTIMER_CTRL3 REGISTER(0x4000806Cu)
#define CTRL3_EN 1u
#define CTRL3_3_MHZ (2u << 1)
#define CTRL3_REPEAT (1u << 6)
#define CTRL3_IE0 (1u << 9)
#define CTRL3_CLR (1u << 11)
#define CTRL3_ADCEN (1u << 15)

#define ADC_IRQ 18
#define ADC_CFG REGISTER(0x50010000u)
#define CFG_ADCEN 1u
#define CFG_RPTEN (1u << 2)
#define CFG_LOW_LATENCY (1u << 4)
#define CFG_INTERNAL_2_VOLTS (0u << 8)
#define CFG_DFIFORDEN (1u << 12)
#define CFG_SOFTWARE_TRIGGER (7u << 16)
#define CFG_24_MHZ (2u << 24)
#define ADC_SWT REGISTER(0x50010008u)
#define SWT_TRIGGER 0x37u
#define ADC_SL0CFG REGISTER(0x5001000Cu)
#define SL0CFG_SLEN 1u
#define SL0CFG_CHSEL(channel) ((channel) << 8)
#define SL0CFG_14_BITS (0u << 16)
#define ADC_FIFO REGISTER(0x50010038u)
#define FIFO_COUNT (0xFFu << 20)
#define ADC_FIFOPR REGISTER(0x5001003Cu)
#define FIFO_WHOLE_PART(entry) ((entry) >> 6 & 0x3FFFu)
#define ADC_INTEN REGISTER(0x50010200u)
#define ADC_INTCLR REGISTER(0x50010208u)
#define INT_CNVCMP 1u

#endif
