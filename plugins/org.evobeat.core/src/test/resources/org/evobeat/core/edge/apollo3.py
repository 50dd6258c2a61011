"""Boots a firmware.bin under Unicorn on a strict model of the Apollo3, and prints what comes out of UART0.

Any register that is not modelled, and any use of a peripheral that is not powered and set up, ends the run with an
error. Instructions take no time: it passes while the core sleeps or waits for the UART. What else was seen goes to
facts.properties. Addresses and fields are from Ambiq's apollo3.svd.
"""
import argparse
import collections
import ctypes
import os
import select
import struct
import subprocess
import sys
import tty

import unicorn
from unicorn import arm_const as arm

RAM, RAM_SIZE, FLASH_SIZE = 0x10000000, 384 << 10, 1 << 20
HANDLER_RETURN = 0x100
UNUSED = 0xA5
WFI, CPSIE = b"\x30\xbf", b"\x62\xb6"
FIFO_BYTES, BYTE_SECONDS = 32, 10 / 115200
ADC_IRQ, LED_PAD = 18, 46
ADC_PADS = [16, 29, 11, 31, 32, 33, 34, 35, 13, 12]
TIMER_HZ = {1: 12e6, 2: 3e6, 3: 187500}

# Name: address and value at reset.
REGISTERS = {
    "ISER": (0xE000E100, 0), "ICER": (0xE000E180, 0), "VTOR": (0xE000ED08, 0), "SCR": (0xE000ED10, 0),
    "CPACR": (0xE000ED88, 0), "SYNC": (0x5FFF0000, 0),
    "OCTRL": (0x4000400C, 0), "CLKKEY": (0x40004014, 0), "CCTRL": (0x40004018, 1), "HFADJ": (0x40004020, 0x25B800),
    "CMPRA3": (0x40008064, 0), "CTRL3": (0x4000806C, 0),
    **{f"PADREG{i}": (0x40010000 + 4 * i, 0x18181818) for i in range(13)},
    **{f"PADCFG{i}": (0x40010040 + 4 * i, 0) for i in range(7)},
    "PADKEY": (0x40010060, 0), "WTSB": (0x40010094, 0), "WTCB": (0x4001009C, 0),
    "CACHECFG": (0x40018000, 0x100C50),
    "UART_DR": (0x4001C000, 0), "UART_FR": (0x4001C018, 0), "UART_IBRD": (0x4001C024, 0), "UART_FBRD": (0x4001C028, 0),
    "UART_LCRH": (0x4001C02C, 0), "UART_CR": (0x4001C030, 0x300),
    "CHIPREV": (0x4002000C, 0x21), "XTALCTRL": (0x40020120, 0),
    "DEVPWREN": (0x40021008, 0), "DEVPWRSTATUS": (0x40021018, 3),
    "ADC_CFG": (0x50010000, 0), "ADC_SWT": (0x50010008, 0), "ADC_SL0CFG": (0x5001000C, 0), "ADC_FIFO": (0x50010038, 0),
    "ADC_FIFOPR": (0x5001003C, 0), "ADC_INTEN": (0x50010200, 0), "ADC_INTCLR": (0x50010208, 0),
}
NAMES = {address: name for name, (address, _) in REGISTERS.items()}


def require(condition, complaint):
    if not condition:
        print("error:", complaint, file=sys.stderr, flush=True)
        os._exit(1)  # an exception would not get out of Unicorn's callbacks


def bits(value, high, low):
    return value >> low & (1 << high - low + 1) - 1


