# make host       ./evobeat-host, which runs the model on this computer
# make cortex-m4  libevobeat.a for the Apollo3's core, and its size
# make emulate INPUT=FILE   runs that library on FILE under QEMU's Cortex-M4

include sources.mk

CROSS ?= arm-none-eabi-
QEMU ?= qemu-system-arm
CFLAGS ?= -O2

# Java never fuses a multiplication with an addition, so the C must not either.
STRICT = -std=c99 -ffp-contract=off -Wall -Wextra -Wdouble-promotion -Isrc
CORTEX_M4 = -mthumb -mcpu=cortex-m4 -mfpu=fpv4-sp-d16 -mfloat-abi=hard -ffunction-sections -fdata-sections
HEADERS = $(wildcard src/*.h host/*.h) sources.mk
OBJECTS = $(LIBRARY:src/%.c=build/%.o)

.PHONY: host cortex-m4 emulate clean

host: evobeat-host

evobeat-host: $(LIBRARY) $(PROGRAM) $(HEADERS)
	$(CC) $(STRICT) $(CFLAGS) $(LIBRARY) $(PROGRAM) -lm -o $@

cortex-m4: libevobeat.a
	$(CROSS)size --totals $<

build/%.o: src/%.c $(HEADERS)
	@mkdir -p build
	$(CROSS)gcc $(STRICT) $(CORTEX_M4) $(CFLAGS) -c $< -o $@

libevobeat.a: $(OBJECTS)
	rm -f $@
	$(CROSS)ar rcs $@ $^

build/qemu.elf: $(PROGRAM) qemu/startup.c libevobeat.a
	$(CROSS)gcc $(STRICT) $(CORTEX_M4) $(CFLAGS) --specs=rdimon.specs $^ \
		-Wl,--section-start=.vectors=0,--defsym=__stack=0x20400000 -o $@

# The emulated program splits its arguments at spaces, so it gets a copy under a plain name.
emulate: build/qemu.elf
	@test -f "$(INPUT)" || { echo "error: name the input, as in: make emulate INPUT=signal.txt" >&2; exit 2; }
	@cp -f "$(INPUT)" build/input.txt
	@$(QEMU) -machine mps2-an386 -display none -monitor none -serial none -kernel $< \
		-semihosting-config enable=on,target=native,arg=evobeat,arg=build/input.txt

clean:
	rm -rf build evobeat-host libevobeat.a
