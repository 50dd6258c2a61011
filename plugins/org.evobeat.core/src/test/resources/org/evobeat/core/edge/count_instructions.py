"""Prints what build/count.elf prints for the self-test's strip, but counted block by block under Unicorn."""
import functools
import subprocess

import unicorn
from unicorn import arm_const as arm

RETURN, MEMORY = 0x100, 4 << 20
ELF = "build/count.elf"

symbols = {line.split()[2]: int(line.split()[0], 16)
           for line in subprocess.check_output(["arm-none-eabi-nm", "--defined-only", ELF], text=True).splitlines()}
subprocess.check_call(["arm-none-eabi-objcopy", "-O", "binary", ELF, "build/count.bin"])
core = unicorn.Uc(unicorn.UC_ARCH_ARM, unicorn.UC_MODE_THUMB | unicorn.UC_MODE_MCLASS)
core.ctl_set_cpu_model(arm.UC_CPU_ARM_CORTEX_M4)
core.mem_map(0, MEMORY)
core.mem_write(0, open("build/count.bin", "rb").read())
executed = 0


@functools.cache
def instructions_in(address, size):
    code, count, offset = core.mem_read(address, size), 0, 0
    while offset < size:
        offset += 4 if code[offset + 1] >= 0xE8 else 2
        count += 1
    return count


def count_block(_core, address, size, _data):
    global executed
    executed += instructions_in(address, size)


def call(name, argument=0):
    before = executed
    core.reg_write(arm.UC_ARM_REG_R0, argument)
    core.reg_write(arm.UC_ARM_REG_SP, MEMORY)
    core.reg_write(arm.UC_ARM_REG_LR, RETURN | 1)
    core.emu_start(symbols[name] | 1, RETURN)
    return executed - before


core.hook_add(unicorn.UC_HOOK_BLOCK, count_block)
call("evobeat_init", symbols["state"])
counts = []
for index in range(int(input())):
    call("evobeat_strip_sample", index)
    counts.append(call("push_and_take"))
tenths = (10 * sum(counts) + len(counts) // 2) // len(counts)
print(f"{tenths // 10}.{tenths % 10} {max(counts)}")
