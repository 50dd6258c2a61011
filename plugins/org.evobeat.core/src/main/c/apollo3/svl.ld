/* For a board with SparkFun's variable loader. */
MEMORY {
    flash (rx) : ORIGIN = 0x10000, LENGTH = 1M - 0x10000
    ram (rw) : ORIGIN = 0x10000000, LENGTH = 384K
}
INCLUDE apollo3/sections.ld
