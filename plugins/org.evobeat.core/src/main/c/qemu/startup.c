/* Starts the host program on QEMU's Cortex-M4 board, with its files through semihosting. */
#include <stdint.h>
#include <unistd.h>

#define CPACR (*(volatile uint32_t *)0xE000ED88u)
#define FPU_FULL_ACCESS (0xFu << 20)

extern char __stack[];
extern void _start(void);

static void reset(void)
{
    CPACR |= FPU_FULL_ACCESS;
    __asm__ volatile("dsb\n\tisb");
    _start();
}

static void fault(void)
{
    _exit(1);
}

__attribute__((section(".vectors"), used)) static const struct {
    void *stack;
    void (*handlers[3])(void);
} vectors = {__stack, {reset, fault, fault}};
