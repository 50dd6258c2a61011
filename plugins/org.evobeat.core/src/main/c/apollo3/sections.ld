/* The Makefile defines stack_size. */
ENTRY(reset)
SECTIONS {
    .text : {
        KEEP(*(.vectors))
        *(.text .text.* .rodata .rodata.*)
        . = ALIGN(4);
    } > flash

    /* First in RAM, so that an overflow leaves RAM and does not spoil the state. */
    .stack (NOLOAD) : {
        . += ALIGN(stack_size, 8);
        stack_top = .;
    } > ram

    .data : {
        data_start = .;
        *(.data .data.*)
        . = ALIGN(4);
        data_end = .;
    } > ram AT > flash
    data_image = LOADADDR(.data);

    .bss (NOLOAD) : {
        *(.bss .bss.* COMMON)
        . = ALIGN(4);
        bss_end = .;
    } > ram AT > ram

    /DISCARD/ : { *(.ARM.exidx*) }
}
