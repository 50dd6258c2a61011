/* The vector table, and the way from the bootloader to main. */
#include "registers.h"
#include "report.h"
#include "sampler.h"

extern uint32_t stack_top[], data_image[], data_start[], data_end[], bss_end[];

int main(void);
void reset(void);
void start(void);
void fault(void);
void report_fault(void);

/* Entries that stay 0 are never enabled; a jump to one would end in the hard fault's handler. */
__attribute__((section(".vectors"), used)) static const struct {
    uint32_t *stack;
    void (*exceptions[15])(void);
    void (*interrupts[48])(void);
} vectors = {stack_top, {reset, fault, fault, fault, fault, fault}, {[ADC_IRQ] = sampler_interrupt}};

/* A bootloader may leave its own stack in use. */
__attribute__((naked)) void reset(void)
{
    __asm__("cpsid i\n\tldr r0, =stack_top\n\tmov sp, r0\n\tb start");
}

/* The fault may be the stack's, so the report gets a fresh one. */
__attribute__((naked)) void fault(void)
{
    __asm__("ldr r0, =stack_top\n\tmov sp, r0\n\tb report_fault");
}

void report_fault(void)
{
    report_and_halt("fault");
}

void start(void)
{
    NVIC_ICER0 = UINT32_MAX;
    SCB_VTOR = (uint32_t)&vectors;
    SCB_CPACR |= CPACR_FPU;
    /* A zero FPSCR rounds to nearest and keeps subnormal numbers, as Java does. */
    __asm__ volatile("dsb\n\tisb\n\tvmsr fpscr, %0\n\tcpsie i" : : "r"(0) : "memory");
    const uint32_t *image = data_image;
    for (uint32_t *word = data_start; word < bss_end; word++) {
        *word = word < data_end ? *image++ : 0;
    }
    main();
}
