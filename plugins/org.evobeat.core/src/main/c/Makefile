# make host                     ./evobeat-host, which runs the model on this computer
# make firmware                 firmware.elf and firmware.bin for the SparkFun Edge
# make emulate [INPUT=FILE]     the firmware's library under QEMU's Cortex-M4, on FILE or else on its self-test
# make footprint [INPUT=FILE]   flash, RAM, stack, and instructions for each sample

# asb or svl
BOOTLOADER = asb
# The pad carries OFFSET_MV + GAIN x the millivolts between the electrodes.
ADC_PAD = 33
GAIN = 550
OFFSET_MV = 750
# Bytes to reserve. Left empty, it is the bound from the call graph.
STACK =

CFLAGS ?= -O2
DEVICE_CFLAGS ?= -Os
CROSS ?= arm-none-eabi-
QEMU ?= qemu-system-arm

include sources.mk

# Java never fuses a multiplication with an addition, so the C must not either.
STRICT = -std=c99 -ffp-contract=off -fno-math-errno -Wall -Wextra -Wdouble-promotion -Isrc
CORTEX_M4 = -mthumb -mcpu=cortex-m4 -mfpu=fpv4-sp-d16 -mfloat-abi=hard -ffunction-sections -fdata-sections
DEVICE_CC = $(CROSS)gcc $(STRICT) $(CORTEX_M4) $(DEVICE_CFLAGS)
NO_C_LIBRARY = -ffreestanding -nostdinc -iwithprefix include -fno-tree-loop-distribute-patterns
FRONT_END = -DADC_PAD=$(ADC_PAD) -DGAIN=$(GAIN) -DOFFSET_MV=$(OFFSET_MV)
CALL_GRAPH := $(if $(filter-out 4.% 5.% 6.% 7.% 8.% 9.%,\
	$(shell command -v awk >/dev/null && $(CROSS)gcc -dumpversion 2>/dev/null)),-fcallgraph-info=su)
STACK_WITHOUT_BOUND = 2048

HEADERS = $(wildcard src/*.h host/*.h apollo3/*.h) sources.mk Makefile
LIBRARY_OBJECTS = $(LIBRARY:%.c=build/%.o)
BOARD_OBJECTS = $(patsubst %.c,build/%.o,$(wildcard apollo3/*.c))

.PHONY: host firmware emulate footprint clean always
.DELETE_ON_ERROR:

host: evobeat-host

evobeat-host: $(LIBRARY) $(PROGRAM) $(HEADERS) build/host.settings
	$(CC) $(STRICT) $(CFLAGS) $(LIBRARY) $(PROGRAM) -lm -o $@

# Each file changes when its variables do, so that what used them is built again.
host.settings = $(CC) $(CFLAGS)
library.settings = $(DEVICE_CC) $(CALL_GRAPH)
board.settings = $(FRONT_END) $(BOOTLOADER) $(STACK)
build/host.settings build/library.settings build/board.settings: always
	@mkdir -p build/src build/apollo3
	@test "$$(cat $@ 2>/dev/null)" = '$($(@F))' || echo '$($(@F))' >$@

build/src/%.o: src/%.c $(HEADERS) build/library.settings
	$(DEVICE_CC) $(NO_C_LIBRARY) $(CALL_GRAPH) -c $< -o $@

build/apollo3/%.o: apollo3/%.c $(HEADERS) build/library.settings build/board.settings
	$(DEVICE_CC) $(NO_C_LIBRARY) $(CALL_GRAPH) $(FRONT_END) -c $< -o $@

# Empty where the tools cannot find the bound.
build/stack.txt: $(LIBRARY_OBJECTS) $(BOARD_OBJECTS)
	@$(if $(CALL_GRAPH),awk $(STACK_ROOTS) -f footprint/stack.awk $(^:.o=.ci),true) >$@

QEMU_LINK = $(DEVICE_CC) --specs=rdimon.specs $^ -Wl,--section-start=.vectors=0,--defsym=__stack=0x20400000 -o $@
# The emulated program splits its arguments at spaces, so it gets a copy of the input under a plain name.
COPY_INPUT = $(if $(INPUT),{ test -f "$(INPUT)" || { echo "error: cannot read $(INPUT)" >&2; exit 2; }; } \
	&& cp -f "$(INPUT)" build/input.txt)
EMULATE = $(QEMU) -machine mps2-an386 -display none -monitor none -serial none \
	-semihosting-config enable=on,target=native$$(printf ',arg=%s' evobeat $(if $(INPUT),$(1) build/input.txt))

build/host.elf: $(PROGRAM) qemu/startup.c $(LIBRARY_OBJECTS)
	$(QEMU_LINK)

emulate: build/$(if $(INPUT),host,self_test).elf
	@$(COPY_INPUT)
	@$(call EMULATE,$(ARGS)) -kernel $<

clean:
	rm -rf build evobeat-host firmware.elf firmware.bin

ifneq ($(wildcard src/evobeat.h),)
STACK_ROOTS = -v entry=start -v interrupt=sampler_interrupt

firmware: firmware.bin
	@$(CROSS)size firmware.elf

firmware.bin: firmware.elf
	$(CROSS)objcopy -O binary $< $@

firmware.elf: $(BOARD_OBJECTS) $(LIBRARY_OBJECTS) $(wildcard apollo3/*.ld) build/stack.txt
	@case '$(BOOTLOADER)' in asb | svl) ;; *) echo "error: BOOTLOADER must be asb or svl" >&2; exit 2 ;; esac
	@test -z "$(STACK)" || test ! -s build/stack.txt || test "$(STACK)" -ge $$(cat build/stack.txt) || \
		{ echo "error: STACK is $(STACK) bytes, but the firmware can need $$(cat build/stack.txt)" >&2; exit 2; }
	$(DEVICE_CC) -nostdlib -Wl,--gc-sections,--defsym=stack_size=$(or $(STACK),$(if \
		$(CALL_GRAPH),$$(cat build/stack.txt),$(STACK_WITHOUT_BOUND))) \
		-T apollo3/$(BOOTLOADER).ld $(filter %.o,$^) -lgcc -o $@

build/self_test.elf: qemu/self_test.c qemu/startup.c $(LIBRARY_OBJECTS)
	$(QEMU_LINK)

build/count.elf: qemu/count.c host/text.c qemu/startup.c $(LIBRARY_OBJECTS)
	$(QEMU_LINK)

CAN_COUNT := $(shell command -v "$(QEMU)" >/dev/null && $(CROSS)gcc -print-file-name=rdimon.specs 2>/dev/null | grep /)
COUNT = $(if $(CAN_COUNT),$(call EMULATE) -icount shift=7 -kernel build/count.elf,echo "it needs $(QEMU) and newlib")

footprint: firmware.elf $(if $(CAN_COUNT),build/count.elf)
	@$(COPY_INPUT)
	@counts=$$($(COUNT)) && \
		sh footprint/table.sh firmware "$$($(CROSS)size $< | tail -n 1)" "$$(cat build/stack.txt)" "$$counts"
else
STACK_ROOTS = -v entry=evobeat_classify

firmware build/self_test.elf:
	@echo "error: this export has no signal path, and so no firmware and no self-test." \
		"It labels rows of features: see README.md" >&2
	@exit 2

footprint: build/stack.txt
	@sh footprint/table.sh library "$$($(CROSS)size -t $(LIBRARY_OBJECTS) | tail -n 1)" "$$(cat $<)" ""
endif
