#include "sampler.h"

#include "board.h"
#include "evobeat.h"
#include "registers.h"

#define CHANNEL                                                                                                        \
    (ADC_PAD == 16 ? 0 : ADC_PAD == 29 ? 1 : ADC_PAD == 11 ? 2 : ADC_PAD == 13 ? 8 : ADC_PAD == 12 ? 9                 \
     : ADC_PAD >= 31 && ADC_PAD <= 35 ? ADC_PAD - 28 : -1)
#if CHANNEL < 0
#error "ADC_PAD must be a pad with an ADC input: 11, 12, 13, 16, 29, or 31 to 35"
#endif
#define ADC_FUNCTION 0u
#define PAD_MILLIVOLTS_A_COUNT (2000.0f / 16384)

/* The timer has 16 bits, so at the lowest rates it runs fast, and only some conversions are kept. */
#define CONVERSIONS_A_SAMPLE (EVOBEAT_RATE_TEN_THOUSANDTHS < 500000 ? 3u : 1u)
#define TIMER_RATE ((uint32_t)EVOBEAT_RATE_TEN_THOUSANDTHS * CONVERSIONS_A_SAMPLE)
#define TICK_RATE (3000000ull * 10000)

/* At least an eighth of a second. A power of two, so that the counters may wrap. */
#define QUEUE (EVOBEAT_RATE_TEN_THOUSANDTHS <= 5120000 ? 64u : EVOBEAT_RATE_TEN_THOUSANDTHS <= 40960000 ? 512u : 4096u)

static volatile struct {
    uint32_t written, read;
    uint32_t tick_fraction; /* in parts of TIMER_RATE */
    uint32_t conversions;
    uint16_t counts[QUEUE];
} queue;

/* A period is seldom a whole number of ticks, so some get one more, and the average is exact. */
static void set_period(void)
{
    uint32_t ticks = (uint32_t)(TICK_RATE / TIMER_RATE);
    uint32_t fraction = queue.tick_fraction + (uint32_t)(TICK_RATE % TIMER_RATE);
    if (fraction >= TIMER_RATE) {
        fraction -= TIMER_RATE;
        ticks++;
    }
    queue.tick_fraction = fraction;
    CTIMER_CMPRA3 = ticks - 1;
}

void sampler_start(void)
{
    board_set_pad(ADC_PAD, PAD_FNCSEL(ADC_FUNCTION), 0);
    board_power_up(DEVPWREN_ADC, DEVPWRSTATUS_ADC);
    ADC_CFG = CFG_24_MHZ | CFG_SOFTWARE_TRIGGER | CFG_DFIFORDEN | CFG_INTERNAL_2_VOLTS | CFG_LOW_LATENCY | CFG_RPTEN;
    ADC_SL0CFG = SL0CFG_14_BITS | SL0CFG_CHSEL(CHANNEL) | SL0CFG_SLEN;
    ADC_INTEN = INT_CNVCMP;
    ADC_CFG |= CFG_ADCEN;

    CTIMER_CTRL3 = CTRL3_CLR;
    set_period();
    CTIMER_CTRL3 = CTRL3_ADCEN | CTRL3_IE0 | CTRL3_REPEAT | CTRL3_3_MHZ | CTRL3_EN;
    NVIC_ISER0 = 1u << ADC_IRQ;
    ADC_SWT = SWT_TRIGGER; /* the ADC follows the timer only after a first trigger */
}

void sampler_interrupt(void)
{
    ADC_INTCLR = INT_CNVCMP;
    while (ADC_FIFO & FIFO_COUNT) {
        const uint16_t count = FIFO_WHOLE_PART(ADC_FIFOPR);
        set_period();
        if (CONVERSIONS_A_SAMPLE == 1 || (queue.conversions = (queue.conversions + 1) % CONVERSIONS_A_SAMPLE) == 1) {
            queue.counts[queue.written++ % QUEUE] = count;
        }
    }
}

void sampler_skip_to_now(void)
{
    queue.read = queue.written;
}

float sampler_next_millivolts(void)
{
    const uint32_t next = queue.read++;
    /* Masked, or a sample that came between the test and the sleep would wait for the one after it. */
    __asm__ volatile("cpsid i" : : : "memory");
    while (queue.written == next) {
        board_sleep();
        __asm__ volatile("cpsie i\n\tisb\n\tcpsid i" : : : "memory");
    }
    const uint16_t count = queue.counts[next % QUEUE];
    const bool overwritten = queue.written - next > QUEUE;
    __asm__ volatile("cpsie i" : : : "memory");
    return overwritten ? EVOBEAT_MISSING : (count * PAD_MILLIVOLTS_A_COUNT - (float)(OFFSET_MV)) / (float)(GAIN);
}
