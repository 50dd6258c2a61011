/* For a board with Ambiq's secure bootloader. */
MEMORY {
    flash (rx) : ORIGIN = 0xC000, LENGTH = 1M - 0xC000
    ram (rw) : ORIGIN = 0x10000000, LENGTH = 384K
}
INCLUDE apollo3/sections.ld