class Board:
    def __init__(self, options):
        self.options = options
        self.image = open("firmware.bin", "rb").read()
        self.values = {name: value for name, (_, value) in REGISTERS.items()}
        self.ram = ctypes.create_string_buffer(bytes([UNUSED]) * RAM_SIZE, RAM_SIZE)
        # Handlers run on a second core over the same memory, so they can come in the middle of a callback.
        self.core, self.handler_core = self.make_core(), self.make_core()
        self.now, self.sleeps, self.done = 0.0, 0, False
        self.counts = [int(line) for line in open(options.adc)] if options.adc else None
        self.conversion_times, self.next_conversion = [], None
        self.adc_fifo, self.adc_interrupt = collections.deque(), False
        self.received, self.sent, self.sent_by = collections.deque(), bytearray(), 0.0
        self.terminal = self.replayer = None
        self.led_changes, self.lit = [], False

    def make_core(self):
        core = unicorn.Uc(unicorn.UC_ARCH_ARM, unicorn.UC_MODE_THUMB | unicorn.UC_MODE_MCLASS)
        core.ctl_set_cpu_model(arm.UC_CPU_ARM_CORTEX_M4)
        core.mem_map(0, FLASH_SIZE, unicorn.UC_PROT_READ | unicorn.UC_PROT_EXEC)
        core.mem_write(self.options.base, self.image)
        core.mem_map_ptr(RAM, RAM_SIZE, unicorn.UC_PROT_READ | unicorn.UC_PROT_WRITE, self.ram)
        for page in {address & ~0xFFF for address in NAMES}:
            core.mmio_map(page, 0x1000, self.read, page, self.write, page)
        return core

    def vector(self, table, index):
        return struct.unpack("<I", self.core.mem_read(table + 4 * index, 4))[0]

    def register(self, address, size):
        require(address in NAMES and size == 4, f"no register of {size} bytes at {address:#x}")
        name = NAMES[address]
        if address < 0xE0000000:
            require(bits(self.values["CPACR"], 23, 20) == 15, "the FPU is off")
        if name.startswith(("UART", "ADC")):
            domain = 4 if name.startswith("UART") else 32
            require(self.values["DEVPWRSTATUS"] & domain, f"{name} is used before its power is known to be up")
        return name

    def read(self, _core, offset, size, page):
        name = self.register(page + offset, size)
        return getattr(self, "read_" + name, lambda: self.values[name])()

    def write(self, _core, offset, size, value, page):
        name = self.register(page + offset, size)
        if name.startswith(("PADREG", "PADCFG")):
            require(self.values["PADKEY"] == 0x73, f"{name} is locked")
        if name == "CCTRL":
            require(self.values["CLKKEY"] == 0x47, "CCTRL is locked")
        if name in ("UART_IBRD", "UART_FBRD", "UART_LCRH"):
            require(self.values["UART_CR"] & 9 == 8, f"{name} needs a clocked UART that is not yet enabled")
        if name == "ADC_SL0CFG":
            require(not self.values["ADC_CFG"] & 1, "the slot changes while the ADC is on")
        self.values[name] = value
        getattr(self, "wrote_" + name, lambda _: None)(value)

    def pad(self, pad):
        return self.values[f"PADREG{pad // 4}"] >> pad % 4 * 8 & 0xFF

    def read_DEVPWRSTATUS(self):
        """A domain comes up only after a first look at it."""
        before, enabled = self.values["DEVPWRSTATUS"], self.values["DEVPWREN"]
        self.values["DEVPWRSTATUS"] = 3 | bits(enabled, 7, 7) << 2 | bits(enabled, 9, 9) << 5
        return before

    def wrote_WTSB(self, value):
        require(bits(self.pad(LED_PAD), 5, 3) == 3, "the LED's pad is no GPIO")
        require(bits(self.values[f"PADCFG{LED_PAD // 8}"] >> LED_PAD % 8 * 4, 2, 1) == 1, "the LED's pad is no output")
        self.set_led(value, True)

    def wrote_WTCB(self, value):
        self.set_led(value, False)

    def set_led(self, pads, lit):
        require(pads == 1 << LED_PAD - 32, "a pad other than the LED's is driven")
        if lit != self.lit:
            self.led_changes.append(self.now)
        self.lit = lit

    def require_uart(self):
        divisor = self.values["UART_IBRD"] + self.values["UART_FBRD"] / 64
        require(self.values["UART_CR"] == 0x319, "the UART is not on, both ways, at 24 MHz")
        require(divisor and abs(24e6 / 16 / divisor / 115200 - 1) < 0.005, "the baud rate is not 115200")
        require(self.values["UART_LCRH"] == 0x70, "the UART is not 8N1 with FIFOs")
        require(bits(self.pad(48), 5, 3) == 0, "pad 48 is not UART0's TX")
        require(self.pad(49) & 0x3A == 2, "pad 49 is not UART0's RX, with its input on")

    def tx_full(self):
        return self.sent_by - self.now > (FIFO_BYTES - 1) * BYTE_SECONDS

    def read_UART_FR(self):
        if self.tx_full():
            self.pass_time(self.now + BYTE_SECONDS)
        if self.replayer and not self.received:
            if select.select([self.terminal], [], [], 0)[0]:
                self.received.extend(os.read(self.terminal, 4096))
                require(len(self.received) <= FIFO_BYTES, "the receive FIFO overflows")
            elif self.replayer.poll() is not None:
                self.finish()
        return self.tx_full() << 5 | (not self.received) << 4

    def read_UART_DR(self):
        self.require_uart()
        require(self.received, "the empty receive FIFO is read")
        return self.received.popleft()

    def wrote_UART_DR(self, value):
        self.require_uart()
        require(not self.tx_full(), "the full transmit FIFO is written")
        self.sent_by = max(self.sent_by, self.now) + BYTE_SECONDS
        if self.now > 10:
            self.sent_by += self.options.stall
            self.options.stall = 0
        self.sent.append(value)
        if self.terminal:
            os.write(self.terminal, bytes([value]))

    def wrote_ADC_SWT(self, value):
        require(value == 0x37, "that is not the ADC's trigger")
        self.next_conversion = self.now

    def convert(self):
        config, slot, timer = self.values["ADC_CFG"], self.values["ADC_SL0CFG"], self.values["CTRL3"]
        require(config & 5 == 5 and bits(config, 18, 16) == 7 and bits(config, 25, 24), "the ADC is not repeating")
        require(bits(config, 9, 8) == 0, "the reference is not the internal 2 V")
        require(slot & ~0xF00 == 1, "the slot does not take single 14-bit conversions")
        require(ADC_PADS[bits(slot, 11, 8)] == self.options.pad, "the ADC reads another pad")
        require(self.pad(self.options.pad) == 0, "the pad is not a bare ADC input")
        require(timer & 0x89C1 == 0x8041, "timer A3 is not repeating and triggering the ADC")
        require(self.values["CCTRL"] == 0, "the core is not at 48 MHz")
        require(self.values["HFADJ"] == 0x25B801 and not self.values["OCTRL"] & 1, "the clock is not tuned")
        require(self.values["XTALCTRL"] == 0x300, "revision B0 lacks its trim")
        require(len(self.adc_fifo) < 8, "the ADC's FIFO overflows")
        index = len(self.conversion_times)
        self.adc_fifo.append(self.counts[min(index, len(self.counts) - 1)] if self.counts else 6144)
        self.conversion_times.append(self.now)
        self.adc_interrupt = True
        self.next_conversion = None
        self.take_interrupt()

    def read_ADC_FIFO(self):
        return len(self.adc_fifo) << 20 | self.adc_fifo[0] << 6 if self.adc_fifo else 0

    def read_ADC_FIFOPR(self):
        require(self.adc_fifo and self.values["ADC_CFG"] & 0x1000, "FIFOPR has nothing to pop")
        entry = self.read_ADC_FIFO()
        self.adc_fifo.popleft()
        return entry

    def wrote_ADC_INTCLR(self, value):
        self.adc_interrupt &= not value & 1

    def conversion_due(self):
        """The timer meets the compare value as it is by then, so a period follows the last write."""
        if self.next_conversion is None and self.conversion_times:
            ticks = bits(self.values["CMPRA3"], 15, 0) + 1
            return self.conversion_times[-1] + ticks / TIMER_HZ[bits(self.values["CTRL3"], 5, 1)]
        return self.next_conversion

    def pass_time(self, until):
        while (due := self.conversion_due()) is not None and due <= until:
            self.now = due
            self.convert()
        self.now = until

    def take_interrupt(self, *_):
        if not self.adc_interrupt or self.core.reg_read(arm.UC_ARM_REG_PRIMASK):
            return
        require(self.values["ADC_INTEN"] == 1 and self.values["ISER"] == 1 << ADC_IRQ, "the ADC's interrupt is off")
        frame = self.core.reg_read(arm.UC_ARM_REG_SP) - 104 & ~7
        self.core.mem_write(frame, bytes(104))
        self.handler_core.reg_write(arm.UC_ARM_REG_SP, frame)
        self.handler_core.reg_write(arm.UC_ARM_REG_LR, HANDLER_RETURN | 1)
        self.handler_core.emu_start(self.vector(self.values["VTOR"], 16 + ADC_IRQ), HANDLER_RETURN)
        require(not self.adc_interrupt, "the handler leaves its interrupt pending")

    def sleep(self, core, address, *_):
        require(not self.values["SCR"] & 4, "deep sleep would stop the UART's clock")
        self.sleeps += 1
        due = self.conversion_due()
        wanted = len(self.counts) if self.counts else 400
        if due is None or self.options.fault or not self.replayer and len(self.conversion_times) >= wanted:
            self.finish()
        else:
            self.pass_time(due)
            core.reg_write(arm.UC_ARM_REG_PC, address + 2 | 1)

    def finish(self):
        self.done = True
        self.core.emu_stop()

    def hook(self, address, callback):
        self.core.hook_add(unicorn.UC_HOOK_CODE, callback, begin=address, end=address)

    def run(self):
        options = self.options
        for offset in range(0, len(self.image), 2):
            if self.image[offset:offset + 2] == WFI:
                self.hook(options.base + offset, self.sleep)
            elif self.image[offset:offset + 2] == CPSIE:
                self.hook(options.base + offset + 2, self.take_interrupt)
        pushed = []
        if options.push:
            self.hook(options.push, lambda *_: self.conversion_times and pushed.append(
                self.core.reg_read(arm.UC_ARM_REG_S0)))
        self.received.extend(options.type.encode())
        if options.replay:
            self.terminal, far_end = os.openpty()
            tty.setraw(far_end)
            self.replayer = subprocess.Popen([sys.executable, "apollo3/replay.py", os.ttyname(far_end), options.replay])

        stack_top = self.vector(options.base, 0)
        self.core.reg_write(arm.UC_ARM_REG_SP, RAM + RAM_SIZE)
        self.core.emu_start(self.vector(options.base, 1), 0)
        if options.fault:
            self.core.reg_write(arm.UC_ARM_REG_SP, RAM - 8)
            self.core.emu_start(self.vector(self.values["VTOR"], 3), 0)
        require(self.done, "the core stopped by itself")

        times = self.conversion_times
        facts = {
            "rate": (len(times) - 1) / (times[-1] - times[0]) if len(times) > 1 else 0,
            "sleeps": self.sleeps,
            "lit": self.lit,
            "ledChanges": " ".join(map(str, self.led_changes)),
            "stackUsed": len(self.ram.raw[:stack_top - RAM].lstrip(bytes([UNUSED]))),
            "stackReserved": stack_top - RAM,
            "ramUsed": len(self.ram.raw.rstrip(bytes([UNUSED]))),
            "pushed": " ".join(map(str, pushed)),
        }
        with open("facts.properties", "w") as file:
            file.writelines(f"{name}={value}\n" for name, value in facts.items())
        if self.replayer:
            sys.exit(self.replayer.wait())
        sys.stdout.buffer.write(self.sent)


parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("--base", type=lambda text: int(text, 16), default=0xC000, help="where the bootloader puts it")
parser.add_argument("--adc", help="a file with the count of each conversion; the run ends with it")
parser.add_argument("--pad", type=int, default=33, help="where the front end is wired")
parser.add_argument("--stall", type=float, default=0, help="seconds for which the UART is stuck, once")
parser.add_argument("--push", type=lambda text: int(text, 16), help="evobeat_push's address, to record its samples")
parser.add_argument("--type", default="", help="bytes that wait at the UART")
parser.add_argument("--replay", help="a file for the project's replay.py, whose output is then printed")
parser.add_argument("--fault", action="store_true", help="raise a hard fault, with the stack overflowed")
Board(parser.parse_args()).run()
